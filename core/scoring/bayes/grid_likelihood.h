#pragma once

#include "scoring/bayes/calibration_grid.h"
#include "scoring/bayes/vector_kernels.h"

#include <array>

namespace whorl {

/// A peak that could be one of a source's peptides under some calibration.
struct Explanation {
    /// The index in the query.
    std::uint32_t peak = 0;
    /// The index in the source's own list.
    std::uint32_t peptide = 0;
    float errorPpm = 0;
    /// The peptide's weight over the density per ppm of other peaks there.
    float gainPpm = 0;
};

/// The density of a mass error, in units of the scatter: a Gaussian with broad shoulders, because weak and
/// overlapping peaks are off by more than the rest.
double errorDensity(double standardErrors);
double drawError(Random& random);

/// One weight for every cell of a CalibrationGrid, for one abundance of a source.
struct LikelihoodPlane {
    std::vector<float> cells;
    /// For each peak, the odds that it is the source's. They multiply its explanations' gains.
    std::span<const float> odds;
    /// The logarithm of a factor common to all cells.
    double logScale = 0;
    /// Scratch space, which is left as it was found.
    std::vector<float> zeros;

    [[nodiscard]] double logTotal() const;
    /// Brings the largest cell to 1.
    void rescale();
};

/// Multiplies planes by each peak's likelihood ratio, 1 + odds * sum of gain * density(error).
class GridLikelihood {
public:
    GridLikelihood(const ScoreSettings& settings, std::span<const QueryPeak> peaks);

    [[nodiscard]] const CalibrationGrid& grid() const { return m_grid; }

    /// `explanations` are by ascending peak.
    void multiply(std::span<LikelihoodPlane> planes, std::span<const Explanation> explanations) const;

    /// The odds that the explanation is right, in one cell, for a plane whose odds are 1.
    [[nodiscard]] double oddsIn(const CalibrationGrid::Cell& cell, const Explanation& explanation) const;
    /// The probability that the explanation is right, summed with `weights` over the cells.
    [[nodiscard]] double probabilityOver(std::span<const float> weights, float odds,
                                         const Explanation& explanation) const;

private:
    static constexpr std::size_t lanes = kernels::densityLanes;
    static constexpr std::size_t phases = kernels::densityPhases;
    static_assert(lanes == CalibrationGrid::padding && CalibrationGrid::mostRows <= kernels::mostGridRows);
    /// The error density at neighbouring cells, for each position of its centre between two cells.
    using KernelSet = std::array<float, phases * lanes>;

    struct PeakShape {
        float lever = 0;
        float tolerancePpm = 0;
        std::size_t kernelSet = 0;
    };

    /// Returns the densities that the footprints refer to.
    const float* place(const Explanation& explanation, kernels::Footprints& prints) const;
    void multiplyOne(std::span<LikelihoodPlane> planes, const Explanation& explanation) const;
    void multiplyRivals(std::span<LikelihoodPlane> planes, std::span<const Explanation> rivals) const;

    CalibrationGrid m_grid;
    kernels::GridRows m_rows;
    std::vector<PeakShape> m_shapes;
    std::vector<KernelSet> m_kernelSets;
};

} // namespace whorl
