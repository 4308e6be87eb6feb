#include "search/error_curve.h"

#include "base/numeric.h"
#include "chemistry/known_peptides.h"
#include "result/query.h"
#include "spectrum/mass_series.h"

namespace whorl {
namespace {

constexpr double curveReachPpm = 1100;
constexpr double curveStepPpm = 10;
constexpr auto curveSteps = static_cast<int>(curveReachPpm / curveStepPpm);

/// ln of how likely a peak is under each error, from -curveReachPpm on.
std::vector<float> logLikelihoodsOf(double massDa, const MassDensity& density) {
    constexpr double noPeptideShare = 0.15;
    constexpr double trypsinWeight = 30;
    constexpr double trypsinSdPpm = 30;
    static const std::vector<double> trypsinMz = trypsinCalibrants();
    std::vector<float> logs;
    for (int step = -curveSteps; step <= curveSteps; ++step) {
        const double trueDa = massDa / (1 + step * curveStepPpm * ppm);
        double ratio = std::lerp(density.fine(trueDa) / density.mean(trueDa), 1.0, noPeptideShare);
        for (const double mz : trypsinMz) {
            if (const double distance = errorPpm(trueDa + protonDa, mz) / trypsinSdPpm;
                std::abs(distance) < 4)
                ratio += trypsinWeight * std::exp(-square(distance) / 2);
        }
        logs.push_back(static_cast<float>(std::log(ratio)));
    }
    return logs;
}

} // namespace

std::optional<ErrorCurve> fitErrorCurve(Query query, const MassDensity& density, double driftPpm) {
    constexpr std::size_t mostPeaks = 80;
    constexpr double bendStep = 50;
    constexpr int bendSteps = 10;
    constexpr double bendSd = 250;
    constexpr double clearGainNats = 2;
    keepStrongest(query, mostPeaks);
    std::vector<std::vector<float>> logs;
    for (const QueryPeak& peak : query.peaks)
        logs.push_back(logLikelihoodsOf(peak.massDa, density));
    ErrorCurve best;
    double bestNats = noScore;
    double straightNats = noScore;
    std::vector<float> byOffset(2 * curveSteps + 1);
    for (int slope = -bendSteps; slope <= bendSteps; ++slope) {
        for (int bow = -bendSteps; bow <= bendSteps; ++bow) {
            const ErrorCurve bend{0, slope * bendStep, bow * bendStep};
            std::ranges::fill(
                byOffset, static_cast<float>(-(square(slope) + square(bow)) * square(bendStep / bendSd) / 2));
            for (std::size_t peak = 0; peak < logs.size(); ++peak) {
                // Beyond the reach a peak says nothing.
                const long shift = std::lround(bend.ppmAt(query.peaks[peak].massDa) / curveStepPpm);
                for (long i = std::max(0L, -shift); i < std::ssize(byOffset) - std::max(0L, shift); ++i)
                    byOffset[static_cast<std::size_t>(i)] += logs[peak][static_cast<std::size_t>(i + shift)];
            }
            for (std::size_t i = 0; i < byOffset.size(); ++i) {
                const double offsetPpm = (toDouble(i) - curveSteps) * curveStepPpm;
                if (slope == 0 && bow == 0 && std::abs(offsetPpm) <= driftPpm)
                    straightNats = std::max<double>(straightNats, byOffset[i]);
                if (byOffset[i] > bestNats) {
                    bestNats = byOffset[i];
                    best = {offsetPpm, bend.slopePpmPerKda, bend.bowPpmPerSquareKda};
                }
            }
        }
    }
    return bestNats > straightNats + clearGainNats ? std::optional(best) : std::nullopt;
}

bool showsTrypsin(const Query& query, double shiftDa, double driftPpm) {
    constexpr double windowPpm = 30;
    std::vector<double> trypsinMz = trypsinCalibrants();
    std::ranges::sort(trypsinMz);
    std::vector<double> peaksMz;
    for (const QueryPeak& peak : query.peaks)
        peaksMz.push_back(peak.massDa + shiftDa + protonDa);
    return fitSeries(peaksMz, trypsinMz, windowPpm, std::max(driftPpm, windowPpm)).sightings.size() >= 2;
}

} // namespace whorl
