#pragma once

#include "session/session.h"

#include <QWidget>

class QPlainTextEdit;
class QTabWidget;
class QTreeView;

namespace whorl::ui {

class CoverageMap;
class HitsModel;
class Picture;
class SpectrumPlot;

/// One spectrum: the verdict, the plot, the hits and the details, all on one selection.
class SpectrumPage : public QWidget {
    Q_OBJECT

public:
    explicit SpectrumPage(Session& session);

    [[nodiscard]] SpectrumPlot* plot() const { return m_plot; }
    [[nodiscard]] Picture* coverage() const;
    [[nodiscard]] Picture* significance() const { return m_significance; }
    [[nodiscard]] Picture* fragments() const { return m_fragments; }
    [[nodiscard]] QTreeView* peakTable() const { return m_peakTable; }

    [[nodiscard]] QTreeView* hitsTable() const { return m_hitsTable; }

private:
    void connectPlot();
    QTreeView* makeHitsTable();
    QWidget* makeCoverageTab();
    QWidget* makeNotesTab();

    Session& m_session;
    SpectrumPlot* m_plot;
    CoverageMap* m_coverage = nullptr;
    Picture* m_significance = nullptr;
    Picture* m_fragments = nullptr;
    QTreeView* m_peakTable = nullptr;
    QTreeView* m_hitsTable = nullptr;
};

} // namespace whorl::ui
