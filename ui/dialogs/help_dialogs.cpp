#include "dialogs/dialogs.h"
#include "models/rows_model.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "widgets/controls.h"

#include <QDialog>
#include <QMessageBox>

namespace whorl::ui {

void showGuide(QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Text::tr("Mouse and keys in the spectrum"));
    auto* model = new RowsModel({{Text::tr("To")}, {Text::tr("Mouse")}, {Text::tr("Keys")}}, dialog);
    model->setRows({
        {.cells = {Text::tr("Select a peak"), Text::tr("Click it"), QStringLiteral("← →")}},
        {.cells = {Text::tr("Zoom"), Text::tr("Wheel, or Ctrl and drag"), QStringLiteral("↑ ↓  + −")}},
        {.cells = {Text::tr("Zoom to a peak"), Text::tr("Double-click it"), Text::tr("Enter")}},
        {.cells = {Text::tr("Move along"), Text::tr("Drag, or click the overview strip"),
                   Text::tr("Page Up, Page Down")}},
        {.cells = {Text::tr("See all"), Text::tr("Double-click"), Text::tr("Home")}},
        {.cells = {Text::tr("Measure a distance"), Text::tr("Shift and click a second peak"),
                   Text::tr("Shift and ← →")}},
        {.cells = {Text::tr("Exclude or restore a peak"), Text::tr("Right-click it"), Text::tr("Delete")}},
        {.cells = {Text::tr("Add a peak"), Text::tr("Right-click at its place"), Text::tr("Insert")}},
        {.cells = {Text::tr("Change the threshold"), Text::tr("Drag the dashed line"),
                   Text::tr("The Peak picking tab")}},
    });
    QTreeView* table = makeTable(QStringLiteral("guide"), dialog->windowTitle(), model);
    setColumnWidths(table, {32, 38});
    dialog->setLayout(column({table, dialogButtons(dialog, QDialogButtonBox::Close)}));
    dialog->resize(780, 300);
    openDialog(dialog);
}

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
