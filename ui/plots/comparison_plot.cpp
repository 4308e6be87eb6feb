#include "plots/comparison_plot.h"

#include "base/numeric.h"
#include "workspace/spots.h"

#include <qcustomplot.h>

namespace whorl::ui {
namespace {

/// For the marks and masses of the differences.
constexpr int differenceStripPx = 28;

} // namespace

Comparison::Comparison(std::vector<Sample> compared, bool aligns)
    : samples(std::move(compared)), peaks(comparePeaks(samples, aligns)), differences(peaks.differences()) {
    for (const Sample& sample : samples)
        traces.push_back(isProfile(traces.size()) ? TraceEnvelope(sample.spectrum->points) : TraceEnvelope());
}

ComparisonPlot::ComparisonPlot() {
    setObjectName(QStringLiteral("comparisonPlot"));
    setAccessibleName(tr("Compared spectra"));
    setMinimumHeight(230);
    plot().axisRect()->setMinimumMargins({8, differenceStripPx, 12, 8});
    plot().xAxis->setLabel(QStringLiteral("m/z"));
    plot().xAxis->setNumberPrecision(9);
    plot().xAxis->ticker()->setTickCount(8);
    plot().xAxis->grid()->setVisible(false);
    plot().yAxis->grid()->setVisible(false);
    plot().yAxis->setLabel(tr("Relative intensity"));
    plot().yAxis->setTicks(false);
    setWholeMz({750, 4000});
}

void ComparisonPlot::setComparison(std::shared_ptr<const Comparison> comparison) {
    m_comparison = std::move(comparison);
    m_markedMz = 0;
    MassRange whole{std::numeric_limits<double>::max(), 0};
    for (const Sample& sample : m_comparison ? std::span(m_comparison->samples) : std::span<const Sample>()) {
        if (const std::vector<double>& mz = sample.spectrum->points.mz; !mz.empty())
            whole = {std::min(whole.low, mz.front() - 20), std::max(whole.high, mz.back() + 20)};
    }
    // Whoever has zoomed in on a mass wants to see it in the next spectra too.
    const std::optional<MassRange> zoomed = isZoomed() ? std::optional(shownMz()) : std::nullopt;
    setWholeMz(whole.high > 0 ? whole : MassRange{750, 4000});
    if (zoomed)
        showMz(*zoomed);
}

void ComparisonPlot::setArrangement(Arrangement arrangement) {
    m_arrangement = arrangement;
    refresh();
}

void ComparisonPlot::setMarkedMz(double mz) {
    m_markedMz = mz;
    const double halfDa = (shownMz().high - shownMz().low) / 2;
    showMz(mz > 0 && !shownMz().contains(mz) ? MassRange{mz - halfDa, mz + halfDa} : shownMz());
}

Frame ComparisonPlot::mzFrame() const {
    return frameOf(plot().axisRect());
}

Frame ComparisonPlot::frameFor(std::size_t spectrum) const {
    Frame frame = mzFrame();
    frame.y = {0, m_highest};
    if (m_arrangement == Arrangement::Overlay)
        return frame;
    const bool isStacked = m_arrangement == Arrangement::Stack;
    const double heightPx = frame.rect.height() / (isStacked ? toDouble(m_comparison->samples.size()) : 2);
    frame.rect.setHeight(heightPx);
    frame.rect.translate(0, heightPx * toDouble(isStacked ? spectrum : std::min<std::size_t>(spectrum, 1)));
    if (!isStacked && spectrum > 0)
        frame.y = {m_highest, 0};
    return frame;
}

QColor ComparisonPlot::colourOf(std::size_t spectrum) const {
    const auto& colours = theme().components;
    return spectrum < colours.size() ? colours.at(spectrum)
                                     : colours.at(spectrum % colours.size()).darker(150);
}

MassRange ComparisonPlot::onFileScale(std::size_t spectrum) const {
    const Calibration error =
        m_comparison->shiftOf(spectrum) + m_comparison->samples[spectrum].processed->internal.calibration;
    return {error.measured(shownMz().low), error.measured(shownMz().high)};
}

double ComparisonPlot::highestShown() const {
    double highest = 0;
    for (std::size_t i = 0; m_comparison && i < m_comparison->samples.size(); ++i) {
        const Sample& sample = m_comparison->samples[i];
        const double scale = m_comparison->peaks.scales()[i];
        if (const std::vector<double>& mz = sample.spectrum->points.mz; m_comparison->isProfile(i))
            highest = std::max(highest, scale * m_comparison->traces[i]
                                                    .extremes(lowerIndex(mz, onFileScale(i).low),
                                                              lowerIndex(mz, onFileScale(i).high))
                                                    .highest);
        for (const Peak& peak : sample.processed->peaks)
            highest = std::max(highest, shownMz().contains(peak.mz) ? scale * peak.intensity : 0);
    }
    return highest > 0 ? highest : 1;
}

void ComparisonPlot::rebuild() {
    plot().xAxis->setRange(shownMz().low, shownMz().high);
    m_highest = 1.06 * highestShown();
}

void ComparisonPlot::paintSpectrum(QPainter& painter, std::size_t spectrum) const {
    Frame frame = frameFor(spectrum);
    const double scale = m_comparison->peaks.scales()[spectrum];
    frame.y = {frame.y.low / scale, frame.y.high / scale};
    painter.setPen(QPen(theme().grid, 0));
    painter.drawLine(QLineF(frame.rect.left(), frame.pixelY(0), frame.rect.right(), frame.pixelY(0)));
    const bool sharesLane =
        m_arrangement == Arrangement::Overlay || (m_arrangement == Arrangement::Mirror && spectrum > 1);
    const QColor colour = withAlpha(colourOf(spectrum), sharesLane && spectrum > 0 ? 170 : 255);
    if (m_comparison->isProfile(spectrum)) {
        frame.x = onFileScale(spectrum);
        const double pointsPerPx = isExporting() ? 3 : devicePixelRatioF();
        const QPolygonF line = m_comparison->traces[spectrum].outline(
            frame, std::max(1, static_cast<int>(frame.rect.width() * pointsPerPx)));
        painter.setRenderHint(QPainter::Antialiasing, toDouble(line.size()) < frame.rect.width());
        painter.setPen(QPen(colour, isExporting() ? 0.5 : 0));
        painter.drawPolyline(line);
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 1.3, Qt::SolidLine, Qt::FlatCap));
    for (const Peak& peak : m_comparison->samples[spectrum].processed->peaks) {
        if (const double mz = m_comparison->shiftOf(spectrum).corrected(peak.mz); frame.x.contains(mz))
            painter.drawLine(
                QLineF(frame.pixelX(mz), frame.pixelY(0), frame.pixelX(mz), frame.pixelY(peak.intensity)));
    }
}

