#include "ranking/simulation.h"

#include "base/numeric.h"
#include "base/random.h"
#include "ranking/ranking.h"
#include "scoring/scores.h"

namespace whorl {
namespace {

/// Draws the searched proteins' peptides around one mass, each as likely as any other.
class PeptideUrn {
public:
    PeptideUrn(const SearchSpace& space, double aroundDa)
        : m_space(&space), m_aroundDa(aroundDa), m_lowDa(static_cast<int>(aroundDa * (1 - spread))),
          m_highDa(static_cast<int>(aroundDa * (1 + spread))) {
        double total = 0;
        for (const SpaceBlock& block : space.blocks())
            m_cumulative.push_back(
                total += toDouble(block.index.countBelow(m_highDa) - block.index.countBelow(m_lowDa)));
    }

    double draw(Random& random) const {
        constexpr int mostTries = 100'000;
        for (int tries = 0; tries < mostTries && m_cumulative.back() > 0; ++tries) {
            const SpaceBlock& block = m_space->blocks()[lowerIndex(
                m_cumulative, 1 + std::floor(random.uniform() * m_cumulative.back()))];
            const std::size_t first = block.index.countBelow(m_lowDa);
            const auto [entry, massDa] =
                block.index.atRank(first + random.below(block.index.countBelow(m_highDa) - first));
            if (block.isSearched[entry.protein()] != 0)
                return massDa;
        }
        return m_aroundDa * random.uniform(1 - spread, 1 + spread);
    }

private:
    static constexpr double spread = 0.06;

    const SearchSpace* m_space;
    double m_aroundDa;
    int m_lowDa;
    int m_highDa;
    std::vector<double> m_cumulative;
};

} // namespace

double Simulation::mean() const {
    return sum(bestScores) / toDouble(bestScores.size());
}

double Simulation::standardDeviation() const {
    const double centre = mean();
    double squares = 0;
    for (const double score : bestScores)
        squares += square(score - centre);
    return std::sqrt(squares / std::max(1.0, toDouble(bestScores.size()) - 1));
}

double Simulation::shareAtLeast(double score) const {
    return 1 - toDouble(lowerIndex(bestScores, score)) / toDouble(bestScores.size());
}

double Simulation::criticalScore(double alpha, bool isWholeNumber) const {
    const auto allowed = static_cast<std::size_t>(alpha * toDouble(bestScores.size()));
    return bestScores[bestScores.size() - 1 - std::min(allowed, bestScores.size() - 1)] +
           (isWholeNumber ? 1 : 0);
}

Simulation simulateChance(const Query& like, const SearchSettings& settings, const SearchSpace& space,
                          const SimulationSettings& simulation, const Job& job) {
    constexpr std::size_t shortlisted = 100;
    if (like.peaks.empty())
        throw Error(translate("Core", "There are no peaks in the mass range."));
    std::vector<PeptideUrn> urns;
    for (const QueryPeak& peak : like.peaks)
        urns.emplace_back(space, peak.massDa);
    const ScoreInfo score = scoreInfo(settings.score);
    const std::string stage = translate("Core", "Searching random masses");

    Simulation result{std::vector<double>(simulation.searches)};
    forEachWithProgress(simulation.searches, stage, job, [&](std::size_t run, const Job& own) {
        Random random(Random(simulation.seed).next() + run);
        Query query{like.peaks, {}};
        for (std::size_t i = 0; i < urns.size(); ++i) {
            query.peaks[i].flag = PeakFlag::None;
            query.peaks[i].massDa =
                simulation.masses == RandomMasses::PeptideMaps
                    ? urns[i].draw(random)
                    : random.uniform(0.98 * like.peaks.front().massDa, 1.02 * like.peaks.back().massDa);
        }
        std::ranges::sort(query.peaks, {}, &QueryPeak::massDa);
        for (std::uint32_t i = 0; i < query.peaks.size(); ++i)
            query.peaks[i].peak = i;
        const auto scorer = score.make({&space, std::move(query), settings.scoring});
        const auto best = rankProteins(*scorer, space, settings.scoring,
                                       scorer->traits().estimatesAreBounds ? 1 : shortlisted, own);
        result.bestScores[run] = best.empty() ? 0 : best.front().score;
    });
    std::ranges::sort(result.bestScores);
    return result;
}

} // namespace whorl
