#include "plots/spectrum_painter.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"
#include "chemistry/mass_differences.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "wording/bone_wording.h"

#include <QPaintEngine>
#include <QPainter>

#include <set>

namespace whorl::ui {
namespace {

/// From this many pixels for each dalton, isotopes can be told apart.
constexpr double detailPixelsPerDa = 7;
constexpr double markerLiftPx = 6;

bool showsDetail(const Frame& frame) {
    return frame.rect.width() / (frame.x.high - frame.x.low) >= detailPixelsPerDa;
}

/// Clips to a frame until it goes out of scope.
class FrameScope {
public:
    FrameScope(QPainter& painter, const Frame& frame) : m_painter(painter) {
        painter.save();
        painter.setClipRect(frame.rect);
        painter.setRenderHint(QPainter::Antialiasing);
    }
    ~FrameScope() { m_painter.restore(); }
    FrameScope(const FrameScope&) = delete;
    FrameScope& operator=(const FrameScope&) = delete;

private:
    QPainter& m_painter;
};

QPen flatPen(const QColor& colour, double width, Qt::PenStyle style = Qt::SolidLine) {
    return {colour, width, style, Qt::FlatCap, Qt::BevelJoin};
}

/// Where a peak's isotopes end, or the next peptide's begin.
double envelopeEndMz(const PeakList& peaks, std::size_t peak) {
    constexpr double envelopeReachDa = 3.5;
    const double endMz = peaks[peak].mz + envelopeReachDa;
    for (std::size_t next = peak + 1; next < peaks.size() && peaks[next].mz < endMz; ++next) {
        if (peaks[next].status == PeakStatus::Used)
            return std::max(peaks[peak].mz, peaks[next].mz - 0.5);
    }
    return endMz;
}

} // namespace

bool SpectrumPainter::showsTrace() const {
    return !m_view.isEmpty() && m_view.sample.processed->kind == PointKind::Profile;
}

double SpectrumPainter::topOf(const Peak& peak) const {
    return peak.intensity + m_view.sample.processed->baseline.at(peak.mz);
}

double SpectrumPainter::thresholdAt(double mz, double signalToNoise) const {
    return m_view.sample.processed->baseline.at(mz) + signalToNoise * m_view.sample.processed->noise.at(mz);
}

double SpectrumPainter::highestIn(MassRange mz) const {
    double highest = 0;
    if (showsTrace()) {
        const std::vector<double>& points = m_view.sample.spectrum->points.mz;
        highest = std::max(highest,
                           m_trace.extremes(lowerIndex(points, mz.low), lowerIndex(points, mz.high)).highest);
    }
    for (const Peak& peak : m_view.peaks())
        highest = mz.contains(peak.mz) ? std::max(highest, topOf(peak)) : highest;
    return highest > 0 ? highest : 1;
}

bool SpectrumPainter::isShown(const Peak& peak, const Frame& frame) {
    return frame.x.contains(peak.mz) &&
           (peak.status == PeakStatus::Used || peak.status == PeakStatus::Excluded || showsDetail(frame));
}

std::vector<std::size_t> SpectrumPainter::shownPeaks(const Frame& frame) const {
    std::vector<std::size_t> shown;
    for (std::size_t i = 0; i < m_view.peaks().size(); ++i) {
        if (isShown(m_view.peaks()[i], frame))
            shown.push_back(i);
    }
    return shown;
}

void SpectrumPainter::paintTrace(QPainter& painter, const Frame& frame) const {
    // The file's points are drawn where the internal calibration puts them.
    Frame uncalibrated = frame;
    uncalibrated.x = {m_view.uncalibrated(frame.x.low), m_view.uncalibrated(frame.x.high)};
    const bool onScreen =
        painter.paintEngine()->type() == QPaintEngine::Raster && !painter.transform().isScaling();
    const double scale = onScreen ? painter.device()->devicePixelRatioF() : 3;
    const QPolygonF line =
        m_trace.outline(uncalibrated, std::max(1, static_cast<int>(frame.rect.width() * scale)));
    // A wide, smoothed line through thousands of zigzags takes Qt a tenth of a second; a hairline takes none.
    QPen pen = flatPen(m_theme.trace, onScreen ? 1 : 0.5);
    pen.setCosmetic(painter.paintEngine()->type() == QPaintEngine::Raster);
    painter.setRenderHint(QPainter::Antialiasing, toDouble(line.size()) < frame.rect.width() * scale);
    painter.setPen(pen);
    painter.drawPolyline(line);
    painter.setRenderHint(QPainter::Antialiasing);
}

void SpectrumPainter::paintThreshold(QPainter& painter, const Frame& frame, double threshold) const {
    constexpr int steps = 150;
    QPolygonF line;
    for (int step = 0; step <= steps; ++step) {
        const double mz = std::lerp(frame.x.low, frame.x.high, toDouble(step) / steps);
        line.append({frame.pixelX(mz), frame.pixelY(thresholdAt(mz, threshold))});
    }
    painter.setPen(flatPen(m_theme.selection, 1, Qt::DashLine));
    painter.drawPolyline(line);
}

void SpectrumPainter::paintEnvelope(QPainter& painter, const Frame& frame, std::size_t index) const {
    const Peak& peak = m_view.peaks()[index];
    const PeakRole& role = m_view.roles[index];
    if (peak.kind == Peak::Kind::Average || m_view.result->settings.massType == MassType::Average)
        return;
    const std::vector<double> heights =
        isotopeEnvelope(role.match->peptide.stretch.of(role.hit->protein.sequence));
    const double firstMz = role.hit->calibration.measured(m_view.result->exactMz(role.match->peptide));
    const double sigmaDa = (peak.widthDa > 0 ? peak.widthDa : peak.mz / 15000) / fwhmPerSigma;
    const double baseline = topOf(peak) - peak.intensity;
    QPolygonF line;
    for (std::size_t isotope = 0; isotope < heights.size(); ++isotope) {
        for (int step = -12; step <= 12; ++step) {
            const double offsetDa = std::clamp(step * sigmaDa / 4, -0.5, 0.5);
            const double height =
                peak.intensity * heights[isotope] / heights[0] * std::exp(-0.5 * square(offsetDa / sigmaDa));
            line.append({frame.pixelX(firstMz + toDouble(isotope) * isotopeSpacingDa + offsetDa),
                         frame.pixelY(baseline + height)});
        }
    }
    const QColor colour = m_theme.ofRole(role);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colour, 45));
    painter.drawPolygon(line);
    painter.setPen(flatPen(colour, 1, Qt::DotLine));
    painter.drawPolyline(line);
}

