#pragma once

#include "session/session.h"

#include <QKeySequence>

class QAction;
class QMenu;

namespace whorl::ui {

class Exporter;
class MainWindow;

/// The window's menus and toolbar. Each command is declared once, with what it needs to be enabled.
class Commands : public QObject {
    Q_OBJECT

public:
    /// Those that appear in other places than their menu.
    struct Shared {
        QAction* open = nullptr;
        QAction* openFolder = nullptr;
        QAction* example = nullptr;
        QAction* save = nullptr;
        QAction* exportReport = nullptr;
        QAction* exportSummary = nullptr;
        QAction* undo = nullptr;
        QAction* redo = nullptr;
        QAction* togglePeak = nullptr;
        QAction* removePeak = nullptr;
        QAction* assignPeak = nullptr;
        QAction* attachFragments = nullptr;
        QAction* recalibrate = nullptr;
        QAction* removeSpectra = nullptr;
        QAction* searchUnmatched = nullptr;
        QAction* compareHits = nullptr;
        QAction* combine = nullptr;
        QAction* digest = nullptr;
        QAction* manageDatabases = nullptr;
        QAction* describe = nullptr;
        QAction* accept = nullptr;
        QAction* reject = nullptr;
        QAction* choose = nullptr;
        QAction* undecide = nullptr;
        QAction* nextDoubtful = nullptr;
        QAction* average = nullptr;
        QAction* lookUp = nullptr;
        QAction* showSpectrum = nullptr;
        QAction* showPlate = nullptr;
        QAction* showComparison = nullptr;
        QAction* zoomToPeak = nullptr;
        QAction* zoomAll = nullptr;
        QAction* measure = nullptr;
        QAction* peakLabels = nullptr;
        QAction* enlarge = nullptr;
        QAction* showSettings = nullptr;
    };

    explicit Commands(MainWindow& window);

    [[nodiscard]] const Shared& shared() const { return m_shared; }

private:
    enum class Needs : std::uint8_t { Nothing, Spectrum, Result, AnyResult, Hit, Peak, SeveralSelected };

    /// `name` is for tests.
    QAction* add(QMenu* menu, const char* name, const QString& text, const QKeySequence& shortcut,
                 Needs needs, const std::function<void()>& run, const char* icon = nullptr);
    static QKeySequence keys(const char* portableText);
    void addFileMenu();
    void addExportMenu(QMenu* menu);
    void addEditMenu();
    void addSearchMenu();
    void addSamplesMenu();
    void addFacilityMenu();
    void addViewMenu();
    void addPaneCommands(QMenu* view);
    void addPreferenceMenus(QMenu* view);
    void addHelpMenu();
    void addToolBar();

    void listRecentFiles(QMenu* menu);
    void editSelectedPeaks(bool removes);
    void decide(const QString& text, const std::function<std::optional<Decision>(const Result&)>& decision);
    void stepToDoubtful(int direction);
    void combineSelected();
    void say(const QString& message);
    void enable();

    MainWindow& m_window;
    Session& m_session;
    Exporter* m_exporter;
    Shared m_shared;
    std::vector<std::pair<QAction*, Needs>> m_actions;
};

} // namespace whorl::ui
