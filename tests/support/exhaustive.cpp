#include "support/exhaustive.h"

#include "ranking/hits.h"
#include "ranking/measured_null.h"
#include "ranking/ranking.h"
#include "result/query.h"
#include "scoring/scores.h"
#include "support/testing.h"

namespace whorl::test {

std::vector<Candidate> scoreEveryProtein(const Scorer& scorer, const SearchSpace& space, double lowest) {
    std::vector<Candidate> kept;
    std::mutex mutex;
    parallelFor(space.blocks().size(), {.threads = availableThreads()}, [&](std::size_t number, unsigned) {
        const SpaceBlock& block = space.blocks()[number];
        const auto worker = scorer.makeWorker();
        for (std::uint32_t i = 0; i < block.size; ++i) {
            if (block.isSearched[i] == 0)
                continue;
            if (Candidate candidate = worker->score(block.idOf(i)); candidate.score > lowest) {
                const std::scoped_lock lock(mutex);
                kept.push_back(std::move(candidate));
            }
        }
    });
    return kept;
}

ShortlistCheck checkShortlist(const PeakList& peaks, const SearchSettings& settings) {
    const auto space = provider().open(settings, {.threads = availableThreads()});
    const Query query = makeQuery(peaks, settings);
    const auto scorer = scoreInfo(settings.score).make({space.get(), query, settings.scoring});
    const NullCurve null = nullOf(*scorer, *space, settings.scoring, {});
    const std::vector<Candidate> ranked =
        rankProteins(*scorer, *space, settings.scoring, candidatesToRank(*scorer, query.peaks.size()), {});
    ShortlistCheck check;
    for (const Candidate& candidate : scoreEveryProtein(*scorer, *space, null.scoreAt(settings.alpha))) {
        ++check.significant;
        if (std::ranges::find(ranked, candidate.protein, &Candidate::protein) != ranked.end())
            continue;
        const auto homologue = std::ranges::find_if(ranked, [&](const Candidate& other) {
            return other.score >= candidate.score &&
                   sharesPeptides({space->view(candidate.protein).sequence, candidate.matches},
                                  {space->view(other.protein).sequence, other.matches});
        });
        check.missed.push_back(space->record(candidate.protein).accession + ", expect " +
                               QByteArray::number(null.expect(candidate.score), 'g', 2).toStdString() +
                               (homologue == ranked.end()
                                    ? ""
                                    : ", a homologue of " + space->record(homologue->protein).accession));
    }
    return check;
}

} // namespace whorl::test
