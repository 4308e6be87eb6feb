// MOWSE, and its variant with a factor for neighbouring matches (Song et al. 2007). Both as 10 log10.

#include "base/numeric.h"
#include "scoring/published/occurrence_table.h"
#include "scoring/published/song_terms.h"
#include "scoring/scores.h"

namespace whorl {
namespace {

template <bool WithNeighbours>
class MowseScorer final : public ShiftablePairScorer<MowseScorer<WithNeighbours>> {
public:
    explicit MowseScorer(ScoreInput made)
        : ShiftablePairScorer<MowseScorer>(std::move(made)),
          m_table(OccurrenceTable::of(*this->input().space)) {}

    [[nodiscard]] Scorer::Traits traits() const override { return {.decoyBudget = 1e6}; }

    [[nodiscard]] double score(const PairEvidence& evidence) const override {
        constexpr double referenceProteinDa = 50'000;
        const double logMissedCleavage = std::log(0.4);
        const SearchSpace& space = *this->input().space;
        const double proteinDa = space.massDa(evidence.protein);
        double nats = std::log(referenceProteinDa / proteinDa);
        double peaks = 0;
        evidence.forEachPeak([&](std::span<const Pair> pairs) {
            const std::size_t row = m_table->rowOf(this->input().query.peaks[pairs[0].peak].massDa);
            const double term =
                m_table->rarity(row, OccurrenceTable::columnOf(proteinDa)) +
                (std::ranges::all_of(pairs, &Pair::hasMissedCleavage) ? logMissedCleavage : 0);
            nats += evidence.isBound() ? std::max(0.0, term) : term;
            ++peaks;
        });
        if constexpr (WithNeighbours)
            nats +=
                evidence.isBound() ? (peaks - 1) * std::numbers::ln2 + 1e-9 : logNeighbourWeight(evidence);
        return decibansPerNat * nats;
    }

private:
    /// Eq. 4. The paper's factor is lost; this one is 1 + 1/d for consecutive matches d fragments apart.
    [[nodiscard]] double logNeighbourWeight(const PairEvidence& evidence) const {
        const std::vector<std::size_t> places =
            placeMatches(*this->input().space, evidence, this->matched(evidence)).fragments;
        double nats = 0;
        for (std::size_t i = 1; i < places.size(); ++i)
            nats += std::log1p(1 / toDouble(places[i] - places[i - 1]));
        return nats;
    }

    std::shared_ptr<const OccurrenceTable> m_table;
};

} // namespace

ScoreInfo mowseScore() {
    return {.id = "mowse",
            .title = translate("Core", "MOWSE"),
            .summary = translate("Core", "Weighs each match by how rare its mass is among proteins of that "
                                         "size. It favours very large proteins: set a protein mass range."),
            .make = makeScorerOf<MowseScorer<false>>,
            .largestProteinKda = songLargestProteinKda,
            .mostPeaks = songMostPeaks};
}

ScoreInfo neighbourMowseScore() {
    return {.id = "nmowse",
            .title = translate("Core", "NMOWSE (reconstruction)"),
            .summary = translate("Core", "Reconstructed from Song et al.'s description: MOWSE times 1 + 1/d "
                                         "for each two consecutive matches d fragments apart."),
            .make = makeScorerOf<MowseScorer<true>>,
            .largestProteinKda = songLargestProteinKda,
            .mostPeaks = songMostPeaks};
}

} // namespace whorl
