#pragma once

#include "facility/facility.h"
#include "report/page_flow.h"
#include "session/result_view.h"
#include "workspace/spots.h"

#include <deque>

namespace whorl::ui {

class SpectrumPlot;

/// Letter where the system's country uses it, else A4.
QPageSize::PageSizeId usualPaper();

/// The PDF of one spectrum, or of a plate. Plots must be drawn on the window's thread, so the work comes in
/// short steps between which the window can answer.
class Report {
public:
    enum class Extent : std::uint8_t { Whole, Summary };

    /// With the view's selected hit.
    Report(const ResultView& view, Paper paper, Facility facility = {});
    /// The samples that were searched. With only one, the whole report is the same as above.
    Report(Workspace workspace, Paper paper, Extent extent = Extent::Whole, Facility facility = {});
    ~Report();

    /// False once all is written.
    bool writeNext();
    [[nodiscard]] double progress() const;
    /// Writes whatever is left, and ends the document.
    QByteArray finish();
    [[nodiscard]] const PageFlow& flow() const { return *m_flow; }

private:
    void begin(const QString& subject, Paper paper, std::span<const Sample> samples);
    void writeLetterhead(std::span<const Sample> samples);
    void planSpectrum(const ResultView& view);
    void planPlate(const std::vector<Sample>& samples, const QString& decoys);
    void planSummary(const std::vector<Sample>& samples, const QString& decoys);
    void planSpotPage(const Sample& sample, std::optional<double> qValue);

    /// The spectrum, and for each reported protein its coverage and peptides, which 0 lines leave out.
    void planEvidence(const ResultView& view, double spectrumHeight, std::size_t mostCoverageLines);
    void planFragments(const ResultView& view, std::size_t mostPlots);
    /// Nothing without replicates.
    void writeSamples(std::span<const Spot> spots);
    /// Nothing unless the animal was asked.
    void writeMarkerTable(std::span<const Sample> samples);
    void writeIntactMasses(const ResultView& view);
    void writeMarkers(const ResultView& view);
    void writeVerdict(const ResultView& view);
    void writeSpectrum(const ResultView& view, double height);
    void writeHits(const ResultView& view);
    void writeTaxa(const ResultView& view, bool withPeptides);
    void writeCoverage(const ResultView& view, std::size_t mostLines);
    void writeSignificance(const ResultView& view);
    void writePeptides(const ResultView& view);
    void writeOtherPeaks(const ResultView& view);
    void writeUnseen(const ResultView& view);
    void writeNotes(const Sample& sample);
    void writeMethods(const QStringList& paragraphs);
    void writeSettings(const Result& result, bool withLessons = true);

    Facility m_facility;
    std::unique_ptr<PageFlow> m_flow;
    std::unique_ptr<SpectrumPlot> m_spectrumPlot;
    std::deque<std::function<void()>> m_steps;
    std::size_t m_stepsDone = 0;
};

} // namespace whorl::ui
