#pragma once

#include "plots/plot_canvas.h"

#include <numeric>
#include <optional>

namespace whorl::ui {

/// A plot along m/z that the wheel, a drag and the keys zoom and pan, as they do the spectrum's.
class ZoomCanvas : public PlotCanvas {
    Q_OBJECT

public:
    ZoomCanvas();

    [[nodiscard]] MassRange shownMz() const { return m_shownMz; }
    [[nodiscard]] bool isZoomed() const { return m_shownMz != m_wholeMz; }
    void showMz(MassRange mz);
    void showAll() { showMz(m_wholeMz); }
    void zoom(double factor) { zoomAround(std::midpoint(m_shownMz.low, m_shownMz.high), factor); }

protected:
    /// Any of the frames that share the m/z axis.
    [[nodiscard]] virtual Frame mzFrame() const = 0;
    /// The zoom stays if the range does.
    void setWholeMz(MassRange mz);
    /// Call it last in paintOver().
    void paintDrag(QPainter& painter) const;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        double fromPx = 0;
        double toPx = 0;
        MassRange mzAtPress;
        bool choosesRange = false;
    };

    void zoomAround(double mz, double factor);

    MassRange m_wholeMz{0, 1};
    MassRange m_shownMz{0, 1};
    std::optional<Drag> m_drag;
};

} // namespace whorl::ui
