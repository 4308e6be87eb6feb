#include "plots/comparison_plot.h"
#include "support/simulator.h"
#include "ui/cli_runner.h"
#include "ui/driver.h"

namespace whorl::test {

class ComparisonTest : public QObject {
    Q_OBJECT

    static constexpr double extraMz = 1733.33;

    /// Three profiles of one digest, 60 ppm apart. Only the second has the extra peak.
    static QString writeReplicates() {
        Random random(1);
        const PeakList digest = simulateDigest({starterProtein("P02769").sequence},
                                               {.peptides = 20, .foreignPeaks = 0, .scatterPpm = 2}, random);
        for (int replicate = 0; replicate < 3; ++replicate) {
            PeakList peaks = digest;
            if (replicate == 1)
                peaks.push_back({extraMz});
            for (Peak& peak : peaks)
                peak = {peak.mz * (1 + 60e-6 * replicate), 3000};
            writeScratch(QString("replicates/shot%1.txt").arg(replicate),
                         toText(simulateProfile(peaks, {}, random)));
        }
        return scratchPath("replicates");
    }

    static void compareAll(Driver& driver) {
        driver.drop(writeReplicates());
        driver.clickRow("spectra", 0, 0);
        driver.clickRow("spectra", 2, 0, Qt::ShiftModifier);
        driver.press(Qt::Key_3, Qt::ControlModifier);
    }

private slots:

    void listsThePeakThatDiffers() {
        Driver driver;
        compareAll(driver);
        QCOMPARE(driver.rows("differences").size(), 1);
        QCOMPARE(driver.cell("differences", 0, "Difference"), "Only in 2");
        // On the mean scale of the three.
        VERIFY_NEAR(driver.cell("differences", 0, "m/z").toDouble(), extraMz * (1 + 60e-6), 0.02);
    }

    void arrangesThemUnderOneZoom() {
        Driver driver;
        compareAll(driver);
        auto* plot = driver.find<ui::ComparisonPlot>();
        QVERIFY(plot->frameFor(0).rect.bottom() <= plot->frameFor(1).rect.top());
        const double before = plot->frameFor(0).pixelX(1510) - plot->frameFor(0).pixelX(1500);
        driver.turnWheel(plot, plot->frameFor(2).rect.center().toPoint());
        QVERIFY(plot->frameFor(0).pixelX(1510) - plot->frameFor(0).pixelX(1500) > before);
        QCOMPARE(plot->frameFor(0).pixelX(1500), plot->frameFor(2).pixelX(1500));
        driver.choose("arrangement", "Overlay");
        QCOMPARE(plot->frameFor(0).rect, plot->frameFor(1).rect);
        driver.choose("arrangement", "Mirror");
        QVERIFY(plot->frameFor(0).pixelY(50) < plot->frameFor(0).pixelY(0));
        QVERIFY(plot->frameFor(1).pixelY(50) > plot->frameFor(1).pixelY(0));
        driver.chooseFile("exportComparison", scratchPath("mirror.png"));
        QVERIFY(!QImage(scratchPath("mirror.png")).isNull());
    }

    void averagesThemIntoANewSpectrum() {
        Driver driver;
        compareAll(driver);
        driver.click("averageButton");
        QCOMPARE(driver.rows("spectra").size(), 4);
        QCOMPARE(driver.view().sample.spectrum->averagedFrom.size(), 3U);
        QCOMPARE(identifiedIn(*driver.view().result), "P02769");
    }

    void theCommandLineComparesAndAverages() {
        const QString folder = writeReplicates();
        const QStringList lines = run({"compare", folder}).output.trimmed().split(u'\n');
        QCOMPARE(lines.size(), 4);
        QVERIFY(lines[1].startsWith("1733.4"));
        VERIFY_CONTAINS(run({"average", folder}).messages, "shot2.txt");
        QCOMPARE(
            run({"search", "--average", "--top", "1", "--format", "csv", folder}).output.count(",1,P02769,"),
            1);
        VERIFY_CONTAINS(run({"compare", folder + "/shot0.txt"}).messages, "at least two");
    }
};

WHORL_TEST(ComparisonTest);

} // namespace whorl::test

#include "comparison_test.moc"
