#include "window/commands.h"

#include "dialogs/dialogs.h"
#include "panels/sidebar.h"
#include "support/marks.h"
#include "window/context_menus.h"
#include "window/exporter.h"
#include "window/main_window.h"

#include <QMenuBar>
#include <QStatusBar>
#include <QToolBar>

namespace whorl::ui {
Commands::Commands(MainWindow& window)
    : QObject(&window), m_window(window), m_session(window.session()),
      m_exporter(new Exporter(&window, m_session)) {
    m_exporter->setParent(this);
    addFileMenu();
    addEditMenu();
    addSearchMenu();
    addSamplesMenu();
    addFacilityMenu();
    addViewMenu();
    addHelpMenu();
    addToolBar();
    new ContextMenus(window, *this, *m_exporter);
    connect(m_exporter, &Exporter::said, this, &Commands::say);
    connect(&m_session.selection, &Selection::peakChanged, this, &Commands::enable);
    connect(&m_session.document, &Document::modified, this, &Commands::enable);
    connect(window.sidebar(), &Sidebar::selectionChanged, this, &Commands::enable);
    enable();
}

QKeySequence Commands::keys(const char* portableText) {
    return QKeySequence::fromString(QLatin1String(portableText));
}

QAction* Commands::add(QMenu* menu, const char* name, const QString& text, const QKeySequence& shortcut,
                       Needs needs, const std::function<void()>& run, const char* icon) {
    auto* made = new QAction(text, this);
    made->setObjectName(QLatin1String(name));
    made->setShortcut(shortcut);
    made->setIconText(QString(text).remove(u'&').remove(u'…'));
    if (icon)
        made->setIcon(lineIcon(icon));
    connect(made, &QAction::triggered, this, run);
    menu->addAction(made);
    m_actions.emplace_back(made, needs);
    return made;
}

void Commands::say(const QString& message) {
    m_window.statusBar()->showMessage(message, 8000);
}

void Commands::enable() {
    const ResultView& view = m_session.selection.view();
    const bool anyResult = std::ranges::any_of(m_session.document.samples(),
                                               [](const Sample& sample) { return sample.result != nullptr; });
    const std::array isMet{true,
                           !view.isEmpty(),
                           view.isSearched(),
                           anyResult,
                           view.hit != nullptr,
                           m_session.selection.peak().has_value(),
                           m_window.sidebar()->hasSeveralSelected()};
    for (const auto& [each, needs] : m_actions)
        each->setEnabled(isMet.at(static_cast<std::size_t>(needs)));
}

void Commands::addHelpMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&Help"));
    add(menu, "guide", tr("&Guide"), keys("F1"), Needs::Nothing, [this] { showGuide(&m_window); });
    add(menu, "about", tr("&About Whorl"), {}, Needs::Nothing, [this] {
        showAbout(&m_window);
    })->setMenuRole(QAction::AboutRole);
}

void Commands::addToolBar() {
    QToolBar* bar = m_window.addToolBar(tr("Toolbar"));
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->toggleViewAction()->setVisible(false);
    const Shared& all = m_shared;
    for (const QList<QAction*>& group :
         std::initializer_list<QList<QAction*>>{{all.open, all.openFolder, all.save},
                                                {all.undo, all.redo},
                                                {all.showSpectrum, all.showPlate, all.showComparison},
                                                {all.showSettings, all.enlarge, all.zoomAll, all.measure},
                                                {all.accept, all.reject, all.nextDoubtful},
                                                {all.manageDatabases}}) {
        bar->addActions(group);
        bar->addSeparator();
    }
    // Low priority leaves a button its icon only.
    for (QAction* action :
         {all.openFolder, all.save, all.undo, all.redo, all.enlarge, all.zoomAll, all.measure})
        action->setPriority(QAction::LowPriority);
    QAction* report = bar->addAction(lineIcon("report"), tr("Report"), this, [this] {
        (m_window.page() == MainWindow::Page::Plate ? m_shared.exportSummary : m_shared.exportReport)
            ->trigger();
    });
    m_actions.emplace_back(report, Needs::Result);
}

} // namespace whorl::ui
