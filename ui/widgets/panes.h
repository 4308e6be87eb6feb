#pragma once

#include <QObject>
#include <QWidget>

#include <functional>
#include <vector>

namespace whorl::ui {

/// The parts of a window that the user can hide, or enlarge to fill it.
class Panes : public QObject {
    Q_OBJECT

public:
    struct Pane {
        /// Stored in the preferences.
        QString name;
        QString title;
        QWidget* widget = nullptr;
        /// Whether it belongs to what the window shows now.
        std::function<bool()> applies;
        bool isHidden = false;
    };

    using QObject::QObject;

    void add(Pane pane) { m_panes.push_back(std::move(pane)); }
    [[nodiscard]] const std::vector<Pane>& all() const { return m_panes; }
    void setHidden(const QString& name, bool isHidden);
    /// The pane that holds this widget. If none does, or one is enlarged already, all come back.
    void toggleEnlarged(const QWidget* within);
    [[nodiscard]] bool isEnlarged() const { return m_enlarged != nullptr; }
    /// Call it when what applies may have changed.
    void arrange();

signals:
    void arranged();

private:
    std::vector<Pane> m_panes;
    const QWidget* m_enlarged = nullptr;
};

} // namespace whorl::ui
