// How SpectrumPlot answers the mouse and the keyboard.

#include "base/numeric.h"
#include "plots/spectrum_plot.h"
#include "widgets/controls.h"

#include <QApplication>
#include <QToolTip>
#include <QWheelEvent>

namespace whorl::ui {
namespace {

constexpr double pickReachPx = 7;

} // namespace

std::optional<std::size_t> SpectrumPlot::peakAt(QPointF position) const {
    const Frame frame = measuredFrame();
    const bool amongErrors = position.y() > errorFrame().rect.top();
    std::optional<std::size_t> best;
    double leastPx = pickReachPx;
    for (std::size_t i = 0; i < m_view.peaks().size() && position.y() >= frame.rect.top(); ++i) {
        const Peak& peak = m_view.peaks()[i];
        const PeakRole& role = m_view.roles[i];
        if (!SpectrumPainter::isShown(peak, frame) || (amongErrors && !role.match && !role.stray))
            continue;
        // Of peaks side by side, the one that reaches up to the pointer is meant.
        double offPx = std::max(0.0, frame.pixelY(painterFor().topOf(peak)) - position.y());
        if (amongErrors && role.match)
            offPx = std::abs(errorFrame().pixelY(m_view.result->errorPpm(*role.match)) - position.y());
        const double distancePx = std::abs(frame.pixelX(peak.mz) - position.x()) + std::min(3.0, offPx / 8);
        if (distancePx < leastPx) {
            leastPx = distancePx;
            best = i;
        }
    }
    return best;
}

double SpectrumPlot::apexNear(double mz) const {
    if (!painterFor().showsTrace())
        return mz;
    const double reachDa = pickReachPx * (m_shownMz.high - m_shownMz.low) / measuredFrame().rect.width();
    const double fileMz = m_view.uncalibrated(mz);
    return m_view.calibrated(
        centroidWithin(m_view.sample.spectrum->points, {fileMz - reachDa, fileMz + reachDa}));
}

bool SpectrumPlot::isOnThreshold(QPointF position) const {
    return m_marks.threshold > 0 && measuredFrame().rect.contains(position) &&
           std::abs(thresholdPoint(measuredFrame().valueX(position.x())).y() - position.y()) <= 4;
}

QString SpectrumPlot::toolTipAt(QPointF position) const {
    if (const auto peak = peakAt(position))
        return m_view.describePeak(*peak);
    if (isOnThreshold(position))
        return tr("Signal-to-noise threshold %1. Drag it to pick more or fewer peaks.")
            .arg(m_marks.threshold);
    const Frame frame = measuredFrame();
    if (m_view.predicted.empty() || position.y() < frame.rect.bottom() ||
        position.y() > errorFrame().rect.top())
        return {};
    const auto drawnAt = [&](const Peptide& peptide) {
        return m_view.hit->calibration.measured(m_view.result->exactMz(peptide));
    };
    const Peptide& peptide =
        m_view.predicted[nearestIndex(m_view.predicted, frame.valueX(position.x()), drawnAt)];
    if (std::abs(frame.pixelX(drawnAt(peptide)) - position.x()) > pickReachPx)
        return {};
    return QStringList{tr("Predicted at m/z %1, not found").arg(m_view.result->exactMz(peptide), 0, 'f', 4),
                       ResultView::peptideText(*m_view.hit, peptide), m_view.modificationsText(peptide)}
        .join(u'\n')
        .trimmed();
}

bool SpectrumPlot::event(QEvent* event) {
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut)
        redraw();
    if (event->type() != QEvent::ToolTip)
        return PlotCanvas::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(toolTipAt(help->pos())), this,
                       QRect(help->pos() - QPoint(3, 20), QSize(7, 41)));
    return true;
}

void SpectrumPlot::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || m_view.isEmpty())
        return;
    m_pressedAt = m_draggedTo = event->position();
    m_mzAtPress = m_shownMz;
    m_drag = overviewFrame().rect.contains(m_pressedAt) ? Drag::Overview : Drag::Undecided;
    dragTo(m_pressedAt);
}

void SpectrumPlot::mouseMoveEvent(QMouseEvent* event) {
    if (m_drag == Drag::None) {
        setCursor(isOnThreshold(event->position()) ? Qt::SizeVerCursor : Qt::ArrowCursor);
        return;
    }
    const QPointF moved = event->position() - m_pressedAt;
    if (m_drag == Drag::Undecided && moved.manhattanLength() >= 4) {
        // With the whole spectrum in view there is nowhere to pan to, so a drag zooms.
        m_drag = event->modifiers().testFlag(Qt::ControlModifier) || m_shownMz == m_wholeMz ? Drag::Range
                                                                                            : Drag::Pan;
        if (isOnThreshold(m_pressedAt) && std::abs(moved.y()) > std::abs(moved.x()))
            m_drag = Drag::Threshold;
    }
    dragTo(event->position());
}

