#pragma once

#include "scoring/bayes/spectrum_evidence.h"
#include "scoring/bayes/vector_kernels.h"

namespace whorl {

/// A coarse form of the default score that needs only the index. Each peptide near a peak votes for the
/// calibration offsets that would make it match, and a protein scores what its best offset got.
class OffsetHistogram {
public:
    OffsetHistogram(const ScoreInput& input, const CalibrationGrid& grid, const SpectrumEvidence& evidence);

    /// One thread's.
    struct Scratch {
        struct alignas(64) Row {
            std::array<std::int16_t, kernels::rowLanes> lanes;
        };

        std::vector<kernels::VoteRun> runs;
        /// Row 0 takes the first protein's overhang. All rows are 0 between calls.
        std::vector<Row> rows;
        std::vector<kernels::BestLane> found;
    };

    /// In nats.
    void estimate(const SpaceBlock& block, float floor, Scratch& scratch,
                  std::vector<BlockEstimate>& estimates) const;

private:
    /// A row's last lanes take the overhang of its own votes and of the next row's.
    static constexpr std::size_t offsetLanes = kernels::rowLanes - kernels::voteLanes + 1;
    /// Levels of the odds, a share code apart. The lower half votes nothing, so that no code can fall off the
    /// table.
    static constexpr std::size_t levels = 2 * std::size_t{IndexEntry::shareCodes};
    static constexpr std::size_t widthClasses = 3;

    using VoteTable = std::array<std::int16_t, levels * kernels::phases * kernels::voteLanes>;

    struct PeakWindow {
        MassRange rangeDa;
        /// A peptide's position is (topDa - mass) * positionsPerDa.
        double topDa = 0;
        double positionsPerDa = 0;
        const VoteTable* votes = nullptr;
        std::array<std::uint16_t, kernels::positions> voteAt{};
    };

    /// The votes of the strongest peaks, down to some depth.
    struct Pass {
        Abundance abundance;
        double slopePpmPerKda = 0;
        double slopeSdPpmPerKda = 0;
        std::array<std::int16_t, kernels::rowLanes> offsetPrior{};
        std::vector<PeakWindow> windows;
    };

    static const std::array<VoteTable, widthClasses>& voteTables();
    void readCalibration(const CalibrationGrid& grid, std::span<const float> weights, Pass& pass) const;
    void placeWindows(const std::vector<QueryPeak>& peaks, Pass& pass) const;
    void estimate(const SpaceBlock& block, const Pass& pass, float floor, Scratch& scratch,
                  std::vector<BlockEstimate>& estimates) const;

    const MassDensity* m_density;
    const SpectrumEvidence* m_evidence;
    Tolerance m_tolerance;
    double m_stepPpm;
    std::vector<Pass> m_passes;
};

} // namespace whorl
