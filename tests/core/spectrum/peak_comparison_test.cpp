#include "spectrum/peak_comparison.h"
#include "support/testing.h"

namespace whorl::test {

class PeakComparisonTest : public QObject {
    Q_OBJECT

    /// Ten peaks from 900.15 on, with intensities from 100 to 1000 times `gain`.
    static PeakList ladder(double errorPpm = 0, double gain = 1) {
        PeakList peaks;
        for (int i = 0; i < 10; ++i)
            peaks.push_back({(900.15 + 171.3 * i) * (1 + 1e-6 * errorPpm), 100 * (i + 1) * gain});
        return peaks;
    }

    static PeakComparison compare(const PeakList& first, const PeakList& second, bool aligns = true) {
        return {std::vector<PeakComparison::List>{{&first}, {&second}}, aligns};
    }

private slots:
    void listsMeetHalfway() {
        const PeakComparison comparison = compare(ladder(), ladder(300, 7));
        VERIFY_NEAR(comparison.shifts().at(0).value().ppmAt(1500), -150, 0.5);
        VERIFY_NEAR(comparison.shifts().at(1).value().ppmAt(1500), 150, 0.5);
        QCOMPARE(comparison.masses().size(), 10U);
        VERIFY_NEAR(comparison.masses()[0].mz, 900.15 * 1.00015, 0.001);
        QCOMPARE(comparison.scales()[0], 0.1);
        QCOMPARE(comparison.scales()[1], 0.1 / 7);
        QVERIFY(comparison.differences().empty());

        QCOMPARE(compare(ladder(), ladder(300), false).differences().size(), 20U);
    }

    void listsWhatDiffersStrongestFirst() {
        PeakList second = ladder(0, 2);
        second[1].intensity *= 2.5;
        second[3].intensity /= 4;
        second.erase(second.begin() + 6);
        // Stronger than all that they share, so it must not set the scale.
        second.push_back({2900.5, 6000});
        const auto differences = compare(ladder(), second).differences();
        QCOMPARE(differences.size(), 3U);
        QVERIFY(std::isinf(differences[0].ratio()) && differences[0].timesSeen() == 1);
        QCOMPARE(differences[0].intensities[1].value(), 300.0);
        VERIFY_NEAR(differences[1].mz, ladder()[6].mz, 0.001);
        QCOMPARE(differences[1].intensities[1].value(), 0.0);
        QCOMPARE(differences[2].ratio(), 4.0);
    }

    void aPeakJustBelowTheThresholdIsNoDifference() {
        PeakList second = ladder();
        second[0].status = PeakStatus::Weak;
        second.push_back({.mz = 2900.5, .intensity = 50, .status = PeakStatus::Weak});
        second.push_back({.mz = 2950.5, .intensity = 900, .status = PeakStatus::Excluded});
        QVERIFY(compare(ladder(), second).differences().empty());
    }

    void whatWasNotMeasuredIsNotMissing() {
        const PeakList whole = ladder();
        const PeakList part(whole.begin(), whole.end() - 2);
        const std::vector<PeakComparison::List> lists{{&whole}, {&part, {800, part.back().mz + 1}}};
        const PeakComparison comparison(lists, true);
        QVERIFY(!comparison.masses().back().intensities[1]);
        QVERIFY(comparison.differences().empty());
    }

    void unrelatedAndEmptyListsAreNotAligned() {
        const PeakComparison unrelated = compare(ladder(), ladder(9000));
        QVERIFY(!unrelated.shifts()[1]);
        QCOMPARE(unrelated.differences().size(), 20U);
        QCOMPARE(compare({}, ladder()).differences().size(), 10U);
        QVERIFY(compare({}, {}).masses().empty());
    }

    void aListOfZerosIsNotScaledToInfinity() {
        const PeakComparison comparison = compare(ladder(), ladder(0, 0));
        QCOMPARE(comparison.scales()[1], 1.0);
        QCOMPARE(comparison.masses().at(0).timesSeen(), 2U);
    }
};

WHORL_TEST(PeakComparisonTest);

} // namespace whorl::test

#include "peak_comparison_test.moc"
