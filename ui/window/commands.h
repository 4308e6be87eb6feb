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
    explicit Commands(MainWindow& window);

    [[nodiscard]] QAction* action(const char* name) const;

private:
    enum class Needs : std::uint8_t { Nothing, Spectrum, Result, AnyResult, Hit, Peak };

    QAction* add(QMenu* menu, const char* name, const QString& text, const QKeySequence& shortcut,
                 Needs needs, const std::function<void()>& run);
    void addFileMenu();
    void addExportMenu(QMenu* menu);
    void addEditMenu();
    void addSearchMenu();
    void addViewMenu();
    void addPreferenceMenus(QMenu* view);
    void addHelpMenu();
    void addToolBar();

    void listRecentFiles(QMenu* menu);
    void editSelectedPeak(bool removes);
    void combineSelected();
    void say(const QString& message);
    void enable();

    MainWindow& m_window;
    Session& m_session;
    Exporter* m_exporter;
    std::vector<std::pair<QAction*, Needs>> m_actions;
};

} // namespace whorl::ui
