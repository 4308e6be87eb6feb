#pragma once

#include "plots/significance_plot.h"
#include "session/session.h"

class QLabel;

namespace whorl::ui {

/// The histogram of scores, and three checks of it: a decoy search, a simulation and the published scores.
class SignificancePanel : public QWidget {
    Q_OBJECT

public:
    explicit SignificancePanel(Session& session);

    [[nodiscard]] SignificancePlot* plot() const { return m_plot; }

private:
    void reload();
    void searchDecoys();
    void chooseSimulation();
    void simulate();

    Session& m_session;
    SignificancePlot* m_plot;
    QLabel* m_summary;
    QWidget* m_buttons;
    SimulationSettings m_simulation;
};

} // namespace whorl::ui
