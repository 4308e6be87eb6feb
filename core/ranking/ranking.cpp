#include "ranking/ranking.h"

#include <unordered_map>

namespace whorl {
namespace {

struct Estimate {
    float score = 0;
    std::uint32_t scorer = 0;
    ProteinId protein;
};

/// A total order, so that no tie is left to the threads.
bool ranksBefore(double scoreA, std::uint32_t scorerA, ProteinId a, double scoreB, std::uint32_t scorerB,
                 ProteinId b) {
    return scoreA != scoreB ? scoreA > scoreB : std::pair(scorerA, a) < std::pair(scorerB, b);
}

constexpr auto betterEstimate = [](const Estimate& a, const Estimate& b) {
    return ranksBefore(a.score, a.scorer, a.protein, b.score, b.scorer, b.protein);
};

constexpr auto betterRanked = [](const Ranked& a, const Ranked& b) {
    return ranksBefore(a.candidate.score, a.scorer, a.candidate.protein, b.candidate.score, b.scorer,
                       b.candidate.protein);
};

/// Keeps at least the best `capacity` estimates that it is offered.
struct Shortlist {
    std::size_t capacity = 0;
    float threshold = std::numeric_limits<float>::lowest();
    std::vector<Estimate> estimates;
    /// Scratch space for one block's estimates.
    std::vector<BlockEstimate> offered;

    void offer(const Estimate& estimate) {
        estimates.push_back(estimate);
        if (estimates.size() / 2 >= capacity)
            trim();
    }

    void trim() {
        if (estimates.size() <= capacity)
            return;
        std::ranges::nth_element(estimates, estimates.begin() + static_cast<std::ptrdiff_t>(capacity - 1),
                                 betterEstimate);
        estimates.resize(capacity);
        threshold = estimates.back().score;
    }
};

class Ranker {
public:
    Ranker(std::span<const Scorer* const> scorers, const SearchSpace& space, const ScoreSettings& settings,
           const Job& job)
        : m_scorers(scorers), m_space(space), m_settings(settings), m_job(job),
          m_workers(scorers.size() * job.threads) {}

    std::vector<Estimate> bestEstimates(std::span<const SpaceBlock> blocks, std::size_t capacity) {
        std::vector<Shortlist> lists(m_job.threads, {.capacity = capacity});
        parallelFor(blocks.size() * m_scorers.size(), m_job, [&](std::size_t item, unsigned thread) {
            const SpaceBlock& block = blocks[item % blocks.size()];
            const auto scorer = static_cast<std::uint32_t>(item / blocks.size());
            Shortlist& list = lists[thread];
            list.offered.clear();
            worker(scorer, thread).estimate(block, list.threshold, list.offered);
            for (const BlockEstimate estimate : list.offered) {
                if (estimate.score >= list.threshold && block.isSearched[estimate.protein] != 0)
                    list.offer({estimate.score, scorer, block.idOf(estimate.protein)});
            }
        });
        Shortlist& all = lists.front();
        for (const Shortlist& list : std::span(lists).subspan(1))
            all.estimates.insert(all.estimates.end(), list.estimates.begin(), list.estimates.end());
        all.trim();
        return std::move(all.estimates);
    }

    /// Scores them in full, and keeps the best `count` of these and `ranked`.
    void scoreInto(std::span<const Estimate> estimates, std::size_t count, std::vector<Ranked>& ranked) {
        std::vector<Ranked> scored(estimates.size());
        parallelFor(estimates.size(), m_job, [&](std::size_t item, unsigned thread) {
            const Estimate& estimate = estimates[item];
            scored[item] = {estimate.scorer, worker(estimate.scorer, thread).score(estimate.protein)};
        });
        std::erase_if(scored, [&](const Ranked& entry) { return !isAcceptable(entry.candidate); });
        std::ranges::sort(scored, betterRanked);
        const auto before = static_cast<std::ptrdiff_t>(ranked.size());
        std::ranges::move(scored, std::back_inserter(ranked));
        std::ranges::inplace_merge(ranked, ranked.begin() + before, betterRanked);
        ranked.resize(std::min(count, ranked.size()));
    }

private:
    Scorer::Worker& worker(std::uint32_t scorer, unsigned thread) {
        std::unique_ptr<Scorer::Worker>& held = m_workers[std::size_t{scorer} * m_job.threads + thread];
        if (!held)
            held = m_scorers[scorer]->makeWorker();
        return *held;
    }

