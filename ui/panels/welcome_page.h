#pragma once

#include <QWidget>

class QBoxLayout;

namespace whorl::ui {

/// What an empty window shows.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    WelcomePage(QAction* open, QAction* example, QAction* databases);

    void setRecentFiles(const std::vector<QString>& paths);

signals:
    void recentFileChosen(const QString& path);

private:
    QBoxLayout* m_recent;
};

} // namespace whorl::ui
