#include "plate/plate.h"
#include "support/search_inputs.h"

namespace whorl::test {

class PlateBackgroundTest : public QObject {
    Q_OBJECT

private slots:
    void plateLearnsWhatRecurs() {
        Random random(8);
        std::vector<PeakList> lists;
        lists.reserve(40);
        std::vector<const PeakList*> plate;
        while (plate.size() < 40)
            plate.push_back(
                &lists.emplace_back(simulateDigest({}, {.foreignPeaks = 30, .hasTrypsin = true}, random)));
        const std::vector<double> background = learnBackground(plate);
        QCOMPARE(background.size(), 3U);
        VERIFY_NEAR(background[1], 1045.5637, 0.02);
    }
};

WHORL_TEST(PlateBackgroundTest);

} // namespace whorl::test

#include "plate_background_test.moc"