void ComparisonPlot::paintNames(QPainter& painter) const {
    const QFontMetricsF metrics(painter.font());
    for (std::size_t i = 0; i < m_comparison->samples.size(); ++i) {
        const Frame frame = frameFor(i);
        QString name = QStringLiteral("%1  %2").arg(i + 1).arg(
            metrics.elidedText(labelOf(m_comparison->samples[i]), Qt::ElideMiddle, frame.rect.width() / 4));
        if (const std::optional<Calibration>& shift = m_comparison->peaks.shifts()[i];
            shift && shift != Calibration{})
            name += QString::asprintf("  %+ld ppm", std::lround(-shift->offsetPpm));
        QRectF box({}, QSizeF(metrics.horizontalAdvance(name) + 8, metrics.height()));
        box.moveTopRight(frame.rect.topRight() + QPointF(0, m_arrangement == Arrangement::Overlay
                                                                ? toDouble(i) * metrics.height() + 2
                                                                : 2));
        if (frame.y.low > 0)
            box.moveBottom(frame.rect.bottom() - 2 -
                           toDouble(m_comparison->samples.size() - 1 - i) * metrics.height());
        painter.fillRect(box, withAlpha(theme().paper, 215));
        painter.setPen(colourOf(i));
        painter.drawText(box, Qt::AlignCenter, name);
    }
}

void ComparisonPlot::paintDifferences(QPainter& painter) const {
    const Frame frame = mzFrame();
    const QFontMetricsF metrics(painter.font());
    std::vector<QRectF> taken;
    painter.setRenderHint(QPainter::Antialiasing);
    for (const PeakComparison::SharedMass& mass : m_comparison->differences) {
        if (!frame.x.contains(mass.mz))
            continue;
        const QPointF tip(frame.pixelX(mass.mz), frame.rect.top() - 2);
        const QString text = QString::number(mass.mz, 'f', 2);
        QRectF box(tip.x() - metrics.horizontalAdvance(text) / 2 - 3, tip.y() - 7 - metrics.height(),
                   metrics.horizontalAdvance(text) + 6, metrics.height());
        box.moveRight(std::min(box.right(), frame.rect.right() + 3));
        const bool isLabelled =
            std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); });
        painter.setPen(Qt::NoPen);
        painter.setBrush(isLabelled ? theme().ink : withAlpha(theme().faintInk, 90));
        painter.drawPolygon(QPolygonF({{0, 0}, {3, -6}, {-3, -6}}).translated(tip));
        if (isLabelled) {
            painter.setPen(theme().ink);
            painter.drawText(taken.emplace_back(box), Qt::AlignCenter, text);
        }
    }
}

void ComparisonPlot::paintOver(QPainter& painter) {
    if (!m_comparison)
        return;
    const Frame whole = mzFrame();
    painter.save();
    painter.setClipRect(whole.rect);
    if (m_markedMz > 0 && !isExporting())
        painter.fillRect(QRectF(whole.pixelX(m_markedMz) - 4, whole.rect.top(), 8, whole.rect.height()),
                         withAlpha(theme().selection, 55));
    for (std::size_t i = 0; i < m_comparison->samples.size(); ++i)
        paintSpectrum(painter, i);
    paintNames(painter);
    painter.restore();
    paintDifferences(painter);
    paintDrag(painter);
}

} // namespace whorl::ui
