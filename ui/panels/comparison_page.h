#pragma once

#include "models/rows_model.h"
#include "plots/comparison_plot.h"
#include "session/session.h"

class QCheckBox;
class QLabel;
class QPushButton;

namespace whorl::ui {

class Table;

/// The selected spectra in one plot, and the peaks in which they differ.
class ComparisonPage : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonPage(Session& session);

    void setSampleIds(std::vector<int> ids);
    [[nodiscard]] ComparisonPlot* plot() const { return m_plot; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reload();
    void present(std::shared_ptr<const Comparison> comparison);

    Session& m_session;
    std::vector<int> m_ids;
    std::shared_ptr<const Comparison> m_comparison;
    ComparisonPlot* m_plot;
    RowsModel* m_model;
    Table* m_table;
    QLabel* m_headline;
    QLabel* m_remark;
    QCheckBox* m_aligns;
    QPushButton* m_average;
};

} // namespace whorl::ui
