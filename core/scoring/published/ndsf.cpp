// The normal-distribution score of Song et al. (2007), reconstructed from its description: the sum, over
// matched peaks, of the intensity term times a normal density of the mass error that is 1 at no error.

#include "base/numeric.h"
#include "scoring/published/song_terms.h"
#include "scoring/scores.h"

namespace whorl {
namespace {

class NdsfScorer final : public ShiftablePairScorer<NdsfScorer> {
public:
    explicit NdsfScorer(ScoreInput made)
        : ShiftablePairScorer(std::move(made)), m_weights(logisticIntensities(input().query)) {
        if (!input().settings.useIntensities)
            std::ranges::fill(m_weights, 1);
    }

    [[nodiscard]] Traits traits() const override { return {.decoyBudget = 1e6}; }

    [[nodiscard]] double score(const PairEvidence& evidence) const override {
        double total = 0;
        evidence.forEachPeak([&](std::span<const Pair> pairs) {
            const double sigmaDa =
                input().settings.tolerance.daAt(input().query.peaks[pairs[0].peak].massDa) / 2;
            const double errorDa =
                std::ranges::min(pairs, {}, [](const Pair& pair) { return std::abs(pair.errorDa); }).errorDa;
            total += m_weights[pairs[0].peak] * std::exp(-0.5 * square(errorDa / sigmaDa));
        });
        return total;
    }

private:
    std::vector<double> m_weights;
};

} // namespace

ScoreInfo ndsfScore() {
    return {.id = "ndsf",
            .title = translate("Core", "NDSF (reconstruction)"),
            .summary = translate("Core", "Reconstructed from Song et al.'s description: the sum of intensity "
                                         "× exp(−error² / 2σ²), with σ half the tolerance."),
            .make = makeScorerOf<NdsfScorer>,
            .largestProteinKda = songLargestProteinKda,
            .mostPeaks = songMostPeaks};
}

} // namespace whorl
