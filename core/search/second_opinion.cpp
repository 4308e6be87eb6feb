#include "search/second_opinion.h"

#include "base/numeric.h"
#include "scoring/pair_scorer.h"
#include "scoring/scores.h"
#include "search/measured_null.h"
#include "search/query.h"
#include "search/ranking.h"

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

Opinion opinionOf(const ScoreInfo& info, const Result& result, const Hit& hit, const SpaceOpener& openSpace,
                  const Job& job) {
    SearchSettings settings = result.settings;
    settings.score = info.id;
    Query query = makeQuery(result.peaks, settings);
    double tries = 1;
    if (info.id != result.settings.score) {
        settings.scoring.driftPpm = info.defaultDriftPpm;
        if (info.defaultDriftPpm == 0) {
            tries = toDouble(driftOffsetsPpm(result.settings.scoring).size());
            for (QueryPeak& peak : query.peaks)
                peak.massDa = hit.calibration.corrected(peak.massDa);
        }
    }
    const auto space = openSpace(settings);
    const std::optional<ProteinId> protein = findProtein(*space, hit.protein);
    Opinion opinion{.scoreId = info.id};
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
    opinion.isSignificant = opinion.expect < settings.alpha;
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
