#pragma once

#include "session/session.h"

#include <QTabWidget>
#include <QWidget>

namespace whorl::ui {

class CoveragePanel;
class HitsPanel;
class PeaksPanel;
class Picture;
class SpectrumPlot;

/// One spectrum: the verdict, the plot, the hits and the details, all on one selection.
class SpectrumPage : public QWidget {
    Q_OBJECT

public:
    explicit SpectrumPage(Session& session);

    [[nodiscard]] SpectrumPlot* plot() const { return m_plot; }
    [[nodiscard]] CoveragePanel* coverage() const { return m_coverage; }
    [[nodiscard]] Picture* significance() const { return m_significance; }
    [[nodiscard]] Picture* fragments() const { return m_fragments; }
    [[nodiscard]] PeaksPanel* peaks() const { return m_peaks; }

    [[nodiscard]] HitsPanel* hits() const { return m_hits; }
    [[nodiscard]] QWidget* proteinsPane() const { return m_proteinsPane; }
    [[nodiscard]] QTabWidget* detailsPane() const { return m_detailsPane; }

private:
    void connectPlot();

    Session& m_session;
    SpectrumPlot* m_plot;
    CoveragePanel* m_coverage;
    PeaksPanel* m_peaks;
    HitsPanel* m_hits;
    Picture* m_significance = nullptr;
    Picture* m_fragments = nullptr;

    QWidget* m_proteinsPane = nullptr;
    QTabWidget* m_detailsPane = nullptr;
};

} // namespace whorl::ui
