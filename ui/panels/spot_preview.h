#pragma once

#include "session/selection.h"

#include <QLabel>
#include <QWidget>

namespace whorl::ui {

class SpectrumPlot;

/// The selected spot's verdict and spectrum, for reviewing a plate without leaving it.
class SpotPreview : public QWidget {
    Q_OBJECT

public:
    explicit SpotPreview(const Selection& selection);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reload();

    const Selection& m_selection;
    QLabel* m_verdict;
    SpectrumPlot* m_plot;
};

} // namespace whorl::ui
