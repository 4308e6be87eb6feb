// The number of matches, with the significance test of Eriksson & Fenyö (2002).

#include "base/numeric.h"
#include "scoring/published/pair_scorer.h"
#include "scoring/scores.h"
#include "statistics/database_regions.h"

namespace whorl {
namespace {

struct MatchingModel {
    std::vector<MassRegion> regions;
    std::vector<ProteinClass> allProteins;
    ProteinClass largest;
};

MatchingModel measureModel(const SearchSpace& space, const ScoreSettings& settings) {
    const std::vector<ProteinClass> classes = classifyProteins(space);
    return {measureRegions(space, equalShareBounds(space, settings.massRegions), settings.tolerance),
            mergeSimilar(classes), largestProteins(classes)};
}

class CountScorer final : public ShiftablePairScorer<CountScorer> {
public:
    using ShiftablePairScorer::ShiftablePairScorer;

    [[nodiscard]] double score(const PairEvidence& evidence) const override {
        double peaks = 0;
        evidence.forEachPeak([&](std::span<const Pair>) { ++peaks; });
        return peaks;
    }

    [[nodiscard]] std::optional<NullCurve> modelNull() const override {
        // Trying several offsets gives chance as many tries.
        const double logTries = std::log(toDouble(offsetsPpm().size()));
        const double logProteins = std::log(toDouble(input().space->searchedCount()));
        NullCurve curve;
        for (std::size_t score = 0;
             score <= distribution().highestScore() && distribution().expectedAtLeast(score) > 0; ++score)
            curve.append(toDouble(score),
                         std::min(logProteins, logTries + std::log(distribution().expectedAtLeast(score))));
        return curve;
    }

    [[nodiscard]] std::vector<Figure> figures(const Candidate& candidate) const override {
        const BestScoreDistribution& best = distribution();
        return {{"p", best.probabilityAtLeast(static_cast<std::size_t>(candidate.score))},
                {"critical_5%", toDouble(best.criticalScore(0.05))},
                {"critical_1%", toDouble(best.criticalScore(0.01))},
                {"critical_0.1%", toDouble(best.criticalScore(0.001))}};
    }

private:
    const BestScoreDistribution& distribution() const {
        std::call_once(m_computed, [this] {
            const auto& [space, query, settings] = input();
            const auto model = space->derived<MatchingModel>(
                "matching " + settings.tolerance.toString() + std::to_string(settings.massRegions),
                [this] { return measureModel(*input().space, input().settings); });
            std::vector<double> massesDa;
            for (const QueryPeak& peak : query.peaks)
                massesDa.push_back(peak.massDa);
            m_distribution = std::make_unique<BestScoreDistribution>(
                model->regions, massesDa,
                settings.largestProteinsOnly ? std::span(&model->largest, 1) : std::span(model->allProteins));
        });
        return *m_distribution;
    }

    mutable std::once_flag m_computed;
    mutable std::unique_ptr<BestScoreDistribution> m_distribution;
};

} // namespace

ScoreInfo countScore() {
    return {.id = "count",
            .title = translate("Core", "Match count (Eriksson & Fenyö)"),
            .summary =
                translate("Core", "The number of matched peaks, tested against a model of random matching."),
            .make = makeScorerOf<CountScorer>,
            .isWholeNumber = true,
            .largestProteinKda = 100,
            .mostPeaks = 35};
}

} // namespace whorl
