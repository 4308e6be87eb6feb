#include "base/numeric.h"
#include "chemistry/known_peptides.h"
#include "spectrum/artefacts.h"
#include "spectrum/processing.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class PickingTest : public QObject {
    Q_OBJECT

    static PeakList usedPeaks(const Profile& points, const ProcessingSettings& settings = {}) {
        return usedOf(
            process({.points = points, .kind = decidePointKind(points, std::nullopt)}, settings).peaks);
    }

private slots:
    void findsSimulatedPeaks_data() {
        QTest::addColumn<double>("resolution");
        for (const int resolution : {8000, 12000, 20000})
            QTest::addRow("resolution %d", resolution) << static_cast<double>(resolution);
    }

    void findsSimulatedPeaks() {
        QFETCH(double, resolution);
        const Instrument instrument{.resolution = resolution};
        double wanted = 0;
        double picked = 0;
        double found = 0;
        double right = 0;
        for (std::uint64_t seed = 0; seed < 10; ++seed) {
            Random random(seed);
            PeakList truth = simulateDigest({}, {.foreignPeaks = 60}, random);
            for (Peak& peak : truth)
                peak.intensity = instrument.noiseSd * 5 * std::pow(100, random.uniform());
            const PeakList peaks = usedPeaks(simulateProfile(truth, instrument, random));
            wanted += toDouble(truth.size());
            picked += toDouble(peaks.size());
            found += toDouble(countFound(truth, peaks, 25));
            right += toDouble(countFound(peaks, truth, 25));
        }
        qInfo("recall %.1f%%, precision %.1f%%", 100 * found / wanted, 100 * right / picked);
        QVERIFY(found >= 0.95 * wanted && right >= 0.95 * picked);
    }

    void separatesOverlappingEnvelopesFinerThanASampleStep() {
        Random random(1);
        const PeakList truth{{1200.61, 3000}, {1202.63, 2500}, {1800.9, 2000}, {2850.42, 3000}};
        const PeakList peaks = usedPeaks(simulateProfile(truth, {}, random));
        QCOMPARE(peaks.size(), 4U);
        // A sample step is 21 ppm. The second peak is mixed with an isotope of the first.
        QCOMPARE(countFound(truth, peaks, 5), 4U);
    }

    void findsNothingInNoise() {
        Random random(2);
        QVERIFY(usedPeaks(simulateProfile({}, {}, random)).size() <= 1);
    }

    void copesWithDroppedZeros() {
        Random random(3);
        PeakList truth = simulateDigest({}, {.foreignPeaks = 25}, random);
        const Profile whole = simulateProfile(truth, {.noiseSd = 0.01}, random);
        Profile stripped;
        for (std::size_t i = 0; i < whole.size(); ++i) {
            if (whole.intensity[i] > 5)
                stripped.append(whole.mz[i], whole.intensity[i]);
        }
        QVERIFY(countFound(truth, usedPeaks(stripped), 10) >= 24);
    }

    void givesAverageMassesWhereIsotopesMerge() {
        Random random(4);
        const PeakList peaks = usedPeaks(simulateProfile({{1500.75, 3000}, {2000.0, 3000}, {2500.25, 3000}},
                                                         {.resolution = 500, .pointsPerWidth = 30}, random));
        QCOMPARE(peaks.size(), 3U);
        QCOMPARE(peaks[1].kind, Peak::Kind::Average);
        // Averagine's average mass is 1.00064 times its monoisotopic one.
        VERIFY_NEAR(peaks[1].mz, 2001.28, 0.25);
    }

    void flagsMatrixAndAdducts() {
        const PeakList peaks =
            flagArtefacts({{855.05, 500}, {1479.795, 9000}, {1501.777, 400}, {1517.751, 300}});
        QCOMPARE(peaks[0].flag, PeakFlag::MatrixCluster);
        QCOMPARE(peaks[1].flag, PeakFlag::None);
        QCOMPARE(peaks[2].flag, PeakFlag::SodiumAdduct);
        QCOMPARE(peaks[3].flag, PeakFlag::PotassiumAdduct);
        // A peptide's mass, 90 ppm from a cluster with five potassium ions.
        QVERIFY(!findMatrixCluster(1352.8365));
    }

    void calibratesOnTrypsin() {
        Profile list;
        for (const double exactMz : {842.5094, 1045.5637, 1479.7954, 2211.1040})
            list.append(exactMz * (1 + 1e-6 * (60 + exactMz / 50)), 100);
        VERIFY_NEAR(errorPpm(usedPeaks(list, {.calibrantMz = trypsinCalibrants()}).at(2).mz, 1479.7954), 0,
                    1);
    }

    void appliesEditsByPosition() {
        const Profile list{{900.5, 1200.6, 1500.7}, {1, 1, 1}};
        using enum PeakEdit::Action;
        const PeakList peaks = usedPeaks(
            list,
            {.edits = {
                 {Exclude, 900.5}, {Remove, 1200.6}, {Add, 1800.9}, {Exclude, 1500.7}, {Restore, 1500.7}}});
        QVERIFY2(peaks.size() == 2, toText(peaks));
        QCOMPARE(countFound(peaksAt({1500.7, 1800.9}), peaks, 0.1), 2U);
    }
};

WHORL_TEST(PickingTest);

} // namespace whorl::test

#include "picking_test.moc"
