#include "plots/trend_plot.h"

#include <qcustomplot.h>

namespace whorl::ui {

TrendPlot::TrendPlot() {
    setObjectName(QStringLiteral("trend"));
    setAccessibleName(tr("Trend of the standards"));
    setMinimumSize(300, 200);
    const auto days = QSharedPointer<QCPAxisTickerDateTime>::create();
    days->setDateTimeFormat(QStringLiteral("yyyy-MM-dd"));
    plot().xAxis->setTicker(days);
}

void TrendPlot::setTrend(QString title, std::vector<Point> points, std::vector<double> limits) {
    m_title = std::move(title);
    m_points = std::move(points);
    m_limits = std::move(limits);
    refresh();
}

void TrendPlot::rebuild() {
    constexpr double daySeconds = 86400;
    plot().clearPlottables();
    plot().yAxis->setLabel(m_title);
    plot().legend->setVisible(!m_points.empty());
    plot().axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignTop | Qt::AlignLeft);
    if (m_points.empty())
        return;
    for (const bool passes : {true, false}) {
        QCPGraph* graph = plot().addGraph();
        graph->setName(passes ? tr("Passes") : tr("Fails"));
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle({passes ? QCPScatterStyle::ssDisc : QCPScatterStyle::ssCross,
                                QPen(passes ? theme().components[0] : theme().selection, 2), Qt::NoBrush, 7});
        for (const Point& point : m_points) {
            if (point.passes == passes)
                graph->addData(point.secondsSince1970, point.value);
        }
    }
    const QVector<double> ends{m_points.front().secondsSince1970 - daySeconds,
                               m_points.back().secondsSince1970 + daySeconds};
    for (const double limit : m_limits) {
        QCPGraph* line = plot().addGraph();
        line->removeFromLegend();
        line->setPen({theme().faintInk, 1, Qt::DashLine});
        line->setData(ends, {limit, limit}, true);
    }
    plot().yAxis->rescale();
    plot().yAxis->scaleRange(1.2);
    plot().xAxis->setRange(ends.front(), ends.back());
}

} // namespace whorl::ui
