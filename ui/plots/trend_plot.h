#pragma once

#include "plots/plot_canvas.h"

namespace whorl::ui {

/// One measure of the standards over time, with its limits.
class TrendPlot : public PlotCanvas {
    Q_OBJECT

public:
    struct Point {
        double secondsSince1970 = 0;
        double value = 0;
        bool passes = true;
    };

    TrendPlot();
    void setTrend(QString title, std::vector<Point> points, std::vector<double> limits);

protected:
    void rebuild() override;

private:
    QString m_title;
    std::vector<Point> m_points;
    std::vector<double> m_limits;
};

} // namespace whorl::ui
