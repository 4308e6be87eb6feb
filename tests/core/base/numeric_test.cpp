#include "base/numeric.h"
#include "base/random.h"
#include "support/testing.h"

namespace whorl::test {

class NumericTest : public QObject {
    Q_OBJECT

private slots:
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
