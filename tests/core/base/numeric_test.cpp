#include "base/numeric.h"
#include "base/random.h"
#include "support/testing.h"

namespace whorl::test {

class NumericTest : public QObject {
    Q_OBJECT

private slots:
    void theLargestIsFoundInEveryPlace() {
        for (std::size_t count = 1; count < 30; ++count) {
            for (std::size_t place = 0; place < count; ++place) {
                std::vector<double> values(count, -5);
                values[place] = -2;
                QCOMPARE(largestOf(values), -2.0);
            }
        }
    }

    void anyPositionGivesAnIndex() {
        constexpr double infinite = std::numeric_limits<double>::infinity();
        for (const auto& [position, index] : {std::pair(2.9, 2U),
                                              {-0.5, 0U},
                                              {-infinite, 0U},
                                              {1e300, 4U},
                                              {infinite, 4U},
                                              {std::nan(""), 0U}})
            QCOMPARE(clampedIndex(position, 5), index);
    }

    /// The exponential is the system's, and not every system's is right so far out.
    void aDensityFarOutIsZero() {
        for (int deviations = 40; deviations < 100'000; deviations *= 2)
            QCOMPARE(normalDensity(deviations, 1), 0.0);
    }

    void aQuantileIsWhatSortingGives() {
        Random random(1);
        for (int trial = 0; trial < 500; ++trial) {
            // From all the same to all different.
            const std::size_t levels = 1 + random.below(trial % 2 == 0 ? 4 : 10'000);
            std::vector<double> values(1 + random.below(600));
            std::ranges::generate(values, [&] { return toDouble(random.below(levels)); });
            std::vector<double> sorted = values;
            std::ranges::sort(sorted);
            const std::size_t rank = random.below(values.size());
            QCOMPARE(quantileInPlace(values, (toDouble(rank) + 0.5) / toDouble(values.size())), sorted[rank]);
        }
    }
};

WHORL_TEST(NumericTest);

} // namespace whorl::test

#include "numeric_test.moc"
