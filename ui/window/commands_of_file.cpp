#include "dialogs/text_dialogs.h"
#include "panels/coverage_panel.h"
#include "panels/plate_page.h"
#include "panels/spectrum_page.h"
#include "plots/coverage_map.h"
#include "plots/spectrum_plot.h"
#include "widgets/controls.h"
#include "widgets/file_dialogs.h"
#include "window/commands.h"
#include "window/exporter.h"
#include "window/main_window.h"
#include "workspace/marker_sheet.h"
#include "workspace/spot_tables.h"

#include <QMenuBar>

namespace whorl::ui {

void Commands::addFileMenu() {
    MainWindow* window = &m_window;
    QMenu* menu = window->menuBar()->addMenu(tr("&File"));
    add(menu, "newWorkspace", tr("&New workspace"), QKeySequence::New, Needs::Nothing,
        [this] { m_window.whenWorkIsSafe([this] { m_session.files.startNew(); }); });
    m_shared.open = add(
        menu, "open", tr("&Open…"), QKeySequence::Open, Needs::Nothing,
        [window] {
            chooseFiles(window, tr("Open spectra or a workspace"), {tr("All files (*)")},
                        [window](const QStringList& paths) { window->openPaths(paths); });
        },
        "open");
    m_shared.openFolder = add(
        menu, "openFolder", tr("Open &folder…"), keys("Ctrl+Shift+O"), Needs::Nothing,
        [window] {
            chooseFolder(window, tr("Open a Bruker folder or a folder of spectra"),
                         [window](const QString& path) { window->openPaths({path}); });
        },
        "folder");
    add(menu, "openTable", tr("Open ta&ble…"), {}, Needs::Nothing, [window] {
        chooseFiles(window, tr("Open a table and choose its layout"), {tr("All files (*)")},
                    [window](const QStringList& paths) { window->openTable(paths.front()); });
    });
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    recent->setObjectName(QStringLiteral("recentMenu"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(recent); });
    add(menu, "enterMasses", tr("Enter &masses…"), keys("Ctrl+M"), Needs::Nothing,
        [this] { askForPeakList(&m_window, m_session); });
    m_shared.example =
        add(menu, "example", tr("&Try the example"), {}, Needs::Nothing, [window] { window->openExample(); });
    menu->addSeparator();
    m_shared.save = add(
        menu, "save", tr("&Save"), QKeySequence::Save, Needs::Spectrum, [window] { window->save(false); },
        "save");
    add(menu, "saveAs", tr("Save &as…"), keys("Ctrl+Shift+S"), Needs::Spectrum,
        [window] { window->save(true); });
    addExportMenu(menu->addMenu(tr("&Export")));
    add(menu, "print", tr("&Print…"), QKeySequence::Print, Needs::AnyResult, [this] {
        const bool printsPlate =
            m_window.page() == MainWindow::Page::Plate || !m_session.selection.view().isSearched();
        m_exporter->print(printsPlate ? Exporter::Scope::Summary : Exporter::Scope::Current);
    });
    add(menu, "printPlate", tr("Print the whole p&late…"), {}, Needs::AnyResult,
        [this] { m_exporter->print(Exporter::Scope::All); });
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
    m_shared.exportReport = add(menu, "exportReport", tr("&Report (PDF)…"), keys("Ctrl+Shift+R"),
                                Needs::Result, [exporter] { exporter->report(Scope::Current); });
    add(menu, "exportHits", tr("&Hits (CSV)…"), keys("Ctrl+E"), Needs::Result,
        [exporter] { exporter->hits(Scope::Current); });
    add(menu, "exportMatches", tr("Peak &matches (CSV)…"), {}, Needs::Result,
        [exporter] { exporter->matches(Scope::Current); });
    add(menu, "exportMascot", tr("Peak &list for Mascot…"), {}, Needs::Spectrum,
        [exporter] { exporter->mascotList(); });
    menu->addSection(tr("All spectra"));
    m_shared.exportSummary = add(menu, "exportSummary", tr("Summar&y (PDF)…"), {}, Needs::AnyResult,
                                 [exporter] { exporter->report(Scope::Summary); });
    add(menu, "exportSpots", tr("&One row for each spot (xlsx, CSV)…"), {}, Needs::AnyResult,
        [exporter] { exporter->sheet(tr("Export one row for each spot"), {}, spotSheet); });
    add(menu, "exportSamples", tr("One ro&w for each sample (xlsx, CSV)…"), {}, Needs::AnyResult, [exporter] {
        exporter->sheet(tr("Export one row for each sample"), u'-' + tr("samples"), replicateSheet);
    });
    add(menu, "exportMarkers", tr("Collagen mar&kers (xlsx, CSV)…"), {}, Needs::AnyResult, [exporter] {
        exporter->sheet(tr("Export the table of markers"), u'-' + tr("markers"), markerSheet);
    });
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
        [exporter, page] { exporter->picture(page->coverage()->map()); });
    add(menu, "exportSignificance", tr("Si&gnificance…"), {}, Needs::Hit,
        [exporter, page] { exporter->picture(page->significance()); });
    add(menu, "exportPlateMap", tr("Pla&te map…"), {}, Needs::AnyResult,
        [this] { m_exporter->picture(m_window.platePage()->map()); });
    add(menu, "exportComparison", tr("Compariso&n…"), {}, Needs::SeveralSelected, [this] {
        m_window.showPage(MainWindow::Page::Comparison);
        m_exporter->picture(m_window.pictureInView());
    });
}

} // namespace whorl::ui
