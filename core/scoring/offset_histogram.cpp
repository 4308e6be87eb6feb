#include "scoring/offset_histogram.h"

#include "base/numeric.h"

namespace whorl {
namespace {

using kernels::phases;
using kernels::positions;
using kernels::rowLanes;
using kernels::voteLanes;

constexpr double votesPerNat = 8;
/// The natural logarithm of the odds at level 0, where a vote rounds to nothing.
constexpr double lowestLogOdds = -3.2;
constexpr std::int16_t impossibleOffset = -16000;
/// A typical scatter, as a share of the tolerance, and a typical protein's share of the peaks, as odds.
constexpr double typicalScatter = 0.15;
constexpr double typicalOdds = 0.5;
/// Offsets this much less likely than the best get no votes, and neither do peaks with less of a tilt.
constexpr double unlikelyOffsetNats = 5.5;
constexpr float faintestTilt = 0.2F;
/// The kernels' standard deviations, in offset steps.
constexpr std::array voteWidths{0.7, 1.1, 1.7};

} // namespace

const std::array<OffsetHistogram::VoteTable, OffsetHistogram::widthClasses>& OffsetHistogram::voteTables() {
    static const auto tables = [] {
        std::array<VoteTable, widthClasses> made{};
        for (std::size_t width = 0; width < widthClasses; ++width) {
            for (std::size_t vote = levels / 2 * phases; vote < levels * phases; ++vote) {
                const std::size_t level = vote / phases - levels / 2;
                const double odds = std::exp(lowestLogOdds + IndexEntry::shareStep * toDouble(level));
                const double centre = (voteLanes - 2) / 2.0 + (toDouble(vote % phases) + 0.5) / phases;
                for (std::size_t lane = 0; lane < voteLanes; ++lane) {
                    const double shape =
                        std::exp(-0.5 * square((toDouble(lane) - centre) / voteWidths[width]));
                    made[width][vote * voteLanes + lane] =
                        static_cast<std::int16_t>(std::lround(votesPerNat * std::log1p(odds * shape)));
                }
            }
        }
        return made;
    }();
    return tables;
}

OffsetHistogram::OffsetHistogram(const ScoreInput& input, const CalibrationGrid& grid,
                                 const SpectrumEvidence& evidence)
    : m_density(&input.space->density()), m_evidence(&evidence), m_tolerance(input.settings.tolerance),
      m_stepPpm(std::max(2 * input.settings.driftPpm / (offsetLanes - 1),
                         0.2 * m_tolerance.ppmAt(Calibration::pivotMz))) {
    readCalibration(grid);
    placeWindows(input.query.peaks);
}

OffsetHistogram OffsetHistogram::forPeaks(const std::vector<QueryPeak>& peaks) const {
    OffsetHistogram moved = *this;
    moved.placeWindows(peaks);
    return moved;
}

void OffsetHistogram::readCalibration(const CalibrationGrid& grid) {
    std::array<double, rowLanes> offsetWeights{};
    double meanSquareSlope = 0;
    grid.forEachCell([&](std::size_t cell, const Calibration& calibration, double /*scatter*/) {
        const double weight = m_evidence->calibration[cell];
        offsetWeights[clampedIndex(calibration.offsetPpm / m_stepPpm + offsetLanes / 2.0, offsetLanes)] +=
            weight;
        m_slopePpmPerKda += weight * calibration.slopePpmPerKda;
        meanSquareSlope += weight * square(calibration.slopePpmPerKda);
    });
    m_slopeSdPpmPerKda = std::sqrt(std::max(0.0, meanSquareSlope - square(m_slopePpmPerKda)));
    for (std::size_t lane = 0; lane < rowLanes; ++lane) {
        m_offsetPrior[lane] =
            offsetWeights[lane] > 0
                ? static_cast<std::int16_t>(std::lround(votesPerNat * std::log(offsetWeights[lane])))
                : impossibleOffset;
    }
}

void OffsetHistogram::placeWindows(const std::vector<QueryPeak>& peaks) {
    // A vote at position 0 starts 7 lanes before its row, and is centred 3 lanes further on.
    constexpr double firstCentreLane = -4;
    constexpr double zeroOffsetLane = (offsetLanes - 1) / 2.0;

    const auto likely =
        static_cast<std::int16_t>(std::ranges::max(m_offsetPrior) - unlikelyOffsetNats * votesPerNat);
    const auto isLikely = [&](std::int16_t prior) { return prior >= likely; };
    const auto firstLane = toDouble(std::ranges::find_if(m_offsetPrior, isLikely) - m_offsetPrior.begin());
    const auto lastLane = toDouble(m_offsetPrior.rend() -
                                   std::find_if(m_offsetPrior.rbegin(), m_offsetPrior.rend(), isLikely) - 1);

    m_windows.clear();
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        if (m_evidence->tilt[i] < faintestTilt)
            continue;
        const double massDa = peaks[i].massDa;
        const double lever = Calibration::lever(massDa);
        // The slope is not searched, so what is unknown of it widens the kernels far from the pivot.
        const double sigmaPpm =
            std::hypot(typicalScatter * m_tolerance.ppmAt(massDa), m_slopeSdPpmPerKda * lever);
        const std::size_t width = nearestIndex(voteWidths, sigmaPpm / m_stepPpm);
        const auto massAtLane = [&](double lane) {
            return massDa / (1 + ((lane - zeroOffsetLane) * m_stepPpm + m_slopePpmPerKda * lever) * ppm);
        };
        PeakWindow& window = m_windows.emplace_back();
        window.votes = &voteTables()[width];
        window.topDa = massAtLane(firstCentreLane);
        window.positionsPerDa = positions / (window.topDa - massAtLane(firstCentreLane + rowLanes));
        const double reachLanes = std::min(3.0, 2.5 * voteWidths[width]);
        window.rangeDa = {massAtLane(lastLane + reachLanes), massAtLane(firstLane - reachLanes)};

        const double peakOdds =
            typicalOdds * m_evidence->tilt[i] * normalDensity(0, voteWidths[width] * m_stepPpm);
        for (std::size_t position = 0; position < positions; position += 2) {
            const double peptideDa = window.topDa - toDouble(position + 1) / window.positionsPerDa;
            const float logOdds =
                std::log(static_cast<float>(peakOdds) / backgroundPerPpm(*m_density, peptideDa));
            const std::size_t level =
                levels / 2 + clampedIndex((logOdds - lowestLogOdds) / IndexEntry::shareStep, levels / 2);
            window.voteAt[position] = static_cast<std::uint16_t>(level * phases + position % phases);
            window.voteAt[position + 1] = window.voteAt[position] + 1;
        }
    }
}

