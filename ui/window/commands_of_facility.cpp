#include "dialogs/dialogs.h"
#include "facility/for_the_paper.h"
#include "panels/plate_page.h"
#include "panels/sidebar.h"
#include "widgets/controls.h"
#include "widgets/file_dialogs.h"
#include "window/commands.h"
#include "window/exporter.h"
#include "window/main_window.h"
#include "workspace/spot_tables.h"

#include <QApplication>
#include <QClipboard>
#include <QDesktopServices>
#include <QLabel>
#include <QMenuBar>
#include <QStatusBar>

namespace whorl::ui {

void Commands::addFacilityMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("Fa&cility"));
    add(menu, "watchFolder", tr("&Watch a folder…"), {}, Needs::Nothing, [this] {
        chooseFolder(&m_window, tr("Watch the instrument's folder"), [this](const QString& folder) {
            m_session.watcher.start(folder);
            m_window.showPage(MainWindow::Page::Plate);
        });
    });
    QAction* stop = add(menu, "stopWatching", tr("&Stop watching"), {}, Needs::Nothing,
                        [this] { m_session.watcher.stop(); });
    QLabel* watched = plainLabel({}, QStringLiteral("watchedFolder"));
    watched->setWordWrap(false);
    m_window.statusBar()->addPermanentWidget(watched);
    const auto showWatched = [this, stop, watched] {
        const QString folder = m_session.watcher.folder();
        stop->setVisible(!folder.isEmpty());
        watched->setText(folder.isEmpty() ? QString() : tr("Watching %1").arg(folder.right(60)));
    };
    connect(&m_session.watcher, &Watcher::changed, this, showWatched);
    showWatched();
    add(menu, "deliver", tr("Export for a &customer…"), {}, Needs::AnyResult, [this] {
        askForDelivery(&m_window, m_session, m_window.sidebar()->selectedIds(),
                       m_window.platePage()->filteredIds(),
                       [this](const Delivery& delivery) { m_exporter->deliver(delivery); });
    });
    add(menu, "facility", tr("&Facility and reports…"), {}, Needs::Nothing,
        [this] { editFacility(&m_window, m_session); });
    menu->addSeparator();
    add(menu, "archive", tr("&Archive and quality control…"), keys("Ctrl+Shift+F"), Needs::Nothing, [this] {
        showArchive(&m_window, m_session, [this](const QString& path, int id) {
            m_window.whenWorkIsSafe([this, path, id] {
                m_session.files.open(path, id);
                m_window.showPage(MainWindow::Page::Spectrum);
            });
        });
    });
    add(menu, "merge", tr("&Merge a workspace into this one…"), {}, Needs::Spectrum, [this] {
        chooseFiles(&m_window, tr("Merge a workspace"), {tr("Whorl workspace (*.whorl)")},
                    [this](const QStringList& paths) { m_session.merge(paths.front()); });
    });
    add(menu, "compareSearch", tr("Search a&gain and compare…"), {}, Needs::AnyResult,
        [this] { searchAgainAndCompare(&m_window, m_session); });
    menu->addSection(tr("For a paper"));
    add(menu, "copyMethods", tr("Copy a methods &paragraph"), {}, Needs::AnyResult, [this] {
        QApplication::clipboard()->setText(methodsParagraph(m_session.document.samples()));
        say(tr("Copied the methods paragraph"));
    });
    add(menu, "exportProteins", tr("P&roteins by spots (xlsx, CSV)…"), {}, Needs::AnyResult,
        [this] { m_exporter->sheet(tr("Export proteins by spots"), u'-' + tr("proteins"), proteinSheet); });
    add(menu, "exportSubmission", tr("m&zIdentML with its peak lists…"), {}, Needs::AnyResult,
        [this] { m_exporter->submission(); });
    m_shared.lookUp = add(menu, "lookUp", tr("Show the hit at &UniProt or NCBI"), {}, Needs::Hit, [this] {
        if (const QUrl address = addressOf(m_session.selection.view().hit->protein); address.isEmpty())
            say(tr("This accession is neither UniProt's nor NCBI's."));
        else
            QDesktopServices::openUrl(address);
    });
}

} // namespace whorl::ui