    [[nodiscard]] bool isAcceptable(const Candidate& candidate) const {
        return candidate.score > noScore &&
               (m_settings.minCoveragePercent <= 0 ||
                coveragePercent(candidate.matches, m_space.length(candidate.protein)) >=
                    m_settings.minCoveragePercent);
    }

    std::span<const Scorer* const> m_scorers;
    const SearchSpace& m_space;
    const ScoreSettings& m_settings;
    const Job& m_job;
    std::vector<std::unique_ptr<Scorer::Worker>> m_workers;
};

} // namespace

std::vector<Ranked> rankProteins(std::span<const Scorer* const> scorers, const SearchSpace& space,
                                 std::span<const SpaceBlock> blocks, const ScoreSettings& settings,
                                 std::size_t count, const Job& job) {
    Ranker ranker(scorers, space, settings, job);
    std::vector<Ranked> ranked;
    if (!scorers.front()->traits().estimatesAreBounds) {
        ranker.scoreInto(ranker.bestEstimates(blocks, count), count, ranked);
        return ranked;
    }

    // Branch and bound: score by falling bound, until no bound reaches the last place.
    constexpr std::size_t largestBatch = 4096;
    std::vector<Estimate> bounds = ranker.bestEstimates(blocks, std::numeric_limits<std::size_t>::max());
    for (std::size_t batch = count; !bounds.empty(); batch = std::min(2 * batch, largestBatch)) {
        const auto rest = static_cast<std::ptrdiff_t>(bounds.size() - std::min(batch, bounds.size()));
        std::ranges::nth_element(bounds, bounds.begin() + rest,
                                 [](const Estimate& a, const Estimate& b) { return betterEstimate(b, a); });
        ranker.scoreInto(std::span(bounds).subspan(static_cast<std::size_t>(rest)), count, ranked);
        bounds.resize(static_cast<std::size_t>(rest));
        if (ranked.size() == count) {
            const Ranked& last = ranked.back();
            std::erase_if(bounds, [&](const Estimate& bound) {
                return ranksBefore(last.candidate.score, last.scorer, last.candidate.protein, bound.score,
                                   bound.scorer, bound.protein);
            });
        }
    }
    return ranked;
}

std::vector<Candidate> rankProteins(const Scorer& scorer, const SearchSpace& space,
                                    const ScoreSettings& settings, std::size_t count, const Job& job) {
    std::vector<Candidate> candidates;
    for (Ranked& ranked : rankProteins(std::array{&scorer}, space, space.blocks(), settings, count, job))
        candidates.push_back(std::move(ranked.candidate));
    return candidates;
}

std::vector<std::size_t> findFamilies(std::span<const Candidate* const> candidates,
                                      const SearchSpace& space) {
    const auto matchedOf = [&](std::size_t i) {
        return MatchedProtein{space.view(candidates[i]->protein).sequence, candidates[i]->matches};
    };
    // Only leads that share a peptide mass with a candidate need to be compared with it.
    std::unordered_multimap<long, std::size_t> leadsByMass;
    const auto keyOf = [](const Match& match) { return std::lround(match.peptide.massDa * 1e4); };
    std::vector<std::size_t> leads;
    std::vector<std::size_t> related;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        const std::vector<Match>& matches = candidates[i]->matches;
        related.clear();
        for (const Match& match : matches) {
            for (auto [lead, end] = leadsByMass.equal_range(keyOf(match)); lead != end; ++lead)
                related.push_back(lead->second);
        }
        std::ranges::sort(related);
        std::size_t lead = i;
        for (std::size_t k = 1; k < related.size() && lead == i; ++k) {
            const bool secondSharedMass =
                related[k] == related[k - 1] && (k < 2 || related[k] != related[k - 2]);
            if (secondSharedMass && sharesPeptides(matchedOf(i), matchedOf(related[k])))
                lead = related[k];
        }
        leads.push_back(lead);
        if (lead == i) {
            for (const Match& match : matches)
                leadsByMass.emplace(keyOf(match), i);
        }
    }
    return leads;
}

} // namespace whorl
