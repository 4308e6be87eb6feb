#pragma once

#include "plots/trace_envelope.h"
#include "plots/zoom_canvas.h"
#include "workspace/replicates.h"

namespace whorl::ui {

/// Several samples on one mass scale and one scale of intensity. It is made on another thread.
struct Comparison {
    std::vector<Sample> samples;
    PeakComparison peaks;
    std::vector<PeakComparison::SharedMass> differences;
    /// Empty for a peak list.
    std::vector<TraceEnvelope> traces;

    Comparison(std::vector<Sample> compared, bool aligns);

    [[nodiscard]] bool isProfile(std::size_t spectrum) const {
        return samples[spectrum].processed->kind == PointKind::Profile;
    }
    [[nodiscard]] Calibration shiftOf(std::size_t spectrum) const {
        return peaks.shifts()[spectrum].value_or(Calibration{});
    }
};

/// Spectra over, above or against each other, under one zoom.
class ComparisonPlot : public ZoomCanvas {
    Q_OBJECT

public:
    enum class Arrangement : std::uint8_t { Overlay, Stack, Mirror };

    ComparisonPlot();

    /// Null for none.
    void setComparison(std::shared_ptr<const Comparison> comparison);
    void setArrangement(Arrangement arrangement);
    /// 0 for none. The view moves to it if need be.
    void setMarkedMz(double mz);

    /// Where one spectrum is drawn, with its scaled intensities. A mirrored one's run downwards.
    [[nodiscard]] Frame frameFor(std::size_t spectrum) const;

protected:
    [[nodiscard]] Frame mzFrame() const override;
    void rebuild() override;
    void paintOver(QPainter& painter) override;

private:
    [[nodiscard]] QColor colourOf(std::size_t spectrum) const;
    [[nodiscard]] MassRange onFileScale(std::size_t spectrum) const;
    [[nodiscard]] double highestShown() const;
    void paintSpectrum(QPainter& painter, std::size_t spectrum) const;
    void paintNames(QPainter& painter) const;
    void paintDifferences(QPainter& painter) const;

    std::shared_ptr<const Comparison> m_comparison;
    Arrangement m_arrangement = Arrangement::Stack;
    double m_markedMz = 0;
    double m_highest = 1;
};

} // namespace whorl::ui
