#include "plots/zoom_canvas.h"

#include <QKeyEvent>
#include <QPainter>

namespace whorl::ui {
namespace {

constexpr double leastShownDa = 0.5;
constexpr double leastDragPx = 7;

} // namespace

ZoomCanvas::ZoomCanvas() {
    setFocusPolicy(Qt::StrongFocus);
}

void ZoomCanvas::setWholeMz(MassRange mz) {
    showMz(std::exchange(m_wholeMz, mz) == mz ? m_shownMz : mz);
}

void ZoomCanvas::showMz(MassRange mz) {
    const double spanDa = std::max(mz.high - mz.low, leastShownDa);
    const double lowDa = std::max(m_wholeMz.low, std::min(mz.low, m_wholeMz.high - spanDa));
    m_shownMz = spanDa >= m_wholeMz.high - m_wholeMz.low ? m_wholeMz : MassRange{lowDa, lowDa + spanDa};
    refresh();
}

void ZoomCanvas::zoomAround(double mz, double factor) {
    factor = std::min(factor, (m_shownMz.high - m_shownMz.low) / leastShownDa);
    showMz({mz - (mz - m_shownMz.low) / factor, mz + (m_shownMz.high - mz) / factor});
}

void ZoomCanvas::paintDrag(QPainter& painter) const {
    if (m_drag && m_drag->choosesRange)
        painter.fillRect(QRectF(QPointF(m_drag->fromPx, 0), QPointF(m_drag->toPx, height())).normalized(),
                         withAlpha(theme().components[0], 45));
}

void ZoomCanvas::mousePressEvent(QMouseEvent* event) {
    // With all of it in view there is nowhere to pan to, so a drag zooms.
    if (event->button() == Qt::LeftButton)
        m_drag = Drag{event->position().x(), event->position().x(), m_shownMz,
                      m_shownMz == m_wholeMz || event->modifiers().testFlag(Qt::ControlModifier)};
}

void ZoomCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!m_drag)
        return;
    m_drag->toPx = event->position().x();
    const double shiftDa =
        m_drag->choosesRange ? 0 : mzFrame().valueX(m_drag->fromPx) - mzFrame().valueX(m_drag->toPx);
    showMz({m_drag->mzAtPress.low + shiftDa, m_drag->mzAtPress.high + shiftDa});
}

void ZoomCanvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    if (drag && drag->choosesRange && std::abs(drag->toPx - drag->fromPx) > leastDragPx)
        showMz({mzFrame().valueX(std::min(drag->fromPx, drag->toPx)),
                mzFrame().valueX(std::max(drag->fromPx, drag->toPx))});
    redraw();
}

void ZoomCanvas::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    showAll();
}

void ZoomCanvas::wheelEvent(QWheelEvent* event) {
    constexpr double unitsPerNotch = 120;
    zoomAround(mzFrame().valueX(event->position().x()),
               std::pow(1.4, event->angleDelta().y() / unitsPerNotch));
}

void ZoomCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const double stepDa = (m_shownMz.high - m_shownMz.low) * (key == Qt::Key_Left ? -0.25 : 0.25);
    if (key == Qt::Key_Left || key == Qt::Key_Right)
        showMz({m_shownMz.low + stepDa, m_shownMz.high + stepDa});
    else if (key == Qt::Key_Plus || key == Qt::Key_Up)
        zoom(2);
    else if (key == Qt::Key_Minus || key == Qt::Key_Down)
        zoom(0.5);
    else if (key == Qt::Key_Home)
        showAll();
    else
        PlotCanvas::keyPressEvent(event);
}

} // namespace whorl::ui
