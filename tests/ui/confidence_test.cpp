#include "models/result_rows.h"
#include "models/spot_rows.h"
#include "support/simulator.h"
#include "ui/driver.h"
#include "verdict/confidence.h"

namespace whorl::test {

class ConfidenceTest : public QObject {
    Q_OBJECT

private slots:
    void aHitsCalibrationStaysWithItsSpectrum() {
        Driver driver;
        const QString plate = writeSimulatedPlate("own-calibration", 2);
        driver.drop(plate + "/A2.txt");
        const PeakList other = driver.view().peaks();
        driver.drop(plate + "/A1.txt");
        const double expect = driver.view().hit->expect;
        driver.trigger("recalibrate");
        VERIFY_NEAR(driver.view().hit->calibration.offsetPpm, 0, 1);
        QCOMPARE(driver.view().hit->expect, expect);
        driver.find<QTabWidget>("settingsTabs")->setCurrentIndex(1);
        driver.click("applyToAll");
        QVERIFY(driver.window.session().document.samples().front().processed->peaks == other);
        VERIFY_CONTAINS(driver.text("residuals"), "Scores stay those of the search without it");
    }

    void refusesToRecalibrateOnChance() {
        Driver driver;
        Random random(1);
        driver.drop(writeScratch("nothing.txt", toText(simulateDigest({}, {.foreignPeaks = 30}, random))));
        const PeakList before = driver.view().peaks();
        driver.trigger("recalibrate");
        VERIFY_CONTAINS(driver.text("notice"), "not significant");
        QVERIFY(driver.view().peaks() == before);
    }

    void aPlateCountsWhatIsPossibleAndWhatIsChance() {
        // A hundred spectra: ten at 1e-9, one at 0.004, five at 0.04, and the rest without a match.
        Random random(1);
        Result sure = searchPeaks(
            simulateDigest({starterProtein("P02769").sequence}, {.peptides = 20, .foreignPeaks = 0}, random));
        sure.hits.resize(1);
        std::vector<Sample> samples;
        for (int i = 0; i < 100; ++i) {
            Result result = sure;
            result.hits[0].expect = i < 10 ? 1e-9 : i == 10 ? 0.004 : i < 16 ? 0.04 : 5;
            result.hits[0].component = i < 16 ? 1 : 0;
            decideVerdict(result);
            samples.push_back({.id = i + 1,
                               .spectrum = std::make_shared<Spectrum>(),
                               .processed = std::make_shared<Processed>(),
                               .result = std::make_shared<Result>(result)});
        }
        // The 16th has q = 100 (1 - exp(-0.04)) / 16 = 0.245, and the 11th 0.036.
        const std::vector<Spot> spots = summariseSpots(samples);
        QCOMPARE(plateHeadline(spots),
                 "11 of 100 spectra identified, and 5 possible. About 4 of these 16 may be false.");
        QCOMPARE(ui::spotRow(spots[15]).cells[ui::SpotVerdict].text, "Possible");
        samples.erase(samples.begin() + 1, samples.begin() + 10);
        QVERIFY(summariseSpots(samples).at(1).verdict == Verdict::Kind::Possible);
    }
};

WHORL_TEST(ConfidenceTest);

} // namespace whorl::test

#include "confidence_test.moc"
