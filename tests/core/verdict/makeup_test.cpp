#include "questions/answer_wording.h"
#include "result/peak_roles.h"
#include "result/query.h"
#include "support/search_inputs.h"

namespace whorl::test {

class MakeupTest : public QObject {
    Q_OBJECT

    static std::vector<double> ladder(double repeatDa, double endsDa) {
        std::vector<double> masses;
        for (int repeats = 18; repeats < 40; ++repeats)
            masses.push_back(endsDa + repeats * repeatDa);
        return masses;
    }

    /// With the scatter of a worn instrument.
    static PeakList measured(const std::vector<double>& masses, double offsetPpm = 0) {
        Random random(2);
        PeakList peaks;
        for (const double mz : masses)
            peaks.push_back({mz * (1 + random.normal(offsetPpm, 12) * 1e-6), random.uniform(5000, 9000)});
        return peaks;
    }

private slots:
    void namesWhatIsNoDigest_data() {
        QTest::addColumn<PeakList>("peaks");
        QTest::addColumn<QString>("words");
        QTest::newRow("PEG") << measured(ladder(44.026215, 41.0)) << "polymer, PEG";
        QTest::newRow("Triton") << measured(ladder(44.026215, 229.1563)) << "polymer, Triton";
        QTest::newRow("PPG") << measured(ladder(58.041865, 41.0)) << "polymer, PPG";
        QTest::newRow("siloxane") << measured(ladder(74.018792, 22.9892)) << "polymer, siloxane";
        // Five to eleven glucoses, as sodium adducts.
        QTest::newRow("dextran") << measured(
                                        {851.264, 1013.317, 1175.370, 1337.422, 1499.475, 1661.528, 1823.581})
                                 << "polymer, dextran";
        std::vector<double> clusters;
        for (int molecules = 4; molecules <= 7; ++molecules) {
            for (int metals = 0; metals < 6; ++metals) {
                const int potassiums = metals / 3;
                clusters.push_back(molecules * 189.042593 + 1.007276 + (1 + metals % 3) * 21.981944 +
                                   potassiums * 37.955882);
            }
        }
        QTest::newRow("matrix") << measured(clusters, 300) << "matrix clusters";
        // Man5 to Man9, G0, G0F, G1F, G2 and G2F, as sodium adducts.
        QTest::newRow("glycans") << measured({1257.4226, 1419.4755, 1581.5283, 1743.5811, 1905.6339,
                                              1339.4757, 1485.5337, 1647.5865, 1663.5814, 1809.6393},
                                             -400)
                                 << "N-glycans";
        QTest::newRow("standards") << peaksAt({1046.5418 * 1.0002, 1296.6848 * 1.0002, 1347.7354 * 1.0002,
                                               1619.8223 * 1.0002, 2465.1983 * 1.0002})
                                   << "Angiotensin II +200 ppm";
        QTest::newRow("cells") << peaksAt({3637.8, 4365.3, 5096.8, 5381.4, 6255.4, 7274.5, 10300.1})
                               << "intact proteins";
    }

    void namesWhatIsNoDigest() {
        QFETCH(PeakList, peaks);
        QFETCH(QString, words);
        const Sample sample = searchedSample(listedSample(1, "list", peaks));
        const VerdictText verdict = describeVerdict(*sample.result);
        VERIFY_CONTAINS(verdict.headline + verdict.advice(), words);
        QCOMPARE(identifiedIn(*sample.result), "");
        QVERIFY(peaksWorthFragmenting(*sample.result).empty());
    }

    void aDigestUnderPegIsIdentified() {
        PeakList peaks = albuminDigest();
        std::ranges::copy(measured(ladder(44.026215, 41.0)), std::back_inserter(peaks));
        const Sample sample = searchedSample(listedSample(1, "list", peaks));
        QCOMPARE(identifiedIn(*sample.result), "P02769");
        QCOMPARE(sample.result->makeup.kind, SpectrumKind::Digest);
        VERIFY_CONTAINS(describeVerdict(*sample.result).advice(), "polymer, PEG");
    }

    void noIsotopeIsProposedForFragmenting() {
        const Result result = searchPeaks({{951.5, 50}, {1202.62, 900}, {1203.623, 600}, {1811.9, 70}});
        QCOMPARE(peaksWorthFragmenting(result), std::vector<std::uint32_t>({1, 3, 0}));
    }

    void aCalibrationBeyondTheDriftMakesThePeaksImplausible() {
        const SearchSettings settings = amongRandomProteins();
        const auto space = provider().open(settings, {});
        const auto plausibilityAt = [&](double offsetPpm) {
            const Query query = makeQuery(
                albuminDigest({.peptides = 20, .foreignPeaks = 20, .offsetPpm = offsetPpm}), settings);
            return scoreInfo("bayes").make({space.get(), query, settings.scoring})->plausibility();
        };
        QVERIFY(plausibilityAt(0) > 0.9 && plausibilityAt(-200) > 0.9);
        QVERIFY(plausibilityAt(400) < 0.05 && plausibilityAt(-400) < 0.05);
    }
};

WHORL_TEST(MakeupTest);

} // namespace whorl::test

#include "makeup_test.moc"
