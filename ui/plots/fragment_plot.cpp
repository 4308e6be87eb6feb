#include "plots/fragment_plot.h"

#include "base/numeric.h"
#include "system/qt_text.h"
#include "widgets/controls.h"

#include <qcustomplot.h>

namespace whorl::ui {
namespace {

constexpr int ladderHeightPx = 30;

bool isPlainLadderIon(const FragmentIon& ion) {
    return ion.change == FragmentIon::Change::None && ion.series <= FragmentIon::Series::B;
}

} // namespace

FragmentPlot::FragmentPlot() {
    setObjectName(QStringLiteral("fragmentPlot"));
    setAccessibleName(tr("MS/MS spectrum"));
    setMinimumHeight(120);
    QCPLayoutGrid& grid = *plot().plotLayout();
    grid.clear();
    grid.setRowSpacing(0);
    for (QCPAxisRect** area : {&m_ions, &m_errors}) {
        *area = new QCPAxisRect(&plot());
        grid.addElement(grid.rowCount(), 0, *area);
        (*area)->setAutoMargins(QCP::msNone);
        (*area)->setMinimumSize(50, 24);
        for (QCPAxis* axis : (*area)->axes()) {
            axis->setLayer(QStringLiteral("grid"));
            axis->grid()->setVisible(false);
        }
    }
    m_ions->setMargins({52, ladderHeightPx, 12, 3});
    m_ions->axis(QCPAxis::atBottom)->setTicks(false);
    m_ions->axis(QCPAxis::atLeft)->setTicks(false);
    m_errors->setMargins({52, 3, 12, QFontMetrics(plotFont()).height() + 7});
    m_errors->axis(QCPAxis::atLeft)->setLabel(QStringLiteral("Da"));
    grid.setRowStretchFactors({7, 2});
    refresh();
}

void FragmentPlot::setSpectrum(const FragmentResult& spectrum, const PeptideHit* hit,
                               const DigestSettings& digest) {
    m_peaks = spectrum.peaks;
    m_hit = hit ? std::optional(*hit) : std::nullopt;
    m_annotations = hit ? annotate(spectrum, *hit, digest) : std::vector<AnnotatedPeak>();
    setAccessibleDescription(hit ? toQt(hit->sequence()) : QString());
    setWholeMz({30, std::max(200.0, spectrum.precursorMz)});
}

Frame FragmentPlot::mzFrame() const {
    return frameOf(m_ions);
}

void FragmentPlot::rebuild() {
    double highest = 1e-9;
    for (std::size_t i = 0; i < m_peaks.size(); ++i)
        highest = shownMz().contains(m_peaks.mz[i]) ? std::max(highest, m_peaks.intensity[i]) : highest;
    double farthestDa = 0.02;
    for (const AnnotatedPeak& annotated : m_annotations)
        farthestDa = std::max(farthestDa, std::abs(annotated.errorDa));
    const double unitDa = farthestDa < 0.1 ? 0.01 : 0.1;
    const double tickDa = unitDa * std::ceil(farthestDa / unitDa - 1e-9);
    auto ticks = QSharedPointer<QCPAxisTickerText>::create();
    ticks->setTicks({-tickDa, tickDa}, {QString::number(-tickDa), QString::number(tickDa)});
    m_errors->axis(QCPAxis::atLeft)->setTicker(ticks);
    m_errors->axis(QCPAxis::atLeft)->setRange(-1.3 * tickDa, 1.3 * tickDa);
    m_ions->axis(QCPAxis::atLeft)->setRange(0, 1.25 * highest);
    for (QCPAxisRect* area : {m_ions, m_errors})
        area->axis(QCPAxis::atBottom)->setRange(shownMz().low, shownMz().high);
}

QColor FragmentPlot::colourOf(const FragmentIon& ion) const {
    if (ion.series == FragmentIon::Series::Y)
        return theme().components[0];
    return ion.series <= FragmentIon::Series::A ? theme().contaminant : theme().components[1];
}

void FragmentPlot::paintLadder(QPainter& painter, const QRectF& strip) const {
    const std::string_view sequence = m_hit->sequence();
    const double stepPx = std::min(24.0, strip.width() / toDouble(sequence.size()));
    const double left = strip.center().x() - stepPx * toDouble(sequence.size()) / 2;
    painter.setFont(plotFont(true));
    for (std::uint32_t i = 0; i < sequence.size(); ++i) {
        const auto site = std::ranges::find(m_hit->sites, i, &ModifiedSite::offset);
        const bool isModified = site != m_hit->sites.end();
        painter.setPen(isModified ? theme().selection : theme().ink);
        painter.drawText(QRectF(left + i * stepPx, strip.top(), stepPx, strip.height()),
                         Qt::AlignCenter | Qt::TextDontClip,
                         QLatin1Char(sequence[i]) + QString::fromLatin1(!isModified      ? ""
                                                                        : site->isPlaced ? "*"
                                                                                         : "?"));
    }
    painter.setFont(plotFont());
    // As is usual, a y ion's mark points up and to the C terminus, and a b ion's down and to the N terminus.
    for (const AnnotatedPeak& annotated : m_annotations) {
        if (!isPlainLadderIon(annotated.ion))
            continue;
        const bool isY = annotated.ion.series == FragmentIon::Series::Y;
        const QPointF bond(left + stepPx * (isY ? annotated.ion.begin : annotated.ion.end),
                           strip.center().y());
        const QPointF corner = bond + QPointF(0, isY ? -10 : 10);
        painter.setPen(QPen(colourOf(annotated.ion), 1.4));
        painter.drawPolyline(QPolygonF({bond, corner, corner + QPointF(stepPx * (isY ? 0.4 : -0.4), 0)}));
    }
}

void FragmentPlot::paintPeaks(QPainter& painter) const {
    const Frame frame = mzFrame();
    const auto stickOf = [&](std::size_t peak) {
        return QLineF(frame.pixelX(m_peaks.mz[peak]), frame.rect.bottom(), frame.pixelX(m_peaks.mz[peak]),
                      frame.pixelY(m_peaks.intensity[peak]));
    };
    painter.setPen(QPen(theme().trace, 1, Qt::SolidLine, Qt::FlatCap));
    for (std::size_t peak = 0; peak < m_peaks.size(); ++peak) {
        if (frame.x.contains(m_peaks.mz[peak]))
            painter.drawLine(stickOf(peak));
    }
    for (const AnnotatedPeak& annotated : m_annotations) {
        painter.setPen(QPen(colourOf(annotated.ion), isPlainLadderIon(annotated.ion) ? 1.8 : 1.2,
                            Qt::SolidLine, Qt::FlatCap));
        if (frame.x.contains(m_peaks.mz[annotated.peak]))
            painter.drawLine(stickOf(annotated.peak));
    }
}

void FragmentPlot::paintLabels(QPainter& painter) const {
    const Frame frame = mzFrame();
    const QFontMetricsF metrics(painter.font());
    std::vector<AnnotatedPeak> order = m_annotations;
    std::ranges::sort(order, std::greater{}, [this](const AnnotatedPeak& each) {
        return std::pair(isPlainLadderIon(each.ion), m_peaks.intensity[each.peak]);
    });
    std::vector<QRectF> taken;
    for (const AnnotatedPeak& annotated : order) {
        const QString text = toQt(annotated.ion.label(m_hit->sequence()));
        QRectF box(0, 0, metrics.horizontalAdvance(text) + 2, metrics.height() - 2);
        box.moveCenter({frame.pixelX(m_peaks.mz[annotated.peak]), 0});
        // A label goes above the taller peaks that it would cross.
        double top = 0;
        for (std::size_t peak = lowerIndex(m_peaks.mz, frame.valueX(box.left()));
             peak < m_peaks.size() && m_peaks.mz[peak] <= frame.valueX(box.right()); ++peak)
            top = std::max(top, m_peaks.intensity[peak]);
        box.moveBottom(frame.pixelY(top) - 1);
        const bool isAdrift = frame.pixelY(m_peaks.intensity[annotated.peak]) - box.bottom() >
                              (isPlainLadderIon(annotated.ion) ? 2 : 1) * box.height();
        if (isAdrift || !frame.x.contains(m_peaks.mz[annotated.peak]) ||
            std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
            continue;
        painter.setPen(colourOf(annotated.ion));
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
        taken.push_back(box);
    }
}

void FragmentPlot::paintErrors(QPainter& painter) const {
    const Frame frame = frameOf(m_errors);
    painter.save();
    painter.setClipRect(frame.rect);
    painter.setPen(QPen(theme().faintInk, 1, Qt::DashLine));
    painter.drawLine(QLineF(frame.rect.left(), frame.pixelY(m_hit->fit.errorDaAt(frame.x.low)),
                            frame.rect.right(), frame.pixelY(m_hit->fit.errorDaAt(frame.x.high))));
    painter.setPen(Qt::NoPen);
    for (const AnnotatedPeak& annotated : m_annotations) {
        painter.setBrush(colourOf(annotated.ion));
        painter.drawEllipse(
            QPointF(frame.pixelX(m_peaks.mz[annotated.peak]), frame.pixelY(annotated.errorDa)), 2, 2);
    }
    painter.restore();
}

void FragmentPlot::paintOver(QPainter& painter) {
    painter.setRenderHint(QPainter::Antialiasing);
    paintPeaks(painter);
    const QRectF ions = mzFrame().rect;
    painter.setPen(theme().faintInk);
    painter.drawText(QRectF(0, frameOf(m_errors).rect.bottom() + 5, ions.left() - 8, 16), Qt::AlignRight,
                     QStringLiteral("m/z"));
    if (m_hit) {
        paintLadder(painter, {ions.left(), ions.top() - ladderHeightPx + 2, ions.width(), ladderHeightPx});
        paintLabels(painter);
        paintErrors(painter);
    }
    paintDrag(painter);
}

bool FragmentPlot::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || m_peaks.empty())
        return ZoomCanvas::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::size_t peak = nearestIndex(m_peaks.mz, mzFrame().valueX(help->pos().x()));
    QString text = QStringLiteral("m/z %1").arg(m_peaks.mz[peak], 0, 'f', 3);
    if (const auto annotated = std::ranges::find(m_annotations, peak, &AnnotatedPeak::peak);
        annotated != m_annotations.end())
        text += QStringLiteral(" · %1 · %2 Da")
                    .arg(toQt(annotated->ion.label(m_hit->sequence())),
                         QString::number(annotated->errorDa, 'f', 3));
    QToolTip::showText(help->globalPos(),
                       std::abs(mzFrame().pixelX(m_peaks.mz[peak]) - help->pos().x()) < 7 ? plainToolTip(text)
                                                                                          : QString(),
                       this);
    return true;
}

} // namespace whorl::ui
