#include "window/commands.h"

#include "dialogs/dialogs.h"
#include "dialogs/text_dialogs.h"
#include "panels/plate_page.h"
#include "panels/sidebar.h"
#include "panels/spectrum_page.h"
#include "plots/spectrum_plot.h"
#include "search/joint_search.h"
#include "support/marks.h"
#include "widgets/controls.h"
#include "widgets/file_dialogs.h"
#include "widgets/notice_bar.h"
#include "window/context_menus.h"
#include "window/exporter.h"
#include "window/main_window.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QMenuBar>
#include <QMimeData>
#include <QStatusBar>
#include <QToolBar>

namespace whorl::ui {
namespace {

QKeySequence keys(const char* portableText) {
    return QKeySequence::fromString(QLatin1String(portableText));
}

} // namespace

Commands::Commands(MainWindow& window)
    : QObject(&window), m_window(window), m_session(window.session()),
      m_exporter(new Exporter(&window, m_session)) {
    m_exporter->setParent(this);
    addFileMenu();
    addEditMenu();
    addSearchMenu();
    addViewMenu();
    addHelpMenu();
    addToolBar();
    new ContextMenus(window, *this, *m_exporter);
    connect(m_exporter, &Exporter::said, this, &Commands::say);
    connect(&m_session.selection, &Selection::peakChanged, this, &Commands::enable);
    connect(&m_session.document, &Document::modified, this, &Commands::enable);
    enable();
}

QAction* Commands::action(const char* name) const {
    return findChild<QAction*>(QLatin1String(name));
}

QAction* Commands::add(QMenu* menu, const char* name, const QString& text, const QKeySequence& shortcut,
                       Needs needs, const std::function<void()>& run) {
    auto* made = new QAction(text, this);
    made->setObjectName(QLatin1String(name));
    made->setShortcut(shortcut);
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
    const std::array isMet{true,      !view.isEmpty(),     view.isSearched(),
                           anyResult, view.hit != nullptr, m_session.selection.peak().has_value()};
    for (const auto& [each, needs] : m_actions)
        each->setEnabled(isMet.at(static_cast<std::size_t>(needs)));
}

void Commands::addFileMenu() {
    MainWindow* window = &m_window;
    QMenu* menu = window->menuBar()->addMenu(tr("&File"));
    add(menu, "newWorkspace", tr("&New workspace"), QKeySequence::New, Needs::Nothing,
        [this] { m_window.whenWorkIsSafe([this] { m_session.files.startNew(); }); });
    add(menu, "open", tr("&Open…"), QKeySequence::Open, Needs::Nothing, [window] {
        chooseFiles(window, tr("Open spectra or a workspace"), {tr("All files (*)")},
                    [window](const QStringList& paths) { window->openPaths(paths); });
    })->setIcon(lineIcon("open"));
    add(menu, "openFolder", tr("Open &folder…"), keys("Ctrl+Shift+O"), Needs::Nothing, [window] {
        chooseFolder(window, tr("Open a Bruker folder or a folder of spectra"),
                     [window](const QString& path) { window->openPaths({path}); });
    })->setIcon(lineIcon("folder"));
    add(menu, "openTable", tr("Open ta&ble…"), {}, Needs::Nothing, [window] {
        chooseFiles(window, tr("Open a table and choose its layout"), {tr("All files (*)")},
                    [window](const QStringList& paths) { window->openTable(paths.front()); });
    });
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    recent->setObjectName(QStringLiteral("recentMenu"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(recent); });
    add(menu, "enterMasses", tr("Enter &masses…"), keys("Ctrl+M"), Needs::Nothing,
        [this] { askForPeakList(&m_window, m_session); });
    add(menu, "example", tr("&Try the example"), {}, Needs::Nothing, [window] { window->openExample(); });
    menu->addSeparator();
    add(menu, "save", tr("&Save"), QKeySequence::Save, Needs::Spectrum, [window] {
        window->save(false);
    })->setIcon(lineIcon("save"));
    add(menu, "saveAs", tr("Save &as…"), keys("Ctrl+Shift+S"), Needs::Spectrum,
        [window] { window->save(true); });
    addExportMenu(menu->addMenu(tr("&Export")));
    menu->addSeparator();
    add(menu, "quit", tr("&Quit"), keys("Ctrl+Q"), Needs::Nothing, [window] {
        window->close();
    })->setMenuRole(QAction::QuitRole);
}

void Commands::listRecentFiles(QMenu* menu) {
    menu->clear();
    for (const QString& path : m_session.preferences.recentFiles)
        menu->addAction(plainMenuText(path), this, [this, path] { m_window.openPaths({path}); });
    if (menu->isEmpty())
        menu->addAction(tr("None yet"))->setEnabled(false);
}

void Commands::addExportMenu(QMenu* menu) {
    using Scope = Exporter::Scope;
    Exporter* exporter = m_exporter;
    menu->addSection(tr("This spectrum"));
    add(menu, "exportReport", tr("&Report (PDF)…"), keys("Ctrl+P"), Needs::Result,
        [exporter] { exporter->report(Scope::Current); });
    add(menu, "exportHits", tr("&Hits (CSV)…"), keys("Ctrl+E"), Needs::Result,
        [exporter] { exporter->hits(Scope::Current); });
    add(menu, "exportMatches", tr("Peak &matches (CSV)…"), {}, Needs::Result,
        [exporter] { exporter->matches(Scope::Current); });
    add(menu, "exportMascot", tr("Peak &list for Mascot…"), {}, Needs::Spectrum,
        [exporter] { exporter->mascotList(); });
    menu->addSection(tr("All spectra"));
    add(menu, "exportPlateReport", tr("&Plate report (PDF)…"), keys("Ctrl+Shift+P"), Needs::AnyResult,
        [exporter] { exporter->report(Scope::All); });
    add(menu, "exportAllHits", tr("&All hits (CSV)…"), keys("Ctrl+Shift+E"), Needs::AnyResult,
        [exporter] { exporter->hits(Scope::All); });
    add(menu, "exportAllMatches", tr("All p&eak matches (CSV)…"), {}, Needs::AnyResult,
        [exporter] { exporter->matches(Scope::All); });
    add(menu, "exportPeptides", tr("MS/MS pepti&des (CSV)…"), {}, Needs::AnyResult,
        [exporter] { exporter->peptides(); });
    add(menu, "exportInclusionList", tr("&Inclusion list for MS/MS (CSV)…"), {}, Needs::AnyResult,
        [exporter] { exporter->inclusionList(); });
    add(menu, "exportMzIdentMl", tr("m&zIdentML…"), {}, Needs::AnyResult,
        [exporter] { exporter->mzIdentMl(); });
    menu->addSection(tr("Pictures"));
    const SpectrumPage* page = m_window.spectrumPage();
    add(menu, "exportSpectrum", tr("&Spectrum…"), {}, Needs::Spectrum,
        [exporter, page] { exporter->picture(page->plot()); });
    add(menu, "exportCoverage", tr("&Coverage…"), {}, Needs::Hit,
        [exporter, page] { exporter->picture(page->coverage()); });
    add(menu, "exportSignificance", tr("Si&gnificance…"), {}, Needs::Hit,
        [exporter, page] { exporter->picture(page->significance()); });
    add(menu, "exportPlateMap", tr("Pla&te map…"), {}, Needs::AnyResult,
        [this] { m_exporter->picture(m_window.platePage()->map()); });
}

void Commands::addEditMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&Edit"));
    const auto addHistory = [menu](QAction* step, const char* name, QKeySequence::StandardKey shortcut,
                                   const QString& shortText) {
        step->setObjectName(QLatin1String(name));
        step->setShortcuts(shortcut);
        step->setIcon(lineIcon(name));
        step->setIconText(shortText);
        menu->addAction(step);
    };
    addHistory(m_session.document.undoStack().createUndoAction(this, tr("&Undo")), "undo", QKeySequence::Undo,
               tr("Undo"));
    addHistory(m_session.document.undoStack().createRedoAction(this, tr("&Redo")), "redo", QKeySequence::Redo,
               tr("Redo"));
    connect(action("undo"), &QAction::triggered, this,
            [this] { say(tr("Undone: %1").arg(m_session.document.undoStack().redoText())); });
    menu->addSeparator();
    add(menu, "paste", tr("&Paste masses"), QKeySequence::Paste, Needs::Nothing, [this] {
        if (const QMimeData* content = QApplication::clipboard()->mimeData())
            m_window.openMimeData(*content);
    });
    add(menu, "copyPicture", tr("&Copy the picture"), keys("Ctrl+Shift+C"), Needs::Spectrum, [this] {
        m_exporter->copyPicture(m_window.showsPlate() ? static_cast<Picture*>(m_window.platePage()->map())
                                                      : m_window.spectrumPage()->plot());
    });
    menu->addSeparator();
    add(menu, "addPeak", tr("&Add peak…"), keys("Ins"), Needs::Spectrum,
        [this] { askForPeaks(&m_window, m_session); });
    add(menu, "togglePeak", tr("&Exclude or restore peak"), keys("Del"), Needs::Peak,
        [this] { editSelectedPeak(false); });
    add(menu, "removePeak", tr("Re&move peak"), keys("Shift+Del"), Needs::Peak,
        [this] { editSelectedPeak(true); });
    // Elsewhere in the window, Delete does not mean a peak.
    for (const char* name : {"togglePeak", "removePeak"}) {
        action(name)->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        m_window.spectrumPage()->addAction(action(name));
    }
    add(menu, "attachFragments", tr("Attach MS/MS to the pea&k…"), {}, Needs::Peak, [this] {
        const ResultView& view = m_session.selection.view();
        chooseFiles(&m_window, tr("Attach an MS/MS spectrum"), {tr("All files (*)")},
                    [this, mz = view.uncalibrated(view.peaks()[*m_session.selection.peak()].mz)](
                        const QStringList& paths) { m_window.openPaths(paths, mz); });
    });
    add(menu, "recalibrate", tr("Reca&librate on this hit"), keys("Ctrl+L"), Needs::Hit,
        [this] { m_session.recalibrateOnHit(); });
    menu->addSeparator();
    add(menu, "removeSpectra", tr("Remove selected &spectra"), keys("Ctrl+W"), Needs::Spectrum,
        [this] { m_session.document.remove(m_window.sidebar()->selectedIds()); });
}

