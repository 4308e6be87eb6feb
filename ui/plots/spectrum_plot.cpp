#include "plots/spectrum_plot.h"

#include <qcustomplot.h>

namespace whorl::ui {
namespace {

constexpr double narrowestSpanDa = 0.5;
constexpr int legendHeightPx = 20;
constexpr int overviewHeightPx = 26;

MassRange wholeRangeOf(const ResultView& view) {
    if (view.isEmpty() || (view.sample.spectrum->points.empty() && view.peaks().empty()))
        return {750, 4000};
    const std::vector<double>& points = view.sample.spectrum->points.mz;
    MassRange range = points.empty() ? MassRange{view.peaks().front().mz, view.peaks().back().mz}
                                     : MassRange{points.front(), points.back()};
    if (!view.peaks().empty())
        range = {std::min(range.low, view.peaks().front().mz), std::max(range.high, view.peaks().back().mz)};
    const double marginDa = std::max(2.0, 0.02 * (range.high - range.low));
    return {range.low - marginDa, range.high + marginDa};
}

/// Around the fitted line and 0, and wide enough for every match.
QCPRange errorRangeOf(const ResultView& view) {
    // The area can be 30 pixels high, and a mark must lie whole within it.
    constexpr double marginShare = 0.24;
    QCPRange range(-10, 10);
    for (std::size_t peak = 0; peak < view.roles.size(); ++peak) {
        if (const std::optional<double> errorPpm = view.errorPpmOf(peak))
            range.expand(*errorPpm);
    }
    return {range.lower - marginShare * range.size(), range.upper + marginShare * range.size()};
}

/// The axis is too short for more than 0 and one round value near its far end.
QSharedPointer<QCPAxisTickerText> errorTicks(QCPRange rangePpm) {
    const double farPpm = rangePpm.upper >= -rangePpm.lower ? rangePpm.upper : rangePpm.lower;
    const double unitPpm = std::pow(10, std::floor(std::log10(0.9 * std::abs(farPpm)))) / 2;
    const double tickPpm = unitPpm * std::trunc(0.9 * farPpm / unitPpm);
    auto ticks = QSharedPointer<QCPAxisTickerText>::create();
    ticks->setTicks({0, tickPpm}, {QStringLiteral("0"), QString::number(tickPpm)});
    return ticks;
}

} // namespace

SpectrumPlot::SpectrumPlot(QWidget* parent) : PlotCanvas(parent) {
    setObjectName(QStringLiteral("spectrumPlot"));
    setAccessibleName(tr("Spectrum"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumHeight(230);
    layOutAreas();
    refresh();
}

void SpectrumPlot::layOutAreas() {
    QCPLayoutGrid& grid = *plot().plotLayout();
    grid.clear();
    grid.setRowSpacing(0);
    auto* margins = new QCPMarginGroup(&plot());
    for (QCPAxisRect** area : {&m_overview, &m_measured, &m_predicted, &m_errors}) {
        *area = new QCPAxisRect(&plot());
        grid.addElement(grid.rowCount(), 0, *area);
        (*area)->setMarginGroup(QCP::msLeft, margins);
        (*area)->setAutoMargins(QCP::msLeft);
        (*area)->setMinimumMargins(
            {std::max(52, QFontMetrics(plotFont()).horizontalAdvance(tr("Predicted")) + 8), 0, 0, 0});
        (*area)->setMinimumSize(50, 0);
        for (QCPAxis* axis : (*area)->axes()) {
            axis->setLayer(QStringLiteral("grid"));
            axis->grid()->setLayer(QStringLiteral("grid"));
            axis->grid()->setVisible(false);
        }
        (*area)->axis(QCPAxis::atBottom)->setTicks(*area == m_errors);
    }
    m_measured->setMargins({0, legendHeightPx, 12, 0});
    m_predicted->setMargins({0, 1, 12, 2});
    m_errors->setMargins({0, 2, 12, 2 * QFontMetrics(plotFont()).height() + 8});
    for (QCPAxis* axis : m_overview->axes())
        axis->setVisible(false);
    m_predicted->axis(QCPAxis::atBottom)->setVisible(false);
    m_predicted->axis(QCPAxis::atLeft)->setTicks(false);
    m_measured->axis(QCPAxis::atLeft)->setLabel(tr("Intensity"));
    m_measured->axis(QCPAxis::atLeft)->ticker()->setTickCount(3);
    m_errors->axis(QCPAxis::atLeft)->setLabel(QStringLiteral("ppm"));

    m_errors->axis(QCPAxis::atLeft)->grid()->setVisible(true);
    m_errors->axis(QCPAxis::atBottom)->setLabel(QStringLiteral("m/z"));
    m_errors->axis(QCPAxis::atBottom)->setNumberPrecision(9);
    m_errors->axis(QCPAxis::atBottom)->ticker()->setTickCount(8);
    m_errors->setMinimumSize(50, 44);
    grid.setRowStretchFactors({0.001, 6, 1.1, 2.5});
}

void SpectrumPlot::rebuild() {
    // On paper there is nothing to navigate.
    const int overviewPx = isExporting() || !m_hasOverview ? 1 : overviewHeightPx;
    m_overview->setMargins({0, overviewPx == 1 ? 0 : 4, 12, 0});
    m_overview->setMinimumSize(50, overviewPx);
    m_overview->setMaximumSize(QWIDGETSIZE_MAX, overviewPx);

    for (QCPAxisRect* area : {m_measured, m_predicted, m_errors})
        area->axis(QCPAxis::atBottom)->setRange(m_shownMz.low, m_shownMz.high);
    m_overview->axis(QCPAxis::atBottom)->setRange(m_wholeMz.low, m_wholeMz.high);
    m_overview->axis(QCPAxis::atLeft)->setRange(0, painterFor().highestIn(m_wholeMz));
    // Labels need room above the tallest peak. The scale holds still under a dragged threshold.
    const double headroom = m_shownMz.high - m_shownMz.low < 200 ? 1.38 : 1.24;
    if (m_drag != Drag::Threshold)
        m_measured->axis(QCPAxis::atLeft)->setRange(0, headroom * painterFor().highestIn(m_shownMz));
}

void SpectrumPlot::paintOver(QPainter& painter) {
    if (m_view.isEmpty())
        return;
    const SpectrumPainter spectrum = painterFor();
    const SpectrumMarks marks = isExporting() ? SpectrumMarks{.labels = m_marks.labels} : m_marks;
    const Frame measured = measuredFrame();
    if (!isExporting() && m_hasOverview)
        spectrum.paintOverview(painter, overviewFrame(), m_shownMz);
    spectrum.paintLegend(painter, {measured.rect.left(), measured.rect.top() - legendHeightPx + 2,
                                   measured.rect.width(), legendHeightPx});
    m_labelBoxes = spectrum.paintMeasured(painter, measured, marks);
    const Frame predicted = frameOf(m_predicted);
    spectrum.paintPredicted(painter, predicted, marks);
    spectrum.paintErrors(painter, errorFrame(), marks);

    painter.setPen(theme().faintInk);
    painter.drawText(QRectF(0, predicted.rect.top(), predicted.rect.left() - 2, predicted.rect.height()),
                     Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip, tr("Predicted"));
    if (m_drag == Drag::Range)
        painter.fillRect(QRectF(QPointF(m_pressedAt.x(), measured.rect.top()),
                                QPointF(m_draggedTo.x(), measured.rect.bottom()))
                             .normalized(),
                         withAlpha(theme().components[0], 45));
    if (hasFocus() && !isExporting()) {
        painter.setPen(QPen(withAlpha(theme().components[0], 120), 0));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

Frame SpectrumPlot::measuredFrame() const {
    return frameOf(m_measured);
}

Frame SpectrumPlot::errorFrame() const {
    return frameOf(m_errors);
}

Frame SpectrumPlot::overviewFrame() const {
    return frameOf(m_overview);
}

QPointF SpectrumPlot::thresholdPoint(double mz) const {
    return {measuredFrame().pixelX(mz),
            measuredFrame().pixelY(painterFor().thresholdAt(mz, m_marks.threshold))};
}

QString SpectrumPlot::distanceText() const {
    return m_marks.selectedPeak && m_marks.measuredPeak
               ? painterFor().distanceText(*m_marks.selectedPeak, *m_marks.measuredPeak)
               : QString();
}

void SpectrumPlot::setView(const ResultView& view) {
    const bool isNewSpectrum = view.sample.spectrum != m_view.sample.spectrum;
    const bool showedAll = m_shownMz == m_wholeMz;
    m_view = view;
    m_marks.selectedPeak.reset();
    m_marks.measuredPeak.reset();
    m_wholeMz = wholeRangeOf(view);
    const QCPRange errorsPpm = errorRangeOf(m_view);
    m_errors->axis(QCPAxis::atLeft)->setRange(errorsPpm);
    m_errors->axis(QCPAxis::atLeft)->setTicker(errorTicks(errorsPpm));

    if (isNewSpectrum)
        m_trace = view.isEmpty() ? TraceEnvelope() : TraceEnvelope(view.sample.spectrum->points);
    showMz(isNewSpectrum || showedAll ? m_wholeMz : m_shownMz);
}

void SpectrumPlot::setSelectedPeak(std::optional<std::size_t> peak) {
    m_marks.selectedPeak = peak;
    m_marks.measuredPeak.reset();
    setAccessibleDescription(peak ? m_view.describePeak(*peak) : QString());
    if (peak && !m_shownMz.contains(m_view.peaks()[*peak].mz) && m_drag == Drag::None)
        centreOn(m_view.peaks()[*peak].mz);
    redraw();
}

void SpectrumPlot::setThreshold(double signalToNoise) {
    if (std::exchange(m_marks.threshold, signalToNoise) != signalToNoise)
        redraw();
}

void SpectrumPlot::setLabels(PeakLabels labels) {
    m_marks.labels = labels;
    redraw();
}

void SpectrumPlot::setMeasuring(bool measuring) {
    m_isMeasuring = measuring;
    m_marks.measuredPeak.reset();
    redraw();
}

void SpectrumPlot::showMz(MassRange mz) {
    const double spanDa = std::max(mz.high - mz.low, narrowestSpanDa);
    const double lowDa = std::max(m_wholeMz.low, std::min(mz.low, m_wholeMz.high - spanDa));
    m_shownMz = spanDa >= m_wholeMz.high - m_wholeMz.low ? m_wholeMz : MassRange{lowDa, lowDa + spanDa};
    rebuild();
    redraw();
}

void SpectrumPlot::showAll() {
    showMz(m_wholeMz);
}

void SpectrumPlot::zoomAround(double mz, double factor) {
    factor = std::min(factor, (m_shownMz.high - m_shownMz.low) / narrowestSpanDa);
    showMz({mz - (mz - m_shownMz.low) / factor, mz + (m_shownMz.high - mz) / factor});
}

void SpectrumPlot::zoom(double factor) {
    const double selectedMz = m_marks.selectedPeak ? m_view.peaks()[*m_marks.selectedPeak].mz : 0;
    zoomAround(m_shownMz.contains(selectedMz) ? selectedMz : std::midpoint(m_shownMz.low, m_shownMz.high),
               factor);
}

void SpectrumPlot::zoomToSelectedPeak() {
    if (!m_marks.selectedPeak)
        return;
    const Peak& peak = m_view.peaks()[*m_marks.selectedPeak];
    const double unitDa = std::max(1.0, peak.widthDa);
    showMz({peak.mz - 5 * unitDa, peak.mz + 9 * unitDa});
}

void SpectrumPlot::centreOn(double mz) {
    const double halfDa = (m_shownMz.high - m_shownMz.low) / 2;
    showMz({mz - halfDa, mz + halfDa});
}

} // namespace whorl::ui
