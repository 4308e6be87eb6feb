#include "dialogs/dialogs.h"
#include "dialogs/text_dialogs.h"
#include "panels/coverage_panel.h"
#include "panels/peaks_panel.h"
#include "panels/sidebar.h"
#include "panels/spectrum_page.h"
#include "search/combined_digests.h"
#include "widgets/file_dialogs.h"
#include "widgets/notice_bar.h"
#include "window/commands.h"
#include "window/exporter.h"
#include "window/main_window.h"

#include <QApplication>
#include <QClipboard>
#include <QMenuBar>
#include <QMimeData>

namespace whorl::ui {

void Commands::addEditMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&Edit"));
    const auto addHistory = [menu](QAction* step, const char* name, QKeySequence::StandardKey shortcut,
                                   const QString& shortText) {
        step->setObjectName(QLatin1String(name));
        step->setShortcuts(shortcut);
        step->setIcon(lineIcon(name));
        step->setIconText(shortText);
        menu->addAction(step);
        return step;
    };
    m_shared.undo = addHistory(m_session.document.undoStack().createUndoAction(this, tr("&Undo")), "undo",
                               QKeySequence::Undo, tr("Undo"));
    m_shared.redo = addHistory(m_session.document.undoStack().createRedoAction(this, tr("&Redo")), "redo",
                               QKeySequence::Redo, tr("Redo"));
    connect(m_shared.undo, &QAction::triggered, this,
            [this] { say(tr("Undone: %1").arg(m_session.document.undoStack().redoText())); });
    menu->addSeparator();
    add(menu, "paste", tr("&Paste masses"), QKeySequence::Paste, Needs::Nothing, [this] {
        if (const QMimeData* content = QApplication::clipboard()->mimeData())
            m_window.openMimeData(*content);
    });
    add(menu, "copyPicture", tr("&Copy the picture"), keys("Ctrl+Shift+C"), Needs::Spectrum,
        [this] { m_exporter->copyPicture(m_window.pictureInView()); });
    add(menu, "copySequence", tr("Copy the se&quence"), {}, Needs::Hit,
        [this] { m_window.spectrumPage()->coverage()->copySequence(); });
    menu->addSeparator();
    add(menu, "addPeak", tr("&Add peak…"), keys("Ins"), Needs::Spectrum,
        [this] { askForPeaks(&m_window, m_session); });
    m_shared.togglePeak = add(menu, "togglePeak", tr("&Exclude or restore peaks"), keys("Del"), Needs::Peak,
                              [this] { editSelectedPeaks(false); });
    m_shared.removePeak = add(menu, "removePeak", tr("Re&move peaks"), keys("Shift+Del"), Needs::Peak,
                              [this] { editSelectedPeaks(true); });
    m_shared.assignPeak = add(menu, "assignPeak", tr("Assi&gn the peak…"), {}, Needs::Peak,
                              [this] { askForAssignment(&m_window, m_session); });
    // Elsewhere in the window, Delete does not mean a peak.
    for (QAction* action : {m_shared.togglePeak, m_shared.removePeak}) {
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        m_window.spectrumPage()->addAction(action);
    }
    m_shared.attachFragments =
        add(menu, "attachFragments", tr("Attach MS/MS to the pea&k…"), {}, Needs::Peak, [this] {
            const ResultView& view = m_session.selection.view();
            chooseFiles(&m_window, tr("Attach an MS/MS spectrum"), {tr("All files (*)")},
                        [this, mz = view.uncalibrated(view.peaks()[*m_session.selection.peak()].mz)](
                            const QStringList& paths) { m_window.openPaths(paths, mz); });
        });
    m_shared.recalibrate = add(menu, "recalibrate", tr("Reca&librate on this hit"), keys("Ctrl+L"),
                               Needs::Hit, [this] { m_session.recalibrateOnHit(); });
    menu->addSeparator();
    m_shared.removeSpectra =
        add(menu, "removeSpectra", tr("Remove selected &spectra"), keys("Ctrl+W"), Needs::Spectrum,
            [this] { m_session.document.remove(m_window.sidebar()->selectedIds()); });
}

void Commands::editSelectedPeaks(bool removes) {
    std::vector<double> mz;
    bool anyUsed = false;
    for (const std::size_t selected : m_window.spectrumPage()->peaks()->selectedPeaks()) {
        const Peak& peak = m_session.selection.view().peaks()[selected];
        mz.push_back(peak.mz);
        anyUsed |= peak.status == PeakStatus::Used;
    }
    m_session.editPeaks(removes   ? PeakEdit::Action::Remove
                        : anyUsed ? PeakEdit::Action::Exclude
                                  : PeakEdit::Action::Restore,
                        mz);
}

void Commands::addSearchMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&Search"));
    add(menu, "search", tr("&Search"), keys("F5"), Needs::Spectrum,
        [this] { m_session.analyst.searchCurrent(); });
    add(
        menu, "searchAll", tr("Search &all"), keys("Shift+F5"), Needs::Spectrum,
        [this] { m_session.analyst.searchAll(); }, "search");
    add(menu, "cancel", tr("&Cancel"), keys("Esc"), Needs::Nothing, [this] { m_session.jobs.cancelAll(); });
    QAction* rescues =
        add(menu, "rescues", tr("Try &other settings after a search"), {}, Needs::Nothing, [this] {
            m_session.preferences.rescues = !m_session.preferences.rescues;
            m_session.savePreferences();
            m_session.rescuer.lookSoon();
            emit m_session.rescuer.offerChanged();
        });
    rescues->setCheckable(true);
    rescues->setChecked(m_session.preferences.rescues);
    menu->addSeparator();
    m_shared.searchUnmatched = add(menu, "searchUnmatched", tr("Search &unmatched peaks"), keys("Ctrl+U"),
                                   Needs::Result, [this] { m_session.searchUnmatchedPeaks(); });
    m_shared.compareHits = add(menu, "compare", tr("Compare two &hits…"), keys("Ctrl+K"), Needs::Hit,
                               [this] { compareHits(&m_window, m_session.selection.view()); });
    add(menu, "checkSequence", tr("Check against a se&quence…"), {}, Needs::Spectrum,
        [this] { askForConstruct(&m_window, m_session); });
    m_shared.digest = add(menu, "digestProtein", tr("Digest a &protein…"), {}, Needs::Nothing,
                          [this] { showDigest(&m_window, m_session); });
    m_shared.combine = add(menu, "combine", tr("Score digests &together…"), {}, Needs::Spectrum,
                           [this] { combineSelected(); });
    menu->addSeparator();
    m_shared.manageDatabases = add(
        menu, "manageDatabases", tr("&Databases…"), keys("Ctrl+D"), Needs::Nothing,
        [this] { manageDatabases(&m_window, m_session); }, "database");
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

} // namespace whorl::ui