void Commands::editSelectedPeak(bool removes) {
    const std::optional<std::size_t> selected = m_session.selection.peak();
    if (!selected)
        return;
    const Peak& peak = m_session.selection.view().peaks()[*selected];
    const PeakEdit::Action toggle =
        peak.status == PeakStatus::Used ? PeakEdit::Action::Exclude : PeakEdit::Action::Restore;
    m_session.editPeak(removes ? PeakEdit::Action::Remove : toggle, peak.mz);
}

void Commands::addSearchMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&Search"));
    add(menu, "search", tr("&Search"), keys("F5"), Needs::Spectrum,
        [this] { m_session.analyst.searchCurrent(); });
    add(menu, "searchAll", tr("Search &all"), keys("Shift+F5"), Needs::Spectrum, [this] {
        m_window.platePage()->searchAll();
    })->setIcon(lineIcon("search"));
    add(menu, "cancel", tr("&Cancel"), keys("Esc"), Needs::Nothing, [this] { m_session.jobs.cancelAll(); });
    menu->addSeparator();
    add(menu, "searchUnmatched", tr("Search &unmatched peaks"), keys("Ctrl+U"), Needs::Result,
        [this] { m_session.searchUnmatchedPeaks(); });
    add(menu, "compare", tr("Compare two &hits…"), keys("Ctrl+K"), Needs::Hit,
        [this] { compareHits(&m_window, m_session.selection.view()); });
    add(menu, "checkSequence", tr("Check against a se&quence…"), {}, Needs::Spectrum,
        [this] { askForSequence(&m_window, m_session); });
    add(menu, "combine", tr("Score digests &together…"), {}, Needs::Spectrum, [this] { combineSelected(); });
    menu->addSeparator();
    add(menu, "manageDatabases", tr("&Databases…"), keys("Ctrl+D"), Needs::Nothing, [this] {
        manageDatabases(&m_window, m_session);
    })->setIcon(lineIcon("database"));
    add(menu, "chemistry", tr("&Enzymes and modifications…"), {}, Needs::Nothing,
        [this] { editChemistry(&m_window, m_session); });
    add(menu, "digestStatistics", tr("Di&gest statistics…"), {}, Needs::Nothing,
        [this] { showDigestStatistics(&m_window, m_session); });
}

