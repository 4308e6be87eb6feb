#include "plots/curve_plot.h"

#include <qcustomplot.h>

namespace whorl::ui {

CurvePlot::CurvePlot(const QString& xLabel, const QString& yLabel, bool showsLegend) {
    setAccessibleName(xLabel);
    setMinimumSize(240, 170);
    plot().xAxis->setLabel(xLabel);
    plot().yAxis->setLabel(yLabel);
    plot().xAxis->ticker()->setTickCount(4);
    plot().legend->setVisible(showsLegend);
    refresh();
}

void CurvePlot::setCurve(ModelCurve curve) {
    m_curve = std::move(curve);
    refresh();
}

void CurvePlot::rebuild() {
    plot().clearPlottables();
    if (m_curve.x.size() < 2)
        return;
    const auto asList = [](const std::vector<double>& values) {
        return QVector<double>(values.begin(), values.end());
    };
    auto* observed = new QCPBars(plot().xAxis, plot().yAxis);
    observed->setName(tr("Database"));
    observed->setData(asList(m_curve.x), asList(m_curve.observed), true);
    observed->setWidth(m_curve.x[1] - m_curve.x[0]);
    observed->setPen(Qt::NoPen);
    observed->setBrush(withAlpha(theme().trace, 140));
    QCPGraph* model = plot().addGraph();
    model->setName(tr("Model"));
    model->setData(asList(m_curve.x), asList(m_curve.model), true);
    model->setPen({theme().components[0], 1.6});
    plot().xAxis->setRange(0, m_curve.x.back());
    plot().yAxis->setRange(
        0, 1.1 * std::max({1e-9, std::ranges::max(m_curve.observed), std::ranges::max(m_curve.model)}));
}

} // namespace whorl::ui
