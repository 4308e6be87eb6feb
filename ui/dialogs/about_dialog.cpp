#include "dialogs/dialogs.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "widgets/controls.h"

#include <QMessageBox>

namespace whorl::ui {

void showAbout(QWidget* parent) {
    //: A machine translation says here that it is one.
    const QString translationNote = Text::tr("Language: English.");
    auto* box = new QMessageBox(QMessageBox::NoIcon, Text::tr("About Whorl"), {}, QMessageBox::Close, parent);
    box->setIconPixmap(applicationIcon().pixmap(64, 64));
    box->setTextFormat(Qt::PlainText);
    box->setText(
        QStringList{QStringLiteral("Whorl ") + QCoreApplication::applicationVersion(),
                    Text::tr("Identify proteins from MALDI peptide mass fingerprints"),
                    Text::tr("It implements the methods of Eriksson & Fenyö (2002), Gonnet & Cannarozzi "
                             "(2009), Song et al. (2007) and Kaltenbach (2007). The starter database holds "
                             "UniProt sequences (CC BY 4.0), as collected by the GPM's cRAP and by OpenMS."),
                    Text::tr("Free software under the GNU General Public License, version 3 or later. Built "
                             "with Qt and QCustomPlot."),
                    translationNote}
            .join(u"\n\n"));
    openDialog(box);
}

} // namespace whorl::ui
