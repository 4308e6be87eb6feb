#include "scoring/bayes/spectrum_evidence.h"

#include "base/numeric.h"
#include "scoring/bayes/satellites.h"

namespace whorl {
namespace {

/// The density per dalton of all peaks, some of which are no peptides.
struct PeakDensity {
    float ofPeptides;
    float ofOthers;

    PeakDensity(const MassDensity& density, double massDa)
        : ofPeptides((1 - model::nonPeptideShare) * density.fine(massDa)),
          ofOthers(model::nonPeptideShare * density.mean(massDa)) {}
    [[nodiscard]] float total() const { return ofPeptides + ofOthers; }
};

std::vector<double> runningSums(const std::vector<float>& weights) {
    std::vector<double> sums(weights.size());
    std::inclusive_scan(weights.begin(), weights.end(), sums.begin(), std::plus{}, 0.0);
    return sums;
}

void normalise(std::vector<float>& weights) {
    const auto total = static_cast<float>(std::accumulate(weights.begin(), weights.end(), 0.0));
    for (float& weight : weights)
        weight /= total;
}

std::vector<float> blend(std::vector<float> trusted, const std::vector<float>& fallback, double trust) {
    normalise(trusted);
    for (std::size_t i = 0; i < trusted.size(); ++i)
        trusted[i] = static_cast<float>(trust * trusted[i] + (1 - trust) * fallback[i]);
    return trusted;
}

std::vector<float> weightedPrior(const CalibrationGrid& grid, const std::vector<float>& logWeights) {
    float highest = std::numeric_limits<float>::lowest();
    std::vector<float> weights = grid.prior();
    for (std::size_t i = 0; i < weights.size(); ++i)
        highest = weights[i] > 0 ? std::max(highest, logWeights[i]) : highest;
    // Lower weights become 0, which also keeps every number normal.
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const float logWeight = std::min(0.0F, logWeights[i] - highest);
        weights[i] *= logWeight < model::lowestLogWeight ? 0 : std::exp(logWeight);
    }
    normalise(weights);
    return weights;
}

/// Adds `logFactor(errorPpm)` to every cell, for a peak whose error that cell would put at `errorPpm`. The
/// function is smooth, so it is sampled once and looked up.
template <class LogFactor>
void addAlongErrors(const CalibrationGrid& grid, double massDa, std::vector<float>& logWeights,
                    LogFactor logFactor) {
    std::array<float, 129> samples{};
    const double reachPpm = grid.reachPpm(massDa);
    const double stepPpm = 2 * reachPpm / toDouble(samples.size() - 1);
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] = logFactor(toDouble(i) * stepPpm - reachPpm);
    for (const CalibrationGrid::Row& row : grid.rows()) {
        const double firstPpm = Calibration{row.firstOffsetPpm, row.slopePpmPerKda}.ppmAt(massDa);
        const auto first = static_cast<float>((firstPpm + reachPpm) / stepPpm + 0.5);
        const auto stride = static_cast<float>(row.stepPpm / stepPpm);
        for (std::uint32_t i = 0; i < row.cells; ++i) {
            const int sample = std::clamp(static_cast<int>(first + static_cast<float>(i) * stride), 0,
                                          static_cast<int>(samples.size()) - 1);
            logWeights[row.firstCell + i] += samples[static_cast<std::size_t>(sample)];
        }
    }
}

std::vector<float> logWeightsByClusters(const CalibrationGrid& grid, const MassDensity& density,
                                        const Query& query) {
    std::vector<float> logWeights(grid.cellCount());
    for (const QueryPeak& peak : query.peaks) {
        addAlongErrors(grid, peak.massDa, logWeights, [&](double errorPpm) {
            return model::clusterTemper *
                   std::log(PeakDensity(density, peak.massDa * (1 - errorPpm * ppm)).total());
        });
    }
    return logWeights;
}

