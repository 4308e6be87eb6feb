#pragma once

#include "report/page_flow.h"
#include "session/result_view.h"

#include <deque>

namespace whorl::ui {

class SignificancePlot;
class SpectrumPlot;

/// Letter where the system's country uses it, else A4.
QPageSize::PageSizeId usualPaper();

/// The PDF of one spectrum, or of a plate. Plots must be drawn on the window's thread, so the work comes in
/// short steps between which the window can answer.
class Report {
public:
    /// With the view's selected hit.
    Report(const ResultView& view, QPageSize::PageSizeId paper);
    /// Those that were searched. With only one, the same as above.
    Report(std::vector<Sample> samples, QPageSize::PageSizeId paper);
    ~Report();

    /// False once all is written.
    bool writeNext();
    [[nodiscard]] double progress() const;
    /// Writes whatever is left, and ends the document.
    QByteArray finish();

private:
    void begin(const QString& subject, QPageSize::PageSizeId paper);
    void planSpectrum(const ResultView& view);
    void planPlate(const std::vector<Sample>& samples);
    void planSpotPage(const Sample& sample, std::optional<double> qValue);

    void planFragments(const ResultView& view, std::size_t mostPlots);
    void writeVerdict(const ResultView& view);
    void writeSpectrum(const ResultView& view, double height);
    void writeHits(const ResultView& view, std::size_t most);
    void writeTaxa(const ResultView& view, bool withPeptides);
    void writeCoverage(const ResultView& view, std::size_t mostLines);
    void writeSignificance(const ResultView& view);
    void writeNotes(const Sample& sample);
    void writeMethods(std::span<const Sample> samples);
    void writeSettings(const Result& result, bool withLessons = true);

    std::unique_ptr<PageFlow> m_flow;
    std::unique_ptr<SpectrumPlot> m_spectrumPlot;
    std::deque<std::function<void()>> m_steps;
    std::size_t m_stepsDone = 0;
};

} // namespace whorl::ui