void SpectrumPainter::paintPeak(QPainter& painter, const Frame& frame, std::size_t index) const {
    const Peak& peak = m_view.peaks()[index];
    const PeakRole& role = m_view.roles[index];
    const QPointF top(frame.pixelX(peak.mz), frame.pixelY(topOf(peak)));
    const bool isUsed = peak.status == PeakStatus::Used;
    const QColor colour = isUsed && !m_view.isSearched() ? m_theme.ink : m_theme.ofRole(role);
    painter.setPen(flatPen(colour, role.hit || role.stray ? 1.6 : 1, isUsed ? Qt::SolidLine : Qt::DotLine));
    painter.drawLine(QPointF(top.x(), frame.rect.bottom()), top);
    const QPointF marker = top - QPointF(0, markerLiftPx);
    paintRoleMarker(painter, marker, role, m_theme);
    if (peak.status == PeakStatus::Excluded)
        painter.drawLines(
            QList{QLineF(-3, -3, 3, 3).translated(marker), QLineF(-3, 3, 3, -3).translated(marker)});
}

void SpectrumPainter::paintSelection(QPainter& painter, const Frame& frame,
                                     const SpectrumMarks& marks) const {
    for (const auto peak : {marks.selectedPeak, marks.measuredPeak}) {
        if (peak)
            painter.fillRect(
                QRectF(frame.pixelX(m_view.peaks()[*peak].mz) - 4, frame.rect.top(), 8, frame.rect.height()),
                withAlpha(m_theme.selection, 55));
    }
}

QString SpectrumPainter::distanceText(std::size_t from, std::size_t to) const {
    const double higherMz = std::max(m_view.peaks()[from].mz, m_view.peaks()[to].mz);
    const double distanceDa = std::abs(m_view.peaks()[to].mz - m_view.peaks()[from].mz);
    QStringList names;
    for (const std::string& name : explainDifference(distanceDa, 0.01 + 25 * ppm * higherMz))
        names.append(toQt(name));
    return QStringLiteral("Δ %1 Da").arg(distanceDa, 0, 'f', 3) +
           (names.isEmpty() ? QString() : QStringLiteral(": ") + names.join(u", "));
}