/// Adds to `logWeights`: what the clusters rule out, the anchors' broad tails must not bring back.
std::vector<float> calibrateOnAnchors(const CalibrationGrid& grid, std::vector<float> logWeights,
                                      const std::vector<Anchor>& anchors, const Tolerance& tolerance) {
    for (std::size_t i = 0; i < anchors.size(); i += anchors.size() / model::mostAnchors + 1) {
        const Anchor& anchor = anchors[i];
        const double anchorPpm = errorPpm(anchor.measuredDa, anchor.exactDa);
        const double tolerancePpm = tolerance.ppmAt(anchor.measuredDa);
        grid.forEachCell([&](std::size_t cell, const Calibration& calibration, double scatter) {
            const double distance =
                (anchorPpm - calibration.ppmAt(anchor.measuredDa)) / (scatter * tolerancePpm);
            static_assert(model::anchorDegreesOfFreedom == 5, "The density falls as the cube of this");
            const double spread = 1 + square(distance) / model::anchorDegreesOfFreedom;
            logWeights[cell] -= std::log(static_cast<float>(spread * spread * spread * scatter));
        });
    }
    return weightedPrior(grid, logWeights);
}

std::vector<float> withExpectation(const CalibrationGrid& grid, std::vector<float> weights,
                                   const ExpectedCalibration& expected) {
    grid.forEachCell([&](std::size_t cell, const Calibration& calibration, double /*scatter*/) {
        const Calibration off = calibration + -expected.likeliest;
        const double distance = square(off.offsetPpm / expected.spread.offsetPpm) +
                                square(off.slopePpmPerKda / expected.spread.slopePpmPerKda);
        // In two dimensions.
        weights[cell] *= static_cast<float>(
            std::pow(1 + distance / model::plateDegreesOfFreedom, -1 - model::plateDegreesOfFreedom / 2));
    });
    return weights;
}

/// One stray source held against the spectrum.
class StrayFit {
public:
    StrayFit(const StraySource& source, const GridLikelihood& likelihood, const MassDensity& density,
             const Query& query)
        : m_source(&source),
          m_ratio(likelihood.grid().cellCount(), static_cast<float>(1 - source.prevalence)) {
        for (std::uint32_t peak = 0; peak < query.peaks.size(); ++peak) {
            const double massDa = query.peaks[peak].massDa;
            const double reachDa = likelihood.grid().reachPpm(massDa) * ppm * massDa;
            for (std::size_t i = lowerIndex(source.peptides, massDa - reachDa, &StrayPeptide::massDa);
                 i < source.peptides.size() && source.peptides[i].massDa <= massDa + reachDa; ++i) {
                const StrayPeptide& peptide = source.peptides[i];
                const double gain =
                    peptide.odds / (toDouble(query.peaks.size()) * backgroundPerPpm(density, peptide.massDa));
                m_explanations.push_back({peak, static_cast<std::uint32_t>(i),
                                          static_cast<float>(errorPpm(massDa, peptide.massDa)),
                                          static_cast<float>(gain)});
            }
        }
        for (const float abundance : model::strayAbundances) {
            double logUnseen = std::log(source.prevalence / model::strayAbundances.size());
            for (const StrayPeptide& peptide : source.peptides)
                logUnseen -= std::log1p(abundance * peptide.odds);
            m_planes.push_back({std::vector<float>(m_ratio.size(), 1),
                                m_odds.emplace_back(query.peaks.size(), abundance), logUnseen});
        }
        likelihood.multiply(m_planes, m_explanations);
        sumPlanes();
    }

    /// For each cell, proportional to the likelihood with the source allowed for.
    [[nodiscard]] const std::vector<float>& ratio() const { return m_ratio; }

    /// Calls `visit(explanation, peptide, probability)`.
    template <class Visit>
    void forEachExplanation(const GridLikelihood& likelihood, const std::vector<float>& calibration,
                            Visit visit) const {
        std::vector<double> probabilities(m_explanations.size());
        std::vector<float> weights(calibration.size());
        for (const LikelihoodPlane& plane : m_planes) {
            for (std::size_t cell = 0; cell < weights.size(); ++cell)
                weights[cell] = calibration[cell] * (plane.cells[cell] / m_ratio[cell]);
            for (std::size_t i = 0; i < m_explanations.size(); ++i)
                probabilities[i] +=
                    likelihood.probabilityOver(weights, plane.odds.front(), m_explanations[i]);
        }
        for (std::size_t i = 0; i < m_explanations.size(); ++i)
            visit(m_explanations[i], m_source->peptides[m_explanations[i].peptide], probabilities[i]);
    }

