#include "panels/welcome_page.h"

#include "support/marks.h"
#include "support/theme.h"
#include "widgets/controls.h"

#include <QAction>
#include <QFileInfo>

namespace whorl::ui {
namespace {

QLabel* centred(QLabel* label, double fontScale = 1) {
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * fontScale);
    label->setFont(font);
    label->setAlignment(Qt::AlignCenter);
    return label;
}

QLayout* invitation(const QString& title, const char* icon, const QString& explanation, QAction* action) {
    QPushButton* button =
        makeButton(title, action->objectName() + QStringLiteral("Button"), [action] { action->trigger(); });
    button->setIcon(lineIcon(icon));
    button->setIconSize({22, 22});
    button->setMinimumSize(230, 48);
    QLabel* hint = centred(hintLabel(explanation));
    hint->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    hint->setFixedSize(240, 4 * hint->fontMetrics().height());
    return column({button, hint});
}

} // namespace

WelcomePage::WelcomePage(QAction* open, QAction* example, QAction* databases) : m_recent(column({})) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    QLabel* logo = centred(new QLabel);
    logo->setPixmap(applicationIcon().pixmap(QSize(88, 88), devicePixelRatioF()));
    QLayout* invitations = row(
        {Gap(),
         invitation(
             tr("Open"), "open",
             tr("A raw spectrum or a peak list. You can also drop files and folders here, or paste masses."),
             open),
         invitation(tr("Try the example"), "spectrum",
                    tr("A simulated digest of bovine albumin. It needs no download."), example),
         invitation(tr("Get a database"), "database",
                    tr("Swiss-Prot, your organism's proteome, or a FASTA file of your own."), databases),
         Gap()});
    invitations->setSpacing(18);
    m_recent->setSpacing(0);
    QBoxLayout* page =
        column({Gap(), logo, centred(plainLabel(QStringLiteral("Whorl")), 2.4),
                centred(plainLabel(tr("Identify proteins from MALDI peptide mass fingerprints")), 1.2),
                invitations, row({Gap(), m_recent, Gap()}), Gap()});
    page->insertSpacing(4, 28);
    setLayout(page);
}

void WelcomePage::setRecentFiles(const std::vector<QString>& paths) {
    constexpr std::size_t mostShown = 5;
    while (const std::unique_ptr<QLayoutItem> item{m_recent->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    if (!paths.empty())
        m_recent->addWidget(centred(hintLabel(tr("Recent"))));
    for (const QString& path : std::span(paths).first(std::min(paths.size(), mostShown))) {
        QPushButton* button =
            makeButton(plainMenuText(QFileInfo(path).fileName()), QStringLiteral("recentFile"),
                       [this, path] { emit recentFileChosen(path); });
        button->setFlat(true);
        button->setToolTip(plainToolTip(path));
        m_recent->addWidget(button);
    }
}

} // namespace whorl::ui