std::optional<QRectF> SpectrumPainter::paintDistance(QPainter& painter, const Frame& frame,
                                                     const SpectrumMarks& marks) const {
    if (!marks.selectedPeak || !marks.measuredPeak)
        return std::nullopt;
    const double from = frame.pixelX(m_view.peaks()[*marks.selectedPeak].mz);
    const double to = frame.pixelX(m_view.peaks()[*marks.measuredPeak].mz);
    const QString text = distanceText(*marks.selectedPeak, *marks.measuredPeak);
    QRectF box(0, frame.rect.top() + 1, QFontMetricsF(painter.font()).horizontalAdvance(text) + 8,
               QFontMetricsF(painter.font()).height());
    box.moveLeft(std::max(frame.rect.left(),
                          std::min((from + to - box.width()) / 2, frame.rect.right() - box.width())));
    const double y = box.bottom() + 3;
    painter.fillRect(box, m_theme.paper);
    painter.setPen(flatPen(m_theme.selection, 1.3));
    painter.drawLines(QList<QLineF>{{from, y, to, y}, {from, y - 3, from, y + 3}, {to, y - 3, to, y + 3}});
    painter.drawText(box, Qt::AlignCenter, text);
    return box.united(QRectF(QPointF(from, y - 3), QPointF(to, y + 3)).normalized());
}

double SpectrumPainter::drawnTopPx(const Frame& frame, double leftPx, double rightPx) const {
    const MassRange mz{frame.valueX(leftPx), frame.valueX(rightPx)};
    double topPx = frame.rect.bottom();
    if (showsTrace()) {
        const std::vector<double>& points = m_view.sample.spectrum->points.mz;
        const double highest = m_trace
                                   .extremes(lowerIndex(points, m_view.uncalibrated(mz.low)),
                                             lowerIndex(points, m_view.uncalibrated(mz.high)))
                                   .highest;
        topPx = frame.pixelY(std::max(0.0, highest)) - 1;
    }
    const PeakList& peaks = m_view.peaks();
    for (std::size_t i = lowerIndex(peaks, mz.low, &Peak::mz); i < peaks.size() && peaks[i].mz <= mz.high;
         ++i) {
        const bool hasMarker =
            m_view.roles[i].hit || m_view.roles[i].stray || peaks[i].status == PeakStatus::Excluded;
        if (isShown(peaks[i], frame))
            topPx = std::min(topPx, frame.pixelY(topOf(peaks[i])) - (hasMarker ? 2 * markerLiftPx - 1 : 1));
    }
    return topPx;
}

QString SpectrumPainter::nameOfPeak(std::size_t peak) const {
    constexpr qsizetype longest = 24;
    const auto own = m_view.assignments.find(peak);
    return own != m_view.assignments.end() ? toQt(own->second.label).left(longest)
                                           : markerAt(*m_view.result, peak);
}

QStringList SpectrumPainter::labelOfPeak(std::size_t peak, PeakLabels labels, bool inDetail) const {
    const PeakRole& role = m_view.roles[peak];
    QStringList above{nameOfPeak(peak)};
    const bool namesPeptide = role.match && (inDetail || labels != PeakLabels::Mz);
    if (namesPeptide) {
        const Stretch stretch = role.match->peptide.stretch;
        above.append(labels == PeakLabels::Residues
                         ? QStringLiteral("%1–%2").arg(stretch.begin + 1).arg(stretch.end)
                         : toQt(stretch.of(role.hit->protein.sequence)));
    }
    above.removeAll(QString());
    QStringList lines{above.join(u": "), namesPeptide && !inDetail ? QString()
                                                                   : QString::number(m_view.peaks()[peak].mz,
                                                                                     'f', inDetail ? 3 : 2)};
    lines.removeAll(QString());
    return lines;
}

void SpectrumPainter::paintIntactForms(QPainter& painter, const Frame& frame) const {
    const std::optional<IntactFindings>& intact = m_view.result->intact;
    if (!intact || intact->accession.empty())
        return;
    std::vector<double> massesDa{intact->chainDa};
    for (const IntactMass& mass : intact->masses)
        massesDa.push_back(mass.forms.empty() ? intact->chainDa : mass.forms.front().massDa);
    constexpr double tickPx = 9;
    painter.setPen(QPen(m_theme.selection, 2));
    for (const double massDa : massesDa) {
        for (const int charge : {1, 2}) {
            if (const double x = frame.pixelX(massDa / charge + protonDa);
                x > frame.rect.left() && x < frame.rect.right())
                painter.drawLine(QLineF(x, frame.rect.bottom() - tickPx, x, frame.rect.bottom()));
        }
    }
}

