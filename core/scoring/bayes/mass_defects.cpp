#include "scoring/bayes/mass_defects.h"

#include "base/numeric.h"
#include "chemistry/detectability.h"
#include "chemistry/isotopes.h"
#include "scoring/bayes/abundance.h"
#include "scoring/bayes/model.h"
#include "scoring/bayes/spectrum_evidence.h"

namespace whorl {
namespace {

double plausibilityOf(std::span<const double> massesDa, const MassDensity& density, double driftPpm) {
    constexpr double stepPpm = 20;
    const double reachPpm = driftPpm + model::farCalibrationPpm;
    const auto steps = static_cast<int>(reachPpm / stepPpm);
    double within = 0;
    double priorWithin = 0;
    double anywhere = 0;
    for (int step = -steps; step <= steps; ++step) {
        const double offsetPpm = step * stepPpm;
        // Against masses that lie anywhere.
        std::array ratios{1.0, 1.0};
        for (const double massDa : massesDa) {
            const double trueDa = massDa * (1 - offsetPpm * ppm);
            const double ratio = density.fine(trueDa) / density.mean(trueDa);
            ratios[0] *= std::lerp(ratio, 1.0, model::nonPeptideShare);
            ratios[1] *= std::lerp(ratio, 1.0, model::noisyNonPeptideShare);
        }
        const double likelihood = std::midpoint(std::pow(ratios[0], model::clusterTemper),
                                                std::pow(ratios[1], model::clusterTemper));
        const double halfWidthPpm = std::max(driftPpm, stepPpm / 2);
        const double prior = normalTail((std::abs(offsetPpm) - halfWidthPpm) / model::compositionSdPpm) -
                             normalTail((std::abs(offsetPpm) + halfWidthPpm) / model::compositionSdPpm);
        within += prior * likelihood;
        priorWithin += prior;
        anywhere += likelihood / (2 * steps + 1);
    }
    within /= priorWithin;
    return within / ((1 - model::farCalibrationShare - model::noPeptidesShare) * within +
                     model::farCalibrationShare * anywhere + model::noPeptidesShare);
}

} // namespace

double plausibilityOfPeaks(const ScoreInput& input) {
    if (input.settings.tolerance.ppmAt(Calibration::pivotMz) > model::widestToleranceWithClustersPpm)
        return 1;
    const std::vector<std::size_t> order = strongestFirst(input.query.peaks);
    double best = model::leastPlausibility;
    // Weak peaks must not overrule the strong ones.
    for (const std::size_t count : model::peaksJudgedForClusters) {
        std::vector<double> massesDa;
        for (const std::size_t peak : std::span(order).first(std::min(count, order.size())))
            massesDa.push_back(input.query.peaks[peak].massDa);
        best = std::max(best, plausibilityOf(massesDa, input.space->density(), input.settings.driftPpm));
        if (best >= 1 || count >= order.size())
            break;
    }
    return std::min(1.0, best);
}

double crowdingAround(std::span<const Peptide> peptides, const Candidate& candidate, const ScoreInput& input,
                      std::span<const double> freedom, double assumed) {
    const std::vector<QueryPeak>& peaks = input.query.peaks;
    const MassDensity& density = input.space->density();
    const double spacingDa =
        convertMass(clusterSpacingDa, MassType::Monoisotopic, input.space->digest().massType);
    const detectability::Shares shares(peptides);
    constexpr std::size_t mostClusters = 1000;
    std::vector<double> crowding(peaks.size());
    for (const Peptide& peptide : peptides) {
        const double massDa = candidate.calibration.measured(peptide.massDa);
        const double widthDa =
            std::min(spacingDa / 2, model::crowdingWidthDa + model::crowdingWidthPerTolerance *
                                                                 input.settings.tolerance.daAt(massDa));
        const double perWidth = 1 / widthDa;
        const double weight = shares.of(peptide) * peptide.massDa * ppm /
                              backgroundPerPpm(density, peptide.massDa) /
                              (2 * model::crowdingReachDa * widthDa);
        for (std::size_t i = lowerIndex(peaks, massDa - model::crowdingReachDa, &QueryPeak::massDa);
             i < peaks.size() && peaks[i].massDa < massDa + model::crowdingReachDa; ++i) {
            // std::remainder is exact, and far slower.
            const double clusters = std::abs(peaks[i].massDa - massDa) * (1 / spacingDa);
            const double offDa =
                spacingDa * std::abs(clusters - toDouble(clampedIndex(clusters + 0.5, mostClusters)));
            crowding[i] += weight * std::max(0.0, 1 - offDa * perWidth);
        }
    }
    std::vector<double> weights(freedom.begin(), freedom.end());
    for (const Match& match : candidate.matches)
        weights[lowerIndex(peaks, match.peak, &QueryPeak::peak)] = 0;
    const double count = sum(weights) + model::crowdingPriorPeaks;
    const double mean = std::inner_product(weights.begin(), weights.end(), crowding.begin(),
                                           model::crowdingPriorPeaks * assumed) /
                        count;
    double squares = 0;
    for (std::size_t i = 0; i < peaks.size(); ++i)
        squares += square(weights[i] * (crowding[i] - mean));
    return mean - model::crowdingStandardErrors * std::sqrt(squares) / count;
}

} // namespace whorl
