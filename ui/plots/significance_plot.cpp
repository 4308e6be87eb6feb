#include "plots/significance_plot.h"

#include "base/numeric.h"
#include "scoring/scores.h"

#include <qcustomplot.h>

namespace whorl::ui {

struct SignificancePlot::Bins {
    double first = 0;
    double width = 1;
    int count = 0;

    [[nodiscard]] double edge(int bin) const { return first + bin * width; }

    /// `valueOf(low, high)` for each bin, against its centre. A log axis cannot show what is not above 0.
    [[nodiscard]] QVector<QCPGraphData> series(const std::function<double(double, double)>& valueOf) const {
        QVector<QCPGraphData> points;
        for (int bin = 0; bin < count; ++bin) {
            if (const double value = valueOf(edge(bin), edge(bin + 1)); value > 0)
                points.append({edge(bin) + width / 2, value});
        }
        return points;
    }

    [[nodiscard]] QVector<QCPGraphData> histogram(const std::vector<double>& scores,
                                                  double weight = 1) const {
        return series([&](double low, double high) {
            return weight * toDouble(std::ranges::count_if(
                                scores, [&](double score) { return score >= low && score < high; }));
        });
    }
};

namespace {

constexpr double lowestCount = 0.002;

QCPGraph* addSeries(QCustomPlot& plot, const QString& name, const QVector<QCPGraphData>& points,
                    const QPen& pen) {
    QCPGraph* graph = plot.addGraph();
    graph->setName(name);
    graph->data()->set(points, true);
    graph->setPen(pen);
    return graph;
}

void addMarkers(QCustomPlot& plot, const QString& name, const QVector<QCPGraphData>& points,
                QCPScatterStyle::ScatterShape shape, const QColor& colour) {
    QCPGraph* graph = addSeries(plot, name, points, {colour, 1.4});
    graph->setLineStyle(QCPGraph::lsNone);
    graph->setScatterStyle({shape, 6});
}

} // namespace

SignificancePlot::SignificancePlot(QWidget* parent) : PlotCanvas(parent) {
    setObjectName(QStringLiteral("significancePlot"));
    setAccessibleName(tr("Scores against chance"));
    setMinimumHeight(110);
    plot().yAxis->setScaleType(QCPAxis::stLogarithmic);
    const auto ticker = QSharedPointer<QCPAxisTickerLog>::create();
    ticker->setTickCount(6);
    plot().yAxis->setTicker(ticker);
    plot().yAxis->setLabel(tr("Proteins"));
    plot().xAxis->setLabel(tr("Score"));
    plot().xAxis->grid()->setVisible(false);
    plot().legend->setVisible(true);
    plot().axisRect()->setMinimumMargins({10, 20, 12, 10});
    plot().axisRect()->insetLayout()->setMargins({0, 0, 0, 0});
    refresh();
}

void SignificancePlot::setView(const ResultView& view) {
    const Round* before = round();
    const auto keptAlive = std::exchange(m_view, view);
    if (round() != before) {
        m_decoyScores.clear();
        m_simulation = {};
    }
    if (isVisible())
        refresh();
}

void SignificancePlot::setDecoyScores(std::vector<double> scores) {
    m_decoyScores = std::move(scores);
    refresh();
}

void SignificancePlot::setSimulation(Simulation simulation) {
    m_simulation = std::move(simulation);
    refresh();
}

const Round* SignificancePlot::round() const {
    const Round* own = m_view.hit ? &m_view.result->rounds[m_view.hit->round] : nullptr;
    return own && !own->scores.empty() ? own : nullptr;
}

bool SignificancePlot::hasWholeScores() const {
    return scoreInfo(m_view.result->settings.score).isWholeNumber;
}

double SignificancePlot::threshold() const {
    return round()->null.criticalScore(m_view.result->settings.alpha, hasWholeScores());
}

QStringList SignificancePlot::seriesNames() const {
    QStringList names;
    for (int i = 0; i < plot().plottableCount(); ++i)
        names.append(plot().plottable(i)->name());
    return names;
}

SignificancePlot::Bins SignificancePlot::chooseBins() const {
    // A strong hit lies so far out that it would squeeze the rest into one bar; it gets an arrow instead.
    constexpr int binsUpToThreshold = 14;
    const double highestShown = std::min(threshold(), round()->scores.back() + 1e4);
    const double low = std::min(round()->scores.back(), highestShown - 1e-3);
    const double reach = std::max(highestShown - low, std::min(3 / round()->null.tailDecay, 1e4));
    const double high =
        std::clamp(round()->scores.front() + 0.15 * reach, low + 1.7 * reach, low + 2.4 * reach);
    if (hasWholeScores())
        return {std::round(low) - 0.5, 1, std::min(600, static_cast<int>(high - low) + 3)};
    const double width = reach / binsUpToThreshold;
    return {low, width, static_cast<int>((high - low) / width) + 1};
}

void SignificancePlot::addSimulation(const Bins& bins) {
    const NullCurve& null = round()->null;
    const double shift = hasWholeScores() ? 0.5 : 0;
    const auto bestInBin = [&](double low, double high) {
        return chanceProbability(null.expect(low + shift)) - chanceProbability(null.expect(high + shift));
    };
    addSeries(plot(), tr("Best of a search: model"), bins.series(bestInBin),
              {theme().components[1], 1.4, Qt::DashLine});
    addMarkers(plot(), tr("Best of a search: simulated"),
               bins.histogram(m_simulation.bestScores, 1 / toDouble(m_simulation.bestScores.size())),
               QCPScatterStyle::ssSquare, theme().components[1]);
}

void SignificancePlot::rebuild() {
    plot().clearPlottables();
    if (!round())
        return;
    const Bins bins = chooseBins();
    auto* bars = new QCPBars(plot().xAxis, plot().yAxis);
    bars->setName(tr("Best candidates"));
    bars->setWidth(0.9 * bins.width);
    bars->setBaseValue(lowestCount);
    bars->setPen(Qt::NoPen);
    bars->setBrush(withAlpha(theme().trace, 130));
    double highest = 3;
    for (const QCPGraphData& bin : bins.histogram(round()->scores)) {
        bars->addData(bin.key, bin.value);
        highest = std::max(highest, bin.value);
    }
    const double shift = hasWholeScores() ? 0.5 : 0;
    const NullCurve& null = round()->null;
    const QVector<QCPGraphData> expected = bins.series([&](double low, double high) {
        return null.knots.empty() || low + shift < null.knots.front().score
                   ? 0
                   : round()->shownShare * (null.expect(low + shift) - null.expect(high + shift));
    });
    addSeries(plot(), tr("Expected by chance"), expected, {theme().ink, 1.6});
    for (const QCPGraphData& bin : expected)
        highest = std::max(highest, bin.value);
    if (!m_decoyScores.empty())
        addMarkers(plot(), tr("Decoy search"), bins.histogram(m_decoyScores), QCPScatterStyle::ssCross,
                   theme().components[2]);
    if (!m_simulation.bestScores.empty())
        addSimulation(bins);
    plot().xAxis->setRange(bins.first - bins.width / 2, bins.edge(bins.count));
    plot().yAxis->setRange(lowestCount, 2.5 * highest);
}

void SignificancePlot::paintOver(QPainter& painter) {
    if (!round())
        return;
    const Frame frame = frameOf(plot().axisRect());
    const QFontMetricsF metrics(painter.font());
    painter.setRenderHint(QPainter::Antialiasing);
    const double thresholdX = frame.pixelX(threshold() - (hasWholeScores() ? 0.5 : 0));
    const QString thresholdText =
        tr("Significant from %1").arg(QString::number(threshold(), 'f', hasWholeScores() ? 0 : 1));
    painter.setPen(QPen(theme().selection, 1.3, Qt::DashLine));
    painter.drawLine(QLineF(thresholdX, frame.rect.top(), thresholdX, frame.rect.bottom()));
    painter.drawText(QPointF(std::max(2.0, thresholdX - metrics.horizontalAdvance(thresholdText) / 2),
                             frame.rect.top() - 4),
                     thresholdText);

    const double score = m_view.hit->score;
    const double x = std::clamp(frame.pixelX(score), frame.rect.left() + 1, frame.rect.right() - 1);
    const double y = frame.rect.bottom() - 0.25 * frame.rect.height();
    const bool isBeyond = score > frame.x.high;
    const QColor colour = theme().ofHit(m_view.hit);
    painter.setPen(QPen(colour, 2));
    painter.setBrush(colour);
    if (isBeyond) {
        painter.drawLine(QLineF(x - 34, y + 6, x - 6, y + 6));
        painter.drawPolygon(QPolygonF({{-1, 0}, {-8, -3.5}, {-8, 3.5}}).translated(x, y + 6));
    } else {
        painter.drawLine(QLineF(x, y, x, frame.rect.bottom()));
        painter.drawEllipse(QPointF(x, y + 3), 3, 3);
    }
    painter.setFont(plotFont(true));
    const QString text = tr("This hit: %1").arg(QString::number(score, 'f', hasWholeScores() ? 0 : 1));
    QRectF box = QFontMetricsF(painter.font()).boundingRect(text).adjusted(-3, 0, 3, 0);
    box.moveBottomLeft(
        {std::max(frame.rect.left() + 2, std::min(x - box.width() / 2, frame.rect.right() - box.width())),
         y - 2});
    painter.fillRect(box, withAlpha(theme().paper, 220));
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace whorl::ui