std::vector<QRectF> SpectrumPainter::paintLabels(QPainter& painter, const Frame& frame,
                                                 const SpectrumMarks& marks,
                                                 std::vector<QRectF> taken) const {
    constexpr std::size_t mostTried = 400;

    constexpr double mostLiftPx = 5;
    std::vector<std::size_t> order = shownPeaks(frame);
    std::erase_if(order, [&](std::size_t i) {
        const PeakStatus status = m_view.peaks()[i].status;
        return status != PeakStatus::Used && status != PeakStatus::Excluded && i != marks.selectedPeak;
    });
    const auto priority = [&](std::size_t i) {
        return std::tuple(i == marks.selectedPeak, !nameOfPeak(i).isEmpty(), m_view.peaks()[i].intensity);
    };
    std::ranges::sort(order, std::greater{}, priority);
    order.resize(std::min(order.size(), mostTried));
    std::vector<QPointF> tops;
    for (const std::size_t i : order)
        tops.emplace_back(frame.pixelX(m_view.peaks()[i].mz),
                          frame.pixelY(topOf(m_view.peaks()[i])) - 2 * markerLiftPx + 1);

    const QFontMetricsF metrics(painter.font());
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        const PeakRole& role = m_view.roles[order[rank]];
        const QStringList lines = labelOfPeak(order[rank], marks.labels, showsDetail(frame));
        QRectF box({}, QSizeF(std::max(metrics.horizontalAdvance(lines.front()),
                                       metrics.horizontalAdvance(lines.back())) +
                                  4,
                              metrics.height() * toDouble(lines.size())));
        box.moveLeft(std::max(frame.rect.left() + 2,
                              std::min(tops[rank].x() - box.width() / 2, frame.rect.right() - box.width())));
        box.moveBottom(std::min(tops[rank].y(), drawnTopPx(frame, box.left() - 2, box.right() + 2)));
        const bool isSelected = order[rank] == marks.selectedPeak;
        // Lifted over a taller neighbour, a label would seem to be that one's. Its own isotopes are no such.
        const double ownTopPx =
            std::min(tops[rank].y(), drawnTopPx(frame, frame.pixelX(m_view.peaks()[order[rank]].mz - 0.3),
                                                frame.pixelX(envelopeEndMz(m_view.peaks(), order[rank]))));
        if (box.top() < frame.rect.top() - 1 || (box.bottom() < ownTopPx - mostLiftPx && !isSelected) ||
            std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
            continue;
        // The threshold's line and the selection's band pass behind it.
        painter.fillRect(box, withAlpha(m_theme.paper, 225));
        painter.setPen(role.hit || role.stray ? m_theme.ofRole(role) : m_theme.faintInk);
        painter.drawText(box, Qt::AlignCenter, lines.join(u'\n'));
        taken.push_back(box);
    }
    return taken;
}

std::vector<QRectF> SpectrumPainter::paintMeasured(QPainter& painter, const Frame& frame,
                                                   const SpectrumMarks& marks) const {
    const FrameScope scope(painter, frame);
    paintSelection(painter, frame, marks);
    std::vector<std::size_t> shown = shownPeaks(frame);
    for (const std::size_t peak : shown) {
        if (m_view.roles[peak].match && showsDetail(frame))
            paintEnvelope(painter, frame, peak);
    }
    if (showsTrace())
        paintTrace(painter, frame);
    if (marks.threshold > 0)
        paintThreshold(painter, frame, marks.threshold);

    // Explained peaks are drawn last, and of a crowded list only the tallest of each pixel.
    const auto rank = [&](std::size_t peak) {
        return std::pair(m_view.roles[peak].kind < PeakRole::Kind::Unmatched, m_view.peaks()[peak].intensity);
    };
    std::ranges::sort(shown, std::greater{}, rank);
    std::set<long> columns;
    std::erase_if(shown, [&](std::size_t peak) {
        return !rank(peak).first &&
               !columns.insert(std::lround(frame.pixelX(m_view.peaks()[peak].mz))).second;
    });
    std::for_each(shown.rbegin(), shown.rend(), [&](std::size_t peak) { paintPeak(painter, frame, peak); });

    for (const FragmentResult& fragments : m_view.result->fragments) {
        const Match* match = fragments.peak ? m_view.roles[*fragments.peak].match : nullptr;
        paintFragmentMark(
            painter,
            {frame.pixelX(fragments.peak ? m_view.peaks()[*fragments.peak].mz : fragments.precursorMz),
             frame.rect.bottom() - 7},
            match && match->isConfirmed(), m_theme);
    }
    const std::optional<QRectF> distance = paintDistance(painter, frame, marks);
    paintIntactForms(painter, frame);
    return paintLabels(painter, frame, marks, distance ? std::vector{*distance} : std::vector<QRectF>());
}