    [[nodiscard]] StrayKind kind() const { return m_source->kind; }

private:
    /// Puts the planes and the source's absence on one scale, on which nothing exceeds 1.
    void sumPlanes() {
        constexpr float smallestRatio = 1e-7F;
        double logUnit = 0;
        for (const LikelihoodPlane& plane : m_planes)
            logUnit = std::max(logUnit, plane.logScale + std::log(std::ranges::max(plane.cells)));
        for (float& ratio : m_ratio)
            ratio = std::max(smallestRatio, static_cast<float>(ratio * std::exp(-logUnit)));
        for (LikelihoodPlane& plane : m_planes) {
            const double factor = std::exp(plane.logScale - logUnit);
            for (std::size_t cell = 0; cell < m_ratio.size(); ++cell) {
                const double scaled = plane.cells[cell] * factor;
                plane.cells[cell] = scaled > 1e-15 ? static_cast<float>(scaled) : 0;
                m_ratio[cell] += plane.cells[cell];
            }
        }
    }

    const StraySource* m_source;
    std::vector<Explanation> m_explanations;
    std::vector<std::vector<float>> m_odds;
    std::vector<LikelihoodPlane> m_planes;
    std::vector<float> m_ratio;
};

double flagFactor(PeakFlag flag) {
    switch (flag) {
    case PeakFlag::None:
        break;
    case PeakFlag::SodiumAdduct:
    case PeakFlag::PotassiumAdduct:
        return model::adductFreedom;
    case PeakFlag::MatrixCluster:
    case PeakFlag::PlateBackground:
    case PeakFlag::Polymer:
    case PeakFlag::Glycan:
        return model::backgroundFreedom;
    }
    return 1;
}

/// For each peak, the probability that it is a peptide at all, and a separate one.
std::vector<double> peptideLikeness(const CalibrationGrid& grid, const MassDensity& density,
                                    const Query& query, const std::vector<float>& calibration,
                                    const Tolerance& tolerance) {
    // The calibration is summed up by evenly spaced draws from it.
    constexpr int draws = model::calibrationDraws;
    std::vector<Calibration> drawn;
    double cumulative = 0;
    for (std::size_t cell = 0; cell < calibration.size(); ++cell) {
        cumulative += calibration[cell];
        while (cumulative * draws > toDouble(drawn.size()) + 0.5)
            drawn.push_back(grid.cell(cell).calibration);
    }
    std::vector<double> likeness;
    for (const QueryPeak& peak : query.peaks) {
        double share = 0;
        for (const Calibration& draw : drawn) {
            const PeakDensity here(density, draw.corrected(peak.massDa));
            share += here.ofPeptides / here.total() / toDouble(drawn.size());
        }
        likeness.push_back(std::max(share, model::leastPeptideLikeness) * flagFactor(peak.flag));
    }
    discountCloseNeighbours(query.peaks, tolerance, likeness);
    return likeness;
}

/// The indices of the peaks that are read again without the rest, ascending; none if the list is short.
std::vector<std::size_t> strongestOf(const Query& query) {
    constexpr std::size_t count = model::peaksReadAlone;
    if (query.peaks.size() < 2 * count)
        return {};
    std::vector<std::size_t> order = strongestFirst(query.peaks);
    const double under = query.peaks[order[count]].intensity;
    std::erase_if(order, [&](std::size_t peak) { return query.peaks[peak].intensity <= under; });
    std::ranges::sort(order);
    return order;
}

/// Weak peaks must not overrule what the strong ones say of themselves.
void trustStrongest(const SpectrumEvidence& alone, std::span<const std::size_t> strongest,
                    SpectrumEvidence& all) {
    all.strongCalibration = blend(alone.calibration, all.calibration, model::trustInStrongest);
    for (std::size_t i = 0; i < strongest.size(); ++i)
        all.freedom[strongest[i]] = alone.freedom[i];
}

} // namespace

