#include "scoring/bayes/grid_likelihood.h"
#include "support/testing.h"

#include <hwy/targets.h>

namespace whorl::test {

class GridLikelihoodTest : public QObject {
    Q_OBJECT

    const std::vector<QueryPeak> m_peaks{{900}, {1500}, {2100}, {3400}};
    const std::vector<float> m_odds{0.5F, 2, 1, 3};
    /// The second peak has three rivals, two of them on the same cells. The last lies at the grid's edge.
    const std::vector<Explanation> m_explanations{{0, 0, 31, 40},  {1, 1, 35, 25},    {1, 2, 41, 60},
                                                  {1, 3, -180, 9}, {2, 4, 22.5F, 70}, {3, 5, 262, 30}};
    const GridLikelihood m_likelihood{defaultSearchSettings().scoring, m_peaks};

    [[nodiscard]] LikelihoodPlane multiplied() const {
        LikelihoodPlane plane{m_likelihood.grid().prior(), m_odds};
        m_likelihood.multiply({&plane, 1}, m_explanations);
        return plane;
    }

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void eachCellIsTheProductOverThePeaks() {
        const LikelihoodPlane plane = multiplied();
        const std::vector<float> prior = m_likelihood.grid().prior();
        double total = 0;
        m_likelihood.grid().forEachCell([&](std::size_t cell, const Calibration& calibration,
                                            double scatter) {
            std::vector<double> factors(m_peaks.size(), 1);
            for (const Explanation& each : m_explanations)
                factors[each.peak] += m_odds[each.peak] * m_likelihood.oddsIn({calibration, scatter}, each);
            const double expected =
                std::accumulate(factors.begin(), factors.end(), double{prior[cell]}, std::multiplies{});
            total += expected;
            // Each error is placed to a sixteenth of its scatter.
            VERIFY_NEAR(std::log(plane.cells[cell] / expected), 0, 0.15);
        });
        VERIFY_NEAR(plane.logTotal(), std::log(total), 0.01);
    }

    void everyInstructionSetGivesTheSameBits() {
        const LikelihoodPlane best = multiplied();
        const double bestTotal = best.logTotal();
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            const LikelihoodPlane plane = multiplied();
            QVERIFY2(plane.cells == best.cells && plane.logTotal() == bestTotal, hwy::TargetName(target));
        }
    }
};

WHORL_TEST(GridLikelihoodTest);

} // namespace whorl::test

#include "grid_likelihood_test.moc"
