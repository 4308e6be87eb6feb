#pragma once

#include "session/session.h"

#include <QWidget>

namespace whorl::ui {

class CoveragePanel;
class PeaksPanel;
class Picture;
class SpectrumPlot;
class Table;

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

    [[nodiscard]] Table* hitsTable() const { return m_hitsTable; }

private:
    void connectPlot();
    Table* makeHitsTable();

    Session& m_session;
    SpectrumPlot* m_plot;
    CoveragePanel* m_coverage;
    PeaksPanel* m_peaks;
    Picture* m_significance = nullptr;
    Picture* m_fragments = nullptr;

    Table* m_hitsTable = nullptr;
};

} // namespace whorl::ui
