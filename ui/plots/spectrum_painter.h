#pragma once

#include "plots/plot_canvas.h"
#include "plots/trace_envelope.h"
#include "session/result_view.h"
#include "support/peak_labels.h"

namespace whorl::ui {

/// What the user has picked out in a spectrum.
struct SpectrumMarks {
    std::optional<std::size_t> selectedPeak;
    /// The other end of a distance that is being measured.
    std::optional<std::size_t> measuredPeak;
    /// The signal-to-noise threshold; 0 to leave it out.
    double threshold = 0;
    PeakLabels labels = PeakLabels::Mz;
};

/// Where things lie in a spectrum plot, and how they are drawn.
class SpectrumPainter {
public:
    SpectrumPainter(const ResultView& view, const TraceEnvelope& trace, const Theme& theme)
        : m_view(view), m_trace(trace), m_theme(theme) {}

    [[nodiscard]] bool showsTrace() const;
    /// A peak's top, with the baseline under it where the trace is shown.
    [[nodiscard]] double topOf(const Peak& peak) const;
    [[nodiscard]] double thresholdAt(double mz, double signalToNoise) const;
    [[nodiscard]] double highestIn(MassRange mz) const;
    /// Isotopes and weak peaks are marked only once there is room for them.
    [[nodiscard]] static bool isShown(const Peak& peak, const Frame& frame);

    void paintOverview(QPainter& painter, const Frame& frame, MassRange shownMz) const;
    /// Returns the boxes of the labels, which never overlap.
    std::vector<QRectF> paintMeasured(QPainter& painter, const Frame& frame,
                                      const SpectrumMarks& marks) const;
    void paintPredicted(QPainter& painter, const Frame& frame, const SpectrumMarks& marks) const;
    void paintErrors(QPainter& painter, const Frame& frame, const SpectrumMarks& marks) const;
    void paintLegend(QPainter& painter, const QRectF& strip) const;

    /// Such as "Δ 15.995 Da: O".
    [[nodiscard]] QString distanceText(std::size_t from, std::size_t to) const;

private:
    /// The user's label, or a marker's name; else empty.
    [[nodiscard]] QString nameOfPeak(std::size_t peak) const;
    [[nodiscard]] QStringList labelOfPeak(std::size_t peak, PeakLabels labels, bool inDetail) const;
    /// Where the forms of the sequence would lie.
    void paintIntactForms(QPainter& painter, const Frame& frame) const;
    void paintTrace(QPainter& painter, const Frame& frame) const;
    void paintThreshold(QPainter& painter, const Frame& frame, double threshold) const;
    void paintEnvelope(QPainter& painter, const Frame& frame, std::size_t peak) const;
    void paintPeak(QPainter& painter, const Frame& frame, std::size_t peak) const;
    [[nodiscard]] std::optional<QRectF> paintDistance(QPainter& painter, const Frame& frame,
                                                      const SpectrumMarks& marks) const;
    /// Of the trace, the peaks and their marks between two places.
    [[nodiscard]] double drawnTopPx(const Frame& frame, double leftPx, double rightPx) const;
    std::vector<QRectF> paintLabels(QPainter& painter, const Frame& frame, const SpectrumMarks& marks,
                                    std::vector<QRectF> taken) const;
    void paintSelection(QPainter& painter, const Frame& frame, const SpectrumMarks& marks) const;
    [[nodiscard]] std::vector<std::size_t> shownPeaks(const Frame& frame) const;

    const ResultView& m_view;
    const TraceEnvelope& m_trace;
    const Theme& m_theme;
};

} // namespace whorl::ui
