#include "ranking/ranking.h"
#include "result/query.h"
#include "support/search_inputs.h"

namespace whorl::test {

class RankingTest : public QObject {
    Q_OBJECT

private slots:
    void pruningKeepsTheRanking_data() { addEveryScore(); }

    void pruningKeepsTheRanking() {
        QFETCH(QString, score);
        for (std::uint64_t seed = 0; seed < 4; ++seed) {
            SearchSettings settings = amongRandomProteins(score.toStdString());
            settings.scoring.exactProbability = seed == 1;
            settings.scoring.manyToOne = seed != 1;
            settings.scoring.driftPpm = seed == 2 ? 150 : settings.scoring.driftPpm;
            Random random(seed);
            const PeakList peaks = simulateDigest({longRandomProtein(random).sequence},
                                                  {.peptides = 5 + 2 * seed, .foreignPeaks = 20}, random);
            const auto space = provider().open(settings, {});
            const auto scorer =
                scoreInfo(settings.score).make({space.get(), makeQuery(peaks, settings), settings.scoring});
            const auto worker = scorer->makeWorker();
            std::vector<double> exhaustive;
            space->forEachSearched([&](ProteinId id) { exhaustive.push_back(worker->score(id).score); });
            std::ranges::sort(exhaustive, std::greater());

            // The default score's estimates are no bounds, so it gets the depth that a search gives it.
            const std::vector<Candidate> ranked =
                rankProteins(*scorer, *space, settings.scoring,
                             scorer->traits().estimatesAreBounds ? 10 : 200, {.threads = 2});
            for (std::size_t rank = 0; rank < 10; ++rank)
                QCOMPARE(ranked.at(rank).score, exhaustive[rank]);
        }
    }
};

WHORL_TEST(RankingTest);

} // namespace whorl::test

#include "ranking_test.moc"
