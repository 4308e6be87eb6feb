#pragma once

#include "plots/plot_canvas.h"
#include "ranking/simulation.h"
#include "session/result_view.h"

namespace whorl::ui {

/// The candidates' scores against what chance gives, with the threshold and the selected hit.
class SignificancePlot : public PlotCanvas {
    Q_OBJECT

public:
    explicit SignificancePlot(QWidget* parent = nullptr);

    /// Clears the overlays.
    void setView(const ResultView& view);
    /// The candidates' scores in a search of shuffled sequences.
    void setDecoyScores(std::vector<double> scores);
    void setSimulation(Simulation simulation);

    /// The round that scored the selected hit; null if there is none.
    [[nodiscard]] const Round* round() const;
    /// The lowest significant score.
    [[nodiscard]] double threshold() const;
    /// The names of what is drawn, as the legend has them.
    [[nodiscard]] QStringList seriesNames() const;

    [[nodiscard]] QSize exportSize() const override { return size().expandedTo({600, 300}); }

protected:
    void rebuild() override;
    void paintOver(QPainter& painter) override;

private:
    struct Bins;

    [[nodiscard]] bool hasWholeScores() const;
    [[nodiscard]] Bins chooseBins() const;
    void addSimulation(const Bins& bins);

    ResultView m_view;
    std::vector<double> m_decoyScores;
    Simulation m_simulation;
};

} // namespace whorl::ui
