// The default score: a Bayes factor for "this protein is in the spectrum", averaged over the unknown
// calibration, mass precision and abundance. docs/scores.md gives the model.

#include "base/numeric.h"
#include "chemistry/digester.h"
#include "scoring/bayes/fragment_evidence.h"
#include "scoring/bayes/mass_defects.h"
#include "scoring/bayes/model.h"
#include "scoring/bayes/offset_histogram.h"
#include "scoring/bayes/protein_likelihood.h"
#include "scoring/chance_sample.h"
#include "scoring/scores.h"

namespace whorl {
namespace {

/// How much more often a protein is found at this gel position than a random one is. Fragments and
/// modified forms run elsewhere, so no protein is ruled out.
double logGelMassFactor(double gelKda, double proteinDa) {
    if (gelKda <= 0)
        return 0;
    const double anyProtein =
        normalDensity(std::log(gelKda / model::typicalProteinKda), model::proteinSdInLogMass);
    const double thisProtein = normalDensity(std::log(proteinDa / (1000 * gelKda)), model::gelSdInLogMass);
    return std::log(std::lerp(thisProtein / anyProtein, 1.0, model::offMassShare));
}

double logGelPointFactor(double gelPoint, std::string_view sequence) {
    constexpr double anyProtein = 1 / model::proteinSpanInPh;
    if (gelPoint <= 0)
        return 0;
    const double thisProtein = normalDensity(isoelectricPoint(sequence) - gelPoint, model::gelSdInPh);
    return std::log(std::lerp(thisProtein / anyProtein, 1.0, model::offPointShare));
}

class BayesScorer final : public Scorer {
public:
    explicit BayesScorer(ScoreInput input)
        : m_input(std::move(input)),
          m_reading(std::make_shared<SpectrumReading>(*m_input.space, m_input.query, m_input.settings)),
          m_forSample(m_input, m_reading->likelihood().grid(), m_reading->forSample()),
          m_sample(ChanceSample::of(*m_input.space)) {
        for (const QueryPeak& peak : m_input.query.peaks) {
            const double reachDa = m_reading->likelihood().grid().reachPpm(peak.massDa) * ppm * peak.massDa;
            m_reaches.append({peak.massDa - reachDa, peak.massDa + reachDa});
        }
    }

    [[nodiscard]] Traits traits() const override {
        return {.estimatesAreBounds = false, .drawsChance = true, .allowsForStrays = true};
    }

    [[nodiscard]] double plausibility() const override { return plausibilityOfPeaks(m_input); }

    [[nodiscard]] std::unique_ptr<Worker> makeWorker() const override {
        return std::make_unique<BayesWorker>(*this);
    }

private:
    class BayesWorker final : public Worker {
    public:
        explicit BayesWorker(const BayesScorer& scorer)
            : m_scorer(scorer), m_input(scorer.m_input), m_digester(m_input.space->digest()),
              m_likelihood(m_input, scorer.m_reading->likelihood(), scorer.m_reaches) {
            if (m_input.query.fragments)
                m_fragmentScratch.emplace(m_input.space->digest());
        }

        void estimate(const SpaceBlock& block, float floor, std::vector<BlockEstimate>& estimates) override {
            const double gelKda = m_input.settings.gelMassKda;
            // The gel's factor is largest for a protein of just its mass.
            floor -= roundedUp(logGelMassFactor(gelKda, 1000 * gelKda)) * 1.01F;
            const std::size_t first = estimates.size();
            if (m_input.space->isContaminant(block.first))
                OffsetHistogram(m_input, m_scorer.m_reading->likelihood().grid(),
                                m_scorer.m_reading->forContaminants())
                    .estimate(block, floor, m_votes, estimates);
            else
                m_scorer.m_forSample.estimate(block, floor, m_votes, estimates);
            for (BlockEstimate& estimate :
                 std::span(estimates).subspan(gelKda > 0 ? first : estimates.size()))
                estimate.score += static_cast<float>(
                    logGelMassFactor(gelKda, m_input.space->massDa(block.idOf(estimate.protein))));
            if (m_input.query.fragments)
                addFavoured(block, first, estimates);
        }

        Candidate score(ProteinId protein) override {
            const std::vector<Peptide>& peptides =
                m_scorer.m_sample->digestOf(protein, *m_input.space, m_digester);
            if (peptides.empty())
                return {.protein = protein};
            const auto chanceOf = [&](std::uint32_t peak, std::uint32_t peptide) {
                return m_input.query.fragments->chanceOf(peak, m_input.space->view(protein),
                                                         peptides[peptide], *m_fragmentScratch);
            };
            double logRatio = m_likelihood.logRatio(peptides, evidenceFor(protein), std::cref(chanceOf));
            Candidate candidate = describe(protein, peptides, logRatio);
            allowForCrowding(peptides, candidate);
            return candidate;
        }

