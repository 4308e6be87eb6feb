#pragma once

#include "plots/plot_canvas.h"
#include "statistics/digest_statistics.h"

namespace whorl::ui {

/// A model's curve over what a database shows.
class CurvePlot : public PlotCanvas {
    Q_OBJECT

public:
    CurvePlot(const QString& xLabel, const QString& yLabel, bool showsLegend);

    void setCurve(ModelCurve curve);
    [[nodiscard]] const ModelCurve& curve() const { return m_curve; }

protected:
    void rebuild() override;

private:
    ModelCurve m_curve;
};

} // namespace whorl::ui
