// The probability-based scores of Song et al. (2007), Eqs. 5 to 8. Both as -10 log10.

#include "base/numeric.h"
#include "scoring/published/occurrence_table.h"
#include "scoring/published/song_terms.h"
#include "scoring/scores.h"

namespace whorl {
namespace {

template <bool WithDistances>
class PbsfScorer final : public ShiftablePairScorer<PbsfScorer<WithDistances>> {
public:
    explicit PbsfScorer(ScoreInput made)
        : ShiftablePairScorer<PbsfScorer>(std::move(made)),
          m_table(OccurrenceTable::of(*this->input().space)) {
        for (const double intensity : logisticIntensities(this->input().query))
            m_intensityNats.push_back(this->input().settings.useIntensities ? -std::log1p(-intensity) : 0);
    }

    [[nodiscard]] Scorer::Traits traits() const override { return {.decoyBudget = 1e6}; }

    [[nodiscard]] double score(const PairEvidence& evidence) const override {
        const std::size_t column = OccurrenceTable::columnOf(this->input().space->massDa(evidence.protein));
        double nats = 0;
        evidence.forEachPeak([&](std::span<const Pair> pairs) {
            const std::size_t row = m_table->rowOf(this->input().query.peaks[pairs[0].peak].massDa);
            const int inCell = std::max(1, m_table->peptidesIn(evidence.protein, row));
            nats += m_intensityNats[pairs[0].peak] -
                    std::log(-std::expm1(inCell * m_table->logElsewhere(row, column)));
        });
        if constexpr (WithDistances)
            nats -= logAverageDistance(evidence);
        return decibansPerNat * nats;
    }

private:
    /// ln ADMP, with distances counted in fragments. It needs two matches, and is taken as 0 without them.
    [[nodiscard]] double logAverageDistance(const PairEvidence& evidence) const {
        const SearchSpace& space = *this->input().space;
        if (evidence.pairs.size() < 2)
            return 0;
        // The least it can be: two neighbours, in a protein cut at every bond.
        if (evidence.isBound())
            return std::min(0.0, std::log(2 / toDouble(space.length(evidence.protein))));
        const auto [places, fragments] = placeMatches(space, evidence, this->matched(evidence));
        if (places.size() < 2)
            return 0;
        return std::log(toDouble(places.back() - places.front()) * toDouble(places.size()) /
                        toDouble(fragments));
    }

    std::shared_ptr<const OccurrenceTable> m_table;
    std::vector<double> m_intensityNats;
};

} // namespace

ScoreInfo pbsfScore() {
    return {.id = "pbsf",
            .title = translate("Core", "PBSF (Song et al.)"),
            .summary = translate(
                "Core", "The probability of the matches by MOWSE's table, with strong peaks counting more."),
            .make = makeScorerOf<PbsfScorer<false>>,
            .largestProteinKda = songLargestProteinKda,
            .mostPeaks = songMostPeaks};
}

ScoreInfo modifiedPbsfScore() {
    return {.id = "mpbsf",
            .title = translate("Core", "MPBSF (Song et al.)"),
            .summary =
                translate("Core", "PBSF, with a bonus for matches that lie near each other in the sequence."),
            .make = makeScorerOf<PbsfScorer<true>>,
            .largestProteinKda = songLargestProteinKda,
            .mostPeaks = songMostPeaks};
}

} // namespace whorl