void Commands::combineSelected() {

    const std::vector<int> ids = m_window.sidebar()->selectedIds();
    if (ids.size() < 2 || ids.size() > mostDigests)
        m_window.notices()->post(
            {tr("First select between 2 and %1 spectra in the list, with Ctrl and a click.")
                 .arg(mostDigests)},
            false);
    else
        combineDigests(&m_window, m_session, ids);
}

void Commands::addViewMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&View"));
    auto* pages = new QActionGroup(this);
    pages
        ->addAction(add(menu, "showSpectrum", tr("&Spectrum"), keys("Ctrl+1"), Needs::Spectrum,
                        [this] { m_window.showPlate(false); }))
        ->setIcon(lineIcon("spectrum"));
    pages
        ->addAction(add(menu, "showPlate", tr("&Plate"), keys("Ctrl+2"), Needs::Spectrum,
                        [this] { m_window.showPlate(true); }))
        ->setIcon(lineIcon("plate"));
    for (QAction* page : pages->actions())
        page->setCheckable(true);
    pages->actions().front()->setChecked(true);
    connect(&m_window, &MainWindow::pageChanged, this,
            [this] { action(m_window.showsPlate() ? "showPlate" : "showSpectrum")->setChecked(true); });

    const auto step = [this](std::ptrdiff_t direction) {
        const std::vector<Sample>& samples = m_session.document.samples();
        const std::ptrdiff_t next = m_session.document.current() - samples.data() + direction;
        m_session.document.setCurrent(
            samples[static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(next, 0, std::ssize(samples) - 1))]
                .id);
    };
    add(menu, "nextSpectrum", tr("&Next spectrum"), keys("Alt+Down"), Needs::Spectrum, [step] { step(1); });
    add(menu, "previousSpectrum", tr("P&revious spectrum"), keys("Alt+Up"), Needs::Spectrum,
        [step] { step(-1); });
    menu->addSeparator();
    SpectrumPlot* plot = m_window.spectrumPage()->plot();
    add(menu, "zoomIn", tr("Zoom &in"), QKeySequence::ZoomIn, Needs::Spectrum, [plot] { plot->zoom(2); });
    add(menu, "zoomOut", tr("Zoom &out"), QKeySequence::ZoomOut, Needs::Spectrum,
        [plot] { plot->zoom(0.5); });
    add(menu, "zoomToPeak", tr("Zoom to the pea&k"), keys("Ctrl+J"), Needs::Peak,
        [plot] { plot->zoomToSelectedPeak(); });
    add(menu, "zoomAll", tr("&Whole spectrum"), keys("Ctrl+0"), Needs::Spectrum, [plot] {
        plot->showAll();
    })->setIcon(lineIcon("whole"));
    QAction* measure = add(menu, "measure", tr("&Measure"), keys("Ctrl+R"), Needs::Spectrum,
                           [this, plot] { plot->setMeasuring(action("measure")->isChecked()); });
    measure->setCheckable(true);
    measure->setIcon(lineIcon("measure"));
    measure->setToolTip(tr("Click two peaks to see the distance between them."));
    menu->addSeparator();
    addPreferenceMenus(menu);
}