void OffsetHistogram::estimate(const SpaceBlock& block, float floor,
                               std::vector<BlockEstimate>& estimates) const {
    constexpr double fixedPoint = 1 << kernels::fixedPointBits;
    thread_local std::vector<kernels::VoteRun> runs;
    runs.clear();
    for (const PeakWindow& window : m_windows)
        block.index.prefetch(window.rangeDa);
    for (const PeakWindow& window : m_windows) {
        block.index.forRuns(window.rangeDa, [&](int dalton, std::span<const IndexEntry> run) {
            runs.push_back(
                {reinterpret_cast<const std::uint32_t*>(run.data()), run.size(),
                 static_cast<std::int64_t>((window.topDa - dalton) * window.positionsPerDa * fixedPoint),
                 static_cast<std::int64_t>(window.positionsPerDa * fixedPoint / IndexEntry::fractionSteps),
                 window.voteAt.data(), window.votes->data()});
        });
    }

    struct alignas(64) Row {
        std::array<std::int16_t, rowLanes> lanes;
    };
    // Row 0 takes the first protein's overhang. All rows are 0 between calls.
    thread_local std::vector<Row> rows(proteinsPerBlock + 1);
    std::int16_t* firstRow = reinterpret_cast<std::int16_t*>(rows.data()) + rowLanes;
    kernels::castVotes(runs.data(), runs.size(), firstRow - (voteLanes - 1));
    thread_local std::vector<kernels::BestLane> found(proteinsPerBlock);
    const auto floorVotes =
        static_cast<std::int16_t>(std::floor(std::clamp(floor * votesPerNat, -32000.0, 32000.0)));
    const std::size_t count =
        kernels::takeBestLanes(firstRow, block.size, m_offsetPrior.data(), floorVotes, found.data());
    rows[0] = {};
    for (const kernels::BestLane best : std::span(found).first(count))
        estimates.push_back({best.row, static_cast<float>(best.votes / votesPerNat)});
}

} // namespace whorl