void SpectrumPlot::dragTo(QPointF position) {
    m_draggedTo = position;
    const Frame frame = measuredFrame();
    if (m_drag == Drag::Overview) {
        centreOn(overviewFrame().valueX(position.x()));
    } else if (m_drag == Drag::Pan) {
        const double shiftDa = frame.valueX(m_pressedAt.x()) - frame.valueX(position.x());
        showMz({m_mzAtPress.low + shiftDa, m_mzAtPress.high + shiftDa});
    } else if (m_drag == Drag::Threshold) {
        const double mz = frame.valueX(m_pressedAt.x());
        const double baseline = painterFor().thresholdAt(mz, 0);
        const double ratio =
            (frame.valueY(position.y()) - baseline) / (painterFor().thresholdAt(mz, 1) - baseline);
        emit thresholdDragged(std::round(10 * std::clamp(ratio, 2.0, 1000.0)) / 10);
    } else if (m_drag == Drag::Range) {
        redraw();
    }
}

void SpectrumPlot::mouseReleaseEvent(QMouseEvent* event) {
    const Drag drag = std::exchange(m_drag, Drag::None);
    if (drag == Drag::Undecided) {
        click(event->position(), m_isMeasuring || event->modifiers().testFlag(Qt::ShiftModifier));
    } else if (drag == Drag::Range && std::abs(m_draggedTo.x() - m_pressedAt.x()) > pickReachPx) {
        const auto [left, right] = std::minmax({m_pressedAt.x(), m_draggedTo.x()});
        showMz({measuredFrame().valueX(left), measuredFrame().valueX(right)});
    }
    redraw();
}

void SpectrumPlot::click(QPointF position, bool measures) {
    const std::optional<std::size_t> peak = peakAt(position);
    if (measures && peak && m_marks.selectedPeak && peak != m_marks.selectedPeak)
        m_marks.measuredPeak = peak;
    else
        emit peakPicked(peak);
}

void SpectrumPlot::mouseDoubleClickEvent(QMouseEvent* event) {
    if (peakAt(event->position()) && m_shownMz.high - m_shownMz.low > 50)
        zoomToSelectedPeak();
    else
        showAll();
}

void SpectrumPlot::wheelEvent(QWheelEvent* event) {
    constexpr double unitsPerNotch = 120;
    const double panDa = -event->angleDelta().x() / unitsPerNotch * (m_shownMz.high - m_shownMz.low) / 10;
    showMz({m_shownMz.low + panDa, m_shownMz.high + panDa});
    zoomAround(measuredFrame().valueX(event->position().x()),
               std::pow(1.4, event->angleDelta().y() / unitsPerNotch));
}

void SpectrumPlot::stepSelection(int direction, bool measures) {
    const PeakList& peaks = m_view.peaks();
    const auto from = measures && m_marks.measuredPeak ? m_marks.measuredPeak : m_marks.selectedPeak;
    const auto step = static_cast<std::size_t>(direction);
    std::size_t next =
        from ? *from + step : lowerIndex(peaks, direction > 0 ? m_shownMz.low : m_shownMz.high, &Peak::mz);
    if (!from && direction < 0)
        --next;
    while (next < peaks.size() &&
           (peaks[next].status == PeakStatus::Isotope || peaks[next].status == PeakStatus::Weak))
        next += step;
    if (next >= peaks.size())
        return;
    if (measures && from) {
        m_marks.measuredPeak = next;
        setAccessibleDescription(distanceText());
        redraw();
    } else {
        emit peakPicked(next);
    }
}

void SpectrumPlot::keyPressEvent(QKeyEvent* event) {
    const int direction = event->key() == Qt::Key_Right || event->key() == Qt::Key_PageDown ? 1 : -1;
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        stepSelection(direction, m_isMeasuring || event->modifiers().testFlag(Qt::ShiftModifier));
        break;
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        centreOn(std::lerp(m_shownMz.low, m_shownMz.high, 0.5 + 0.5 * direction));
        break;
    case Qt::Key_Plus:
    case Qt::Key_Up:
        zoom(2);
        break;
    case Qt::Key_Minus:
    case Qt::Key_Down:
        zoom(0.5);
        break;
    case Qt::Key_Return:
        zoomToSelectedPeak();
        break;
    case Qt::Key_Home:
        showAll();
        break;
    default:
        PlotCanvas::keyPressEvent(event);
    }
}

void SpectrumPlot::contextMenuEvent(QContextMenuEvent* event) {
    if (!m_view.isEmpty())
        emit menuRequested(event->globalPos(), measuredFrame().valueX(event->pos().x()),
                           event->reason() == QContextMenuEvent::Mouse ? peakAt(event->pos())
                                                                       : m_marks.selectedPeak);
}

} // namespace whorl::ui