void Commands::addPreferenceMenus(QMenu* view) {
    const auto addChoice = [this](QMenu* menu, QActionGroup* group, const char* name, const QString& text,
                                  bool isChosen, const std::function<void()>& choose) {
        QAction* choice = group->addAction(add(menu, name, text, {}, Needs::Nothing, [this, choose] {
            choose();
            m_session.savePreferences();
        }));
        choice->setCheckable(true);
        choice->setChecked(isChosen);
    };
    QMenu* appearances = view->addMenu(tr("&Appearance"));
    auto* appearanceGroup = new QActionGroup(this);
    const auto addAppearance = [&](const char* name, const QString& text, Appearance appearance) {
        addChoice(appearances, appearanceGroup, name, text, m_session.preferences.appearance == appearance,
                  [this, appearance] { applyAppearance(m_session.preferences.appearance = appearance); });
    };
    addAppearance("systemAppearance", tr("As the &system"), Appearance::System);
    addAppearance("lightAppearance", tr("&Light"), Appearance::Light);
    addAppearance("darkAppearance", tr("&Dark"), Appearance::Dark);

    QMenu* languages = view->addMenu(tr("&Language"));
    auto* languageGroup = new QActionGroup(this);
    const auto addLanguage = [&](const char* name, const QString& text, const QString& code) {
        addChoice(languages, languageGroup, name, text, m_session.preferences.language == code, [this, code] {
            m_session.preferences.language = code;
            m_window.notices()->post({tr("The language changes when Whorl is next started.")}, false);
        });
    };
    addLanguage("systemLanguage", tr("As the &system"), {});
    // Each language is named in itself.
    addLanguage("english", QStringLiteral("English"), QStringLiteral("en"));
    addLanguage("german", QStringLiteral("Deutsch (maschinell übersetzt)"), QStringLiteral("de"));
}

void Commands::addHelpMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&Help"));
    add(menu, "guide", tr("&Mouse and keys"), QKeySequence::HelpContents, Needs::Nothing,
        [this] { showGuide(&m_window); });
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
    const std::vector<std::vector<const char*>> groups{{"open", "openFolder", "save"},
                                                       {"undo", "redo"},
                                                       {"showSpectrum", "showPlate"},
                                                       {"zoomAll", "measure"},
                                                       {"manageDatabases"}};
    for (const auto& group : groups) {
        for (const char* name : group)
            bar->addAction(action(name));
        bar->addSeparator();
    }
    // Low priority leaves a button its icon only.
    for (const char* name : {"undo", "redo"})
        action(name)->setPriority(QAction::LowPriority);
    for (const auto& [each, needs] : m_actions)
        each->setIconText(each->text().remove(u'&').remove(u'…'));
    QAction* report = bar->addAction(lineIcon("report"), tr("Report"), this, [this] {
        action(m_window.showsPlate() ? "exportPlateReport" : "exportReport")->trigger();
    });
    m_actions.emplace_back(report, Needs::Result);
}

} // namespace whorl::ui