std::vector<StrayPeak> SpectrumReading::findStrayPeaks(const SearchSpace& space, const Query& query,
                                                       const ScoreSettings& settings) {
    return SpectrumReading(space, query, settings, FirstLook{}).m_strayPeaks;
}

SpectrumReading::SpectrumReading(const SearchSpace& space, const Query& query, const ScoreSettings& settings,
                                 FirstLook /*unused*/)
    : m_likelihood(settings, query.peaks) {
    const CalibrationGrid& grid = m_likelihood.grid();
    const MassDensity& density = space.density();
    const std::vector<float> byClusters = logWeightsByClusters(grid, density, query);
    std::vector<float> plain = weightedPrior(grid, byClusters);
    if (query.expectedCalibration)
        plain = blend(withExpectation(grid, plain, *query.expectedCalibration), plain, model::trustInPlate);
    if (!query.anchors.empty())
        plain = blend(calibrateOnAnchors(grid, byClusters, query.anchors, settings.tolerance), plain,
                      model::trustInAnchors);

    const auto sources = straySources(space);
    std::vector<StrayFit> fits;
    std::vector<float> withStrays = plain;
    for (const StraySource& source : *sources) {
        const StrayFit& fit = fits.emplace_back(source, m_likelihood, density, query);
        std::ranges::transform(withStrays, fit.ratio(), withStrays.begin(), std::multiplies{});
        normalise(withStrays);
    }

    std::vector<double> free = peptideLikeness(grid, density, query, withStrays, settings.tolerance);
    std::ranges::transform(free, independenceOfPeaks(query, space.digest(), density, settings.tolerance),
                           free.begin(), std::multiplies{});
    m_forContaminants = {plain, plain, free};
    std::vector<double> strayProbability(free.size());
    for (const StrayFit& fit : fits) {
        fit.forEachExplanation(
            m_likelihood, withStrays,
            [&](const Explanation& explanation, const StrayPeptide& peptide, double probability) {
                const std::uint32_t peak = query.peaks[explanation.peak].peak;
                if (probability > std::max(model::labelledStray, strayProbability[explanation.peak])) {
                    std::erase_if(m_strayPeaks, [&](const StrayPeak& stray) { return stray.peak == peak; });
                    m_strayPeaks.push_back({peak, fit.kind(), peptide.sequence, peptide.massDa});
                }
                strayProbability[explanation.peak] =
                    std::max(strayProbability[explanation.peak], probability);
            });
    }
    std::ranges::sort(m_strayPeaks, {}, &StrayPeak::peak);

    for (std::size_t i = 0; i < free.size(); ++i)
        free[i] *= 1 - model::mostStrayProbability * std::min(1.0, strayProbability[i]);
    const std::vector<float> calibration = blend(std::move(withStrays), plain, model::calibrantTrust);
    m_forSample = {calibration, calibration, free};
}

SpectrumReading::SpectrumReading(const SearchSpace& space, const Query& query, const ScoreSettings& settings)
    : SpectrumReading(space, query, settings, FirstLook{}) {
    const std::vector<std::size_t> strongest = strongestOf(query);
    if (!strongest.empty()) {
        Query top{.anchors = query.anchors, .expectedCalibration = query.expectedCalibration};
        for (const std::size_t peak : strongest)
            top.peaks.push_back(query.peaks[peak]);
        const SpectrumReading alone(space, top, settings, FirstLook{});
        trustStrongest(alone.m_forSample, strongest, m_forSample);
        trustStrongest(alone.m_forContaminants, strongest, m_forContaminants);
    }
    // A peak that had no say in the strong peaks' calibration cannot be matched under it.
    const std::size_t calibratedPeaks = strongest.empty() ? query.peaks.size() : strongest.size();
    for (SpectrumEvidence* evidence : {&m_forSample, &m_forContaminants}) {
        evidence->abundances = possibleAbundances(query.peaks, evidence->freedom, calibratedPeaks);
        evidence->response = MassResponse(query.peaks, evidence->freedom, space);
        evidence->runningCalibration = runningSums(evidence->calibration);
        evidence->runningStrongCalibration = runningSums(evidence->strongCalibration);
    }
}

} // namespace whorl