void SpectrumPainter::paintOverview(QPainter& painter, const Frame& frame, MassRange shownMz) const {
    const FrameScope scope(painter, frame);
    painter.fillRect(frame.rect, withAlpha(m_theme.grid, 110));
    if (showsTrace())
        paintTrace(painter, frame);
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const std::size_t peak : shownPeaks(frame)) {
        const double x = frame.pixelX(m_view.peaks()[peak].mz);
        painter.setPen(QPen(m_view.roles[peak].hit ? m_theme.ofRole(m_view.roles[peak]) : m_theme.trace, 0));
        painter.drawLine(QLineF(x, frame.rect.bottom(), x, frame.pixelY(topOf(m_view.peaks()[peak]))));
    }
    const double left = frame.pixelX(shownMz.low);
    painter.setPen(QPen(withAlpha(m_theme.components[0], 170), 0));
    painter.setBrush(withAlpha(m_theme.components[0], shownMz == frame.x ? 0 : 45));
    painter.drawRect(QRectF(left, frame.rect.top() + 1, std::max(3.0, frame.pixelX(shownMz.high) - left - 1),
                            frame.rect.height() - 2));
}

void SpectrumPainter::paintPredicted(QPainter& painter, const Frame& frame,
                                     const SpectrumMarks& marks) const {
    const FrameScope scope(painter, frame);
    paintSelection(painter, frame, marks);
    if (!m_view.hit)
        return;
    const Hit& hit = *m_view.hit;
    float mostDetectable = 1e-9F;
    for (const Peptide& peptide : m_view.predicted)
        mostDetectable = std::max(mostDetectable, peptide.detectability);
    // They hang down as a mirror image, as long as they are likely to be seen.
    const auto lineOf = [&](const Peptide& peptide) {
        const double x = frame.pixelX(hit.calibration.measured(m_view.result->exactMz(peptide)));
        return QLineF(x, frame.rect.top(), x,
                      frame.rect.top() + (frame.rect.height() - 6) *
                                             (0.2 + 0.8 * std::sqrt(std::min(1.0F, peptide.detectability /
                                                                                       mostDetectable))));
    };
    painter.setPen(flatPen(withAlpha(m_theme.trace, 150), 1));
    for (const Peptide& peptide : m_view.predicted) {
        if (frame.x.contains(m_view.result->exactMz(peptide)))
            painter.drawLine(lineOf(peptide));
    }
    for (const PeakRole& role : matchesOf(hit)) {
        painter.setPen(flatPen(m_theme.ofHit(&hit), 1.6));
        painter.drawLine(lineOf(role.match->peptide));
        paintRoleMarker(painter, lineOf(role.match->peptide).p2(), role, m_theme);
    }
}

void SpectrumPainter::paintErrors(QPainter& painter, const Frame& frame, const SpectrumMarks& marks) const {
    const FrameScope scope(painter, frame);
    paintSelection(painter, frame, marks);
    if (!m_view.hit)
        return;
    const auto pointAt = [&](double mz, double errorPpm) {
        return QPointF(frame.pixelX(mz), frame.pixelY(errorPpm));
    };
    const Calibration& drift = m_view.hit->calibration;
    painter.setPen(flatPen(withAlpha(m_theme.ofHit(m_view.hit), 150), 1, Qt::DashLine));
    painter.drawLine(pointAt(frame.x.low, drift.ppmAt(frame.x.low)),
                     pointAt(frame.x.high, drift.ppmAt(frame.x.high)));
    for (const std::size_t peak : shownPeaks(frame)) {
        if (const std::optional<double> errorPpm = m_view.errorPpmOf(peak))
            paintRoleMarker(painter, pointAt(m_view.peaks()[peak].mz, *errorPpm), m_view.roles[peak],
                            m_theme);
    }
}

} // namespace whorl::ui
