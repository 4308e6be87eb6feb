#include "scoring/bayes/offset_histogram.h"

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
                        std::exp(-0.5 * square((toDouble(lane) - centre) / model::voteWidths[width]));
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
                         model::finestOffsetStep * m_tolerance.ppmAt(Calibration::pivotMz))) {
    const double freePeaks = std::max(1.0, sum(evidence.freedom));
    std::vector<double> depths{freePeaks};
    std::ranges::copy_if(model::strongDepths, std::back_inserter(depths), [&](double depth) {
        return model::listPerDepth * depth < freePeaks && !evidence.abundances.strong.cuts.empty();
    });
    for (const double depth : depths) {
        const double share = std::min(model::largestVotingShare, model::decisiveMatches / depth);
        Pass& pass = m_passes.emplace_back();
        pass.abundance = abundanceByRank(input.query.peaks, evidence.freedom, [&](double rank) {
            return rank <= depth ? tiltedShare(share, model::votingTilt, rank / depth) : 0;
        });
        readCalibration(grid, depth < freePeaks ? evidence.strongCalibration : evidence.calibration, pass);
        placeWindows(input.query.peaks, pass);
    }
}

void OffsetHistogram::readCalibration(const CalibrationGrid& grid, std::span<const float> weights,
                                      Pass& pass) const {
    std::array<double, rowLanes> offsetWeights{};
    double meanSquareSlope = 0;
    grid.forEachCell([&](std::size_t cell, const Calibration& calibration, double /*scatter*/) {
        const double weight = weights[cell];
        offsetWeights[clampedIndex(calibration.offsetPpm / m_stepPpm + offsetLanes / 2.0, offsetLanes)] +=
            weight;
        pass.slopePpmPerKda += weight * calibration.slopePpmPerKda;
        meanSquareSlope += weight * square(calibration.slopePpmPerKda);
    });
    pass.slopeSdPpmPerKda = std::sqrt(std::max(0.0, meanSquareSlope - square(pass.slopePpmPerKda)));
    for (std::size_t lane = 0; lane < rowLanes; ++lane) {
        pass.offsetPrior[lane] =
            offsetWeights[lane] > 0
                ? static_cast<std::int16_t>(std::lround(votesPerNat * std::log(offsetWeights[lane])))
                : impossibleOffset;
    }
}

void OffsetHistogram::placeWindows(const std::vector<QueryPeak>& peaks, Pass& pass) const {
    // A vote at position 0 starts 7 lanes before its row, and is centred 3 lanes further on.
    constexpr double firstCentreLane = -4;
    constexpr double zeroOffsetLane = (offsetLanes - 1) / 2.0;

    const auto isPossible = [](std::int16_t prior) { return prior != impossibleOffset; };
    const auto& prior = pass.offsetPrior;
    const auto firstLane = toDouble(std::ranges::find_if(prior, isPossible) - prior.begin());
    const auto lastLane = toDouble(prior.rend() - std::find_if(prior.rbegin(), prior.rend(), isPossible) - 1);

    for (std::size_t i = 0; i < peaks.size(); ++i) {
        if (pass.abundance.odds[i] == 0 || m_evidence->freedom[i] < model::leastVotingFreedom)
            continue;
        const double massDa = peaks[i].massDa;
        const double lever = Calibration::lever(massDa);
        // The slope is not searched, so what is unknown of it widens the kernels far from the pivot.
        const double sigmaPpm =
            std::hypot(model::typicalScatter * m_tolerance.ppmAt(massDa), pass.slopeSdPpmPerKda * lever);
        const std::size_t width = nearestIndex(model::voteWidths, sigmaPpm / m_stepPpm);
        const auto massAtLane = [&](double lane) {
            return massDa / (1 + ((lane - zeroOffsetLane) * m_stepPpm + pass.slopePpmPerKda * lever) * ppm);
        };
        PeakWindow& window = pass.windows.emplace_back();
        window.votes = &voteTables()[width];
        window.topDa = massAtLane(firstCentreLane);
        window.positionsPerDa = positions / (window.topDa - massAtLane(firstCentreLane + rowLanes));
        const double reachLanes = std::min(3.0, model::voteReachSd * model::voteWidths[width]);
        window.rangeDa = {massAtLane(lastLane + reachLanes), massAtLane(firstLane - reachLanes)};

        const double peakOdds =
            pass.abundance.odds[i] * normalDensity(0, model::voteWidths[width] * m_stepPpm);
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

void OffsetHistogram::estimate(const SpaceBlock& block, float floor, Scratch& scratch,
                               std::vector<BlockEstimate>& estimates) const {
    const auto first = std::ssize(estimates);
    for (const Pass& pass : m_passes)
        estimate(block, pass, floor, scratch, estimates);
    // Each protein keeps the best of its passes.
    const auto own = std::ranges::subrange(estimates.begin() + first, estimates.end());
    if (m_passes.size() > 1) {
        std::ranges::sort(own, {},
                          [](const BlockEstimate& each) { return std::pair(each.protein, -each.score); });
        estimates.erase(std::ranges::unique(own, {}, &BlockEstimate::protein).begin(), estimates.end());
    }
}

void OffsetHistogram::estimate(const SpaceBlock& block, const Pass& pass, float floor, Scratch& scratch,
                               std::vector<BlockEstimate>& estimates) const {
    constexpr double fixedPoint = 1 << kernels::fixedPointBits;
    std::vector<kernels::VoteRun>& runs = scratch.runs;
    runs.clear();
    for (const PeakWindow& window : pass.windows)
        block.index.prefetch(window.rangeDa);
    for (const PeakWindow& window : pass.windows) {
        block.index.forRuns(window.rangeDa, [&](int dalton, std::span<const IndexEntry> run) {
            runs.push_back(
                {reinterpret_cast<const std::uint32_t*>(run.data()), run.size(),
                 static_cast<std::int64_t>((window.topDa - dalton) * window.positionsPerDa * fixedPoint),
                 static_cast<std::int64_t>(window.positionsPerDa * fixedPoint / IndexEntry::fractionSteps),
                 window.voteAt.data(), window.votes->data()});
        });
    }

    scratch.rows.resize(proteinsPerBlock + 1);
    scratch.found.resize(proteinsPerBlock);
    std::int16_t* firstRow = reinterpret_cast<std::int16_t*>(scratch.rows.data()) + rowLanes;
    kernels::castVotes(runs.data(), runs.size(), firstRow - (voteLanes - 1));

    const auto floorVotes = static_cast<std::int16_t>(
        std::floor(std::clamp((floor - pass.abundance.logUnseen) * votesPerNat, -32000.0, 32000.0)));
    const std::size_t count =
        kernels::takeBestLanes(firstRow, block.isSearched.data(), block.size, pass.offsetPrior.data(),
                               floorVotes, scratch.found.data());
    scratch.rows[0] = {};
    for (const kernels::BestLane best : std::span(scratch.found).first(count))
        estimates.push_back(
            {best.row, static_cast<float>(best.votes / votesPerNat + pass.abundance.logUnseen)});
}

} // namespace whorl
