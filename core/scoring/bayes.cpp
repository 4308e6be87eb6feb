// The default score: a Bayes factor for "this protein is in the spectrum", averaged over the unknown
// calibration, mass precision and abundance. docs/scores.md gives the model.

#include "base/numeric.h"
#include "chemistry/digester.h"
#include "scoring/offset_histogram.h"
#include "scoring/peak_reaches.h"
#include "scoring/scores.h"

namespace whorl {
namespace {

/// How much more often a protein is found at this gel position than a random one is. Fragments and
/// modified forms run elsewhere, so no protein is ruled out.
double logGelMassFactor(double gelKda, double proteinDa) {
    if (gelKda <= 0)
        return 0;
    const double anyProtein = normalDensity(std::log(gelKda / 35), 0.8);
    return std::log(0.15 + 0.85 * normalDensity(std::log(proteinDa / (1000 * gelKda)), 0.17) / anyProtein);
}

double logGelPointFactor(double gelPoint, std::string_view sequence) {
    constexpr double anyProtein = 1.0 / 6;
    if (gelPoint <= 0)
        return 0;
    return std::log(0.2 + 0.8 * normalDensity(isoelectricPoint(sequence) - gelPoint, 0.6) / anyProtein);
}

/// The numbers of peaks that the protein may be expected to give, from a trace to most of the spectrum.
std::vector<double> expectedPeakCounts(double freePeaks) {
    const double fewest = std::min(0.18 * freePeaks, 5.0);
    const double most = 0.58 * freePeaks;
    const int count = most > 12 * fewest ? 4 : 3;
    std::vector<double> counts;
    for (int i = 0; i < count; ++i)
        counts.push_back(fewest * std::pow(most / fewest, toDouble(i) / (count - 1)));
    return counts;
}

class BayesScorer final : public Scorer {
public:
    explicit BayesScorer(ScoreInput input)
        : m_input(std::move(input)),
          m_reading(std::make_shared<SpectrumReading>(*m_input.space, m_input.query, m_input.settings)),
          m_forSample(m_input, m_reading->likelihood().grid(), m_reading->forSample()) {
        tabulateReaches();
    }

    [[nodiscard]] Traits traits() const override {
        // A Bayes factor has mean 1 under chance, so its tail falls as one over the factor.
        return {.estimatesAreBounds = false,
                .tailDecay = 1 / decibansPerNat,
                .decoyBudget = 1.8e5,
                .allowsForStrays = true};
    }

    [[nodiscard]] std::unique_ptr<Worker> makeWorker() const override {
        return std::make_unique<BayesWorker>(*this);
    }

    [[nodiscard]] std::unique_ptr<Scorer> shifted(double shiftDa) const override {
        // Moving by whole clusters changes neither the calibration nor which peaks look like peptides.
        auto decoy = std::make_unique<BayesScorer>(*this);
        decoy->m_input.query = m_input.query.shifted(shiftDa);
        decoy->m_forSample = m_forSample.forPeaks(decoy->m_input.query.peaks);
        decoy->tabulateReaches();
        return decoy;
    }

private:
    void tabulateReaches() {
        m_reaches = {};
        for (const QueryPeak& peak : m_input.query.peaks) {
            const double reachDa = m_reading->likelihood().grid().reachPpm(peak.massDa) * ppm * peak.massDa;
            m_reaches.append({peak.massDa - reachDa, peak.massDa + reachDa});
        }
    }
    class BayesWorker final : public Worker {
    public:
        explicit BayesWorker(const BayesScorer& scorer)
            : m_scorer(scorer), m_input(scorer.m_input), m_likelihood(scorer.m_reading->likelihood()) {}

        void estimate(const SpaceBlock& block, float floor, std::vector<BlockEstimate>& estimates) override {
            const double gelKda = m_input.settings.gelMassKda;
            // The gel's factor is largest for a protein of just its mass.
            floor -= roundedUp(logGelMassFactor(gelKda, 1000 * gelKda)) * 1.01F;
            const std::size_t first = estimates.size();
            if (m_input.space->isContaminant(block.first))
                OffsetHistogram(m_input, m_likelihood.grid(), m_scorer.m_reading->forContaminants())
                    .estimate(block, floor, estimates);
            else
                m_scorer.m_forSample.estimate(block, floor, estimates);
            for (BlockEstimate& estimate :
                 std::span(estimates).subspan(gelKda > 0 ? first : estimates.size()))
                estimate.score += static_cast<float>(
                    logGelMassFactor(gelKda, m_input.space->massDa(block.idOf(estimate.protein))));
        }

