#include "ranking/simulation.h"
#include "result/query.h"
#include "support/search_inputs.h"

namespace whorl::test {

class SimulationTest : public QObject {
    Q_OBJECT

private slots:
    void simulationIsSeededAndCancellable() {
        const SearchSettings settings = amongRandomProteins("count");
        const auto space = provider().open(settings, {});
        const auto simulate = [&](std::uint64_t seed, const Job& job) {
            return simulateChance(makeQuery(albuminDigest(), settings), settings, *space,
                                  {.searches = 60, .seed = seed}, job)
                .bestScores;
        };
        QCOMPARE(simulate(1, {}), simulate(1, {.threads = 3}));
        QVERIFY(simulate(1, {}) != simulate(2, {}));
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, simulate(1, {stop.get_token()}));
    }
};

WHORL_TEST(SimulationTest);

} // namespace whorl::test

#include "simulation_test.moc"