        ChanceDraw drawChance(const ChanceRecipe& recipe, Random& random) override {
            const ProteinId protein = recipe.protein;
            m_moved = m_scorer.m_sample->digestOf(protein, *m_input.space, m_digester);
            if (m_moved.empty())
                return {.weight = 1};
            for (Peptide& peptide : m_moved)
                peptide.massDa += recipe.shiftDa;
            const SpectrumEvidence& evidence = evidenceFor(protein);
            const double weight =
                recipe.plantsMatches
                    ? m_likelihood.plantMatches(m_moved, evidence, recipe.highestLogRatio, random)
                    : 1;
            if (weight == 0)
                return {};
            const auto chanceOf = [&](std::uint32_t peak, std::uint32_t peptide) {
                return FragmentEvidence::drawChance(
                    recipe.plantsMatches && m_likelihood.wasPlanted(peak, peptide), random);
            };
            double logRatio = m_likelihood.logRatio(m_moved, evidence, std::cref(chanceOf));
            const double score = describe(protein, m_moved, logRatio).score;
            return {score, logRatio, weight};
        }

    private:
        [[nodiscard]] const SpectrumEvidence& evidenceFor(ProteinId protein) const {
            return m_input.space->isContaminant(protein) ? m_scorer.m_reading->forContaminants()
                                                         : m_scorer.m_reading->forSample();
        }

        /// Where other peaks crowd around its peptides more than was assumed, each match is that much less of
        /// a surprise.
        void allowForCrowding(std::span<const Peptide> peptides, Candidate& candidate) const {
            const double leastNats =
                std::log(toDouble(m_input.space->searchedCount())) - model::crowdingExaminedNats;
            // The other peaks of a bone are further forms of its own peptides.
            if (candidate.score <= decibansPerNat * std::max(0.0, leastNats) || m_input.space->digest().forms)
                return;
            const double assumed = m_likelihood.exposure();
            const double excess = crowdingAround(peptides, candidate, m_input,
                                                 evidenceFor(candidate.protein).freedom, assumed) /
                                  assumed;
            for (const Match& match :
                 std::span(candidate.matches).first(excess > 1 ? candidate.matches.size() : 0))
                candidate.score += decibansPerNat * std::log1p(match.probability * (1 / excess - 1));
        }

        /// The index knows nothing of fragments.
        void addFavoured(const SpaceBlock& block, std::size_t first,
                         std::vector<BlockEstimate>& estimates) const {
            constexpr float aboveAnyEstimate = 1e4;
            const std::vector<ProteinId>& all = m_input.query.fragments->favoured();
            const std::span<const ProteinId> own(std::ranges::lower_bound(all, block.first),
                                                 std::ranges::lower_bound(all, block.idOf(block.size)));
            const auto isFavoured = [&](const BlockEstimate& each) {
                return std::ranges::binary_search(own, block.idOf(each.protein));
            };
            estimates.erase(std::remove_if(estimates.begin() + static_cast<std::ptrdiff_t>(first),
                                           estimates.end(), isFavoured),
                            estimates.end());
            for (const ProteinId protein : own)
                estimates.push_back({protein.index - block.first.index, aboveAnyEstimate});
        }

        /// Completes `logRatio`, which the likelihood has just given for these peptides.
        [[nodiscard]] Candidate describe(ProteinId protein, std::span<const Peptide> peptides,
                                         double& logRatio) {
            Candidate candidate{.protein = protein};
            m_likelihood.describeFit(peptides, evidenceFor(protein), candidate);
            logRatio += ProteinLikelihood::logRatioBeyond(candidate.matches);
            const double nats =
                logRatio + logGelMassFactor(m_input.settings.gelMassKda, m_input.space->massDa(protein)) +
                logGelPointFactor(m_input.settings.gelIsoelectricPoint,
                                  m_input.space->view(protein).sequence);
            candidate.score =
                decibansPerNat * (restsOnOnePeptide(candidate.matches) ? std::min(nats, 0.0) : nats);
            return candidate;
        }

        const BayesScorer& m_scorer;
        const ScoreInput& m_input;
        Digester m_digester;
        ProteinLikelihood m_likelihood;
        std::vector<Peptide> m_moved;
        OffsetHistogram::Scratch m_votes;
        std::optional<FragmentScorer::Scratch> m_fragmentScratch;
    };

    ScoreInput m_input;
    std::shared_ptr<const SpectrumReading> m_reading;
    OffsetHistogram m_forSample;
    std::shared_ptr<const ChanceSample> m_sample;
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
            .naturalForms = true,
            .usesFragments = true};
}

} // namespace whorl