        Candidate score(ProteinId protein) override {
            const SearchSpace& space = *m_input.space;
            if (!m_digester)
                m_digester.emplace(space.digest());
            const std::vector<Peptide>& peptides = m_digester->digest(space.view(protein));
            const SpectrumEvidence& evidence = space.isContaminant(protein)
                                                   ? m_scorer.m_reading->forContaminants()
                                                   : m_scorer.m_reading->forSample();
            Candidate candidate{.protein = protein};
            if (peptides.empty())
                return candidate;

            explain(peptides, evidence);
            preparePlanes(evidence);
            m_likelihood.multiply(m_planes, m_explanations);

            std::vector<double> logTotals;
            for (const LikelihoodPlane& plane : m_planes)
                logTotals.push_back(plane.logTotal());
            const auto best = std::ranges::max_element(logTotals);
            double relative = 0;
            for (const double logTotal : logTotals)
                relative += std::exp(logTotal - *best) / toDouble(logTotals.size());
            candidate.score =
                decibansPerNat *
                (*best + std::log(relative) +
                 logGelMassFactor(m_input.settings.gelMassKda, space.massDa(protein)) +
                 logGelPointFactor(m_input.settings.gelIsoelectricPoint, space.view(protein).sequence));
            describeFit(m_planes[static_cast<std::size_t>(best - logTotals.begin())], peptides, candidate);
            return candidate;
        }

    private:
        void explain(const std::vector<Peptide>& peptides, const SpectrumEvidence& evidence) {
            const std::vector<QueryPeak>& peaks = m_input.query.peaks;
            float total = 0;
            for (const Peptide& peptide : peptides)
                total += peptide.detectability;
            // A protein's shares sum to 1, which is what stops large proteins from winning.
            const auto shareOf = [&](const Peptide& peptide, std::size_t peak) {
                return std::lerp(peptide.detectability / total, 1 / static_cast<float>(peptides.size()),
                                 evidence.evenness[peak]);
            };
            m_explanations.clear();
            for (std::uint32_t j = 0; j < peptides.size(); ++j) {
                const double massDa = peptides[j].massDa;
                m_scorer.m_reaches.forEachPeakAt(massDa, [&](std::uint32_t peak) {
                    m_explanations.push_back({peak, j,
                                              static_cast<float>(errorPpm(peaks[peak].massDa, massDa)),
                                              shareOf(peptides[j], peak) * evidence.tilt[peak] /
                                                  backgroundPerPpm(m_input.space->density(), massDa)});
                });
            }
            std::ranges::sort(m_explanations, {},
                              [](const Explanation& e) { return std::pair(e.peak, e.peptide); });
        }

        /// Each peak is the protein's with the probability count / peaks, tilted by what is known of that
        /// peak.
        void preparePlanes(const SpectrumEvidence& evidence) {
            const double peaks = evidence.freePeaks;
            const std::vector<double> counts = expectedPeakCounts(peaks);
            m_planes.resize(counts.size());
            for (std::size_t i = 0; i < counts.size(); ++i) {
                m_planes[i].cells = evidence.calibration;
                m_planes[i].odds = static_cast<float>(counts[i] / (peaks - counts[i]));
                m_planes[i].logScale = peaks * std::log1p(-counts[i] / peaks);
            }
        }

        void describeFit(const LikelihoodPlane& plane, const std::vector<Peptide>& peptides,
                         Candidate& candidate) const {
            const auto bestCell = kernels::indexOfLargest(plane.cells.data(), plane.cells.size());
            const CalibrationGrid::Cell cell = m_likelihood.grid().cell(bestCell);
            candidate.calibration = cell.calibration;
            for (const Explanation& explanation : m_explanations) {
                const QueryPeak& peak = m_input.query.peaks[explanation.peak];
                if (std::abs(explanation.errorPpm - cell.calibration.ppmAt(peak.massDa)) >
                    m_input.settings.tolerance.ppmAt(peak.massDa))
                    continue;
                const double odds = plane.odds * m_likelihood.oddsIn(cell, explanation);
                const Match match{peak.peak, peptides[explanation.peptide],
                                  static_cast<float>(odds / (1 + odds))};
                if (candidate.matches.empty() || candidate.matches.back().peak != match.peak)
                    candidate.matches.push_back(match);
                else if (match.probability > candidate.matches.back().probability)
                    candidate.matches.back() = match;
            }
        }

        const BayesScorer& m_scorer;
        const ScoreInput& m_input;
        const GridLikelihood& m_likelihood;
        std::optional<Digester> m_digester;

        std::vector<Explanation> m_explanations;
        std::vector<LikelihoodPlane> m_planes;
    };

    ScoreInput m_input;
    std::shared_ptr<const SpectrumReading> m_reading;
    OffsetHistogram m_forSample;
    /// Under any calibration.
    PeakReaches m_reaches;
};

} // namespace

ScoreInfo bayesScore() {
    return {.id = "bayes",
            .title = translate("Core", "Bayes factor (default)"),
            .summary = translate(
                "Core", "Fits the calibration and weighs each peptide by how readily MALDI shows it."),
            .make = makeScorerOf<BayesScorer>,
            .defaultDriftPpm = 250,
            .naturalForms = true};
}

} // namespace whorl
