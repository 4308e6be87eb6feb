#include "search/second_opinion.h"

#include "base/numeric.h"
#include "chemistry/residues.h"
#include "ranking/measured_null.h"
#include "ranking/ranking.h"
#include "result/query.h"
#include "scoring/published/pair_scorer.h"
#include "scoring/scores.h"

namespace whorl {
namespace {

std::optional<ProteinId> findProtein(const SearchSpace& space, const ProteinRecord& protein) {
    std::optional<ProteinId> found;
    space.forEachSearched([&](ProteinId id) {
        if (!found && space.view(id).sequence == protein.sequence)
            found = id;
    });
    return found;
}

/// Whether chance's best are so much larger that they had twice the peptides to match with.
bool isDwarfed(const SearchSpace& space, ProteinId protein, std::span<const Candidate> ranking) {
    std::vector<double> massesDa;
    for (const Candidate& candidate : ranking)
        massesDa.push_back(space.massDa(candidate.protein));
    return median(massesDa) > 2 * space.massDa(protein);
}

Opinion opinionOf(const ScoreInfo& info, const Result& result, const Hit& hit, const SpaceOpener& openSpace,
                  const Job& job) {
    SearchSettings settings = result.settings;
    settings.score = info.id;
    Query query = makeQuery(result);
    double tries = 1;
    Opinion opinion{.scoreId = info.id};
    if (info.id != result.settings.score) {
        const bool hasIntensities = std::ranges::adjacent_find(query.peaks, std::not_equal_to{},
                                                               &QueryPeak::intensity) != query.peaks.end();
        if (info.mostPeaks > 0 && hasIntensities)
            keepStrongest(query, info.mostPeaks);
        opinion.largestProteinKda = info.largestProteinKda;
        if (info.largestProteinKda > 0) {
            if (proteinMassDa(hit.protein.sequence) > 1000 * info.largestProteinKda) {
                opinion.obstacle = Opinion::Obstacle::ProteinTooLarge;
                return opinion;
            }
            double& highKda = settings.proteinMassKda.high;
            highKda = opinion.largestProteinKda =
                highKda > 0 ? std::min(highKda, info.largestProteinKda) : info.largestProteinKda;
        }
        settings.scoring.driftPpm = info.defaultDriftPpm;
        if (info.defaultDriftPpm == 0) {
            tries = toDouble(driftOffsetsPpm(result.settings.scoring).size());
            for (QueryPeak& peak : query.peaks)
                peak.massDa = hit.calibration.corrected(peak.massDa);
        }
    }
    const auto space = openSpace(settings);
    const std::optional<ProteinId> protein = findProtein(*space, hit.protein);
    opinion.peaks = query.peaks.size();
    if (!protein || query.peaks.empty())
        return opinion;
    const auto scorer = info.make({space.get(), std::move(query), settings.scoring});
    const Candidate own = scorer->makeWorker()->score(*protein);
    if (own.matches.empty())
        return opinion;

    const std::vector<Candidate> ranking =
        rankProteins(*scorer, *space, settings.scoring, Opinion::deepestRank, job);
    const auto higher = static_cast<std::size_t>(
        std::ranges::count_if(ranking, [&](const Candidate& other) { return other.score > own.score; }));
    opinion.isScored = true;
    opinion.score = own.score;
    opinion.rank = higher < Opinion::deepestRank ? higher + 1 : 0;
    opinion.expect = tries * nullOf(*scorer, *space, settings.scoring, job).expect(own.score);
    // The peaks may have been corrected on this very hit since.
    if (info.id == result.settings.score)
        opinion.expect = std::max(opinion.expect, hit.expect);
    opinion.isSignificant = opinion.expect < settings.alpha && !restsOnOnePeptide(own.matches);
    if (!opinion.isSignificant && info.largestProteinKda > 0 && isDwarfed(*space, *protein, ranking))
        opinion.obstacle = Opinion::Obstacle::ProteinTooSmall;
    opinion.figures = scorer->figures(own);
    return opinion;
}

} // namespace

std::vector<Opinion> secondOpinions(const Result& result, const Hit& hit, const SpaceOpener& openSpace,
                                    const Job& job) {
    const std::vector<ScoreInfo> scores = allScores();
    std::vector<Opinion> opinions;
    for (const ScoreInfo& info : scores) {
        job.report(info.title, toDouble(opinions.size()) / toDouble(scores.size()));
        opinions.push_back(opinionOf(info, result, hit, openSpace, job));
    }
    return opinions;
}

} // namespace whorl
