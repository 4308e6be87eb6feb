#pragma once

#include "window/commands.h"

class QMenu;

namespace whorl::ui {

class Exporter;
class MainWindow;
class Picture;

/// What a right click offers in the plots and tables.
class ContextMenus : public QObject {
    Q_OBJECT

public:
    ContextMenus(MainWindow& window, Commands& commands, Exporter& exporter);

private:
    void popUpPeakMenu(QPoint position, std::optional<double> mz, std::optional<std::size_t> peak);

    void addPictureCommands(QMenu* menu, Picture* picture);

    MainWindow& m_window;
    Session& m_session;
    const Commands::Shared& m_actions;
    Exporter& m_exporter;
};

} // namespace whorl::ui
