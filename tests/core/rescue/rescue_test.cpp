#include "catalogue/catalogue.h"
#include "rescue/rescue.h"
#include "support/search_inputs.h"

namespace whorl::test {

class RescueTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheProteinDespiteItsMasses_data() {
        QTest::addColumn<double>("shiftDa");
        QTest::addColumn<double>("offsetPpm");
        QTest::addColumn<double>("bowPpm");
        QTest::addColumn<QString>("options");
        QTest::newRow("neutral") << -1.007276 << 0.0 << 0.0 << "--ion M";
        QTest::newRow("negative") << -2.014553 << 0.0 << 0.0 << "--ion M-H-";
        QTest::newRow("sodium") << 21.981944 << 0.0 << 0.0 << "--ion MNa+";
        QTest::newRow("far off") << 0.0 << -800.0 << 0.0 << "--drift 1000ppm";
        QTest::newRow("bowed") << 0.0 << 400.0 << 450.0 << "--error-bow";
    }

    void findsTheProteinDespiteItsMasses() {
        QFETCH(double, shiftDa);
        QFETCH(double, offsetPpm);
        QFETCH(double, bowPpm);
        QFETCH(QString, options);
        PeakList peaks = albuminDigest({.peptides = 24, .hasTrypsin = true});
        for (Peak& peak : peaks)
            peak.mz =
                (peak.mz + shiftDa) * (1 + 1e-6 * (offsetPpm + bowPpm * std::pow(peak.mz / 1000 - 1.5, 2)));
        const std::optional<Rescue> found =
            rescue(searchedSample(listedSample(1, "list", peaks)), provider(), {});
        QVERIFY(found);
        QCOMPARE(identifiedIn(*found->result), "P02769");
        VERIFY_CONTAINS(toQt(found->result->context.rescuedBy), options);
    }

    void theExpectValueAllowsForEveryTry() {
        const Sample sample = listedSample(1, "list", albuminDigest({.peptides = 20}));
        SearchSettings mistaken = defaultSearchSettings();
        mistaken.enzyme = Catalogue::builtIn().enzyme("Glu-C");
        const std::optional<Rescue> found = rescue(searchedSample(sample, mistaken), provider(), {});
        QVERIFY(found);
        QCOMPARE(found->remedy.options(), "--enzyme Trypsin");
        // Average masses, three ions, the drift, two states of cysteine, four enzymes and missed cleavages.
        QCOMPARE(found->result->context.tries, 12);
        VERIFY_NEAR(found->result->bestExpect() / searchedSample(sample).result->bestExpect(), 12, 0.01);
    }

    void chanceIsNotRescued() {
        for (std::uint64_t seed = 0; seed < 10; ++seed) {
            Random random(seed);
            const PeakList peaks = simulateDigest({randomSequence(500, random)}, {}, random);
            QVERIFY(!rescue(searchedSample(listedSample(1, "list", peaks)), provider(), {}));
        }
    }

    void saysWhenAnotherSettingExplainsMuchMore() {
        SearchSettings mistaken = defaultSearchSettings();
        mistaken.fixed.clear();
        const Sample sample = searchedSample(
            listedSample(1, "list", albuminDigest({.peptides = 45, .foreignPeaks = 0})), mistaken);
        const std::optional<Rescue> found = rescue(sample, provider(), {});
        QVERIFY(found && found->onlyImproves);
        QCOMPARE(found->remedy.options(), "--fixed \"Carbamidomethyl (C)\"");
    }
};

WHORL_TEST(RescueTest);

} // namespace whorl::test

#include "rescue_test.moc"
