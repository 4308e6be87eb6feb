#include "plots/fragment_plot.h"
#include "support/fragment_files.h"
#include "support/simulator.h"
#include "ui/cli_runner.h"
#include "ui/driver.h"

namespace whorl::test {

class FragmentsTest : public QObject {
    Q_OBJECT

    static Fragments albuminFragments() {
        Random random(1);
        return simulateFragments("LGEYGFQNALIVR", {}, random);
    }

    static void dropOnPeak(Driver& driver, const QString& path, double mz) {
        QMimeData content;
        content.setUrls({QUrl::fromLocalFile(path)});
        const QPoint place = driver.plot()->mapTo(&driver.window, driver.footOf(mz));
        QDragEnterEvent enter(place, Qt::CopyAction, &content, Qt::LeftButton, {});
        QDropEvent release(place, Qt::CopyAction, &content, Qt::LeftButton, {});
        QApplication::sendEvent(&driver.window, &enter);
        QApplication::sendEvent(&driver.window, &release);
        driver.settle();
    }

    static QString writeFingerprint(const QString& name) {
        return writeScratch(
            name, toText(peaksAt({927.493, 1163.631, 1305.716, 1479.795, 1567.743, 1639.938, 1750.9})));
    }

private slots:
    void aListDroppedOnAPeakBecomesItsFragments() {
        Driver driver;
        driver.drop(writeFingerprint("spot.txt"));
        dropOnPeak(driver, writeScratch("bare.txt", toText(albuminFragments().peaks)), 1479.795);
        QCOMPARE(driver.window.session().document.samples().size(), 1U);
        VERIFY_CONTAINS(driver.reasons(), "MS/MS confirms 1");

        QTest::mouseClick(driver.plot(), Qt::LeftButton, {}, driver.footOf(1479.795));
        driver.settle();
        QVERIFY(driver.find<ui::FragmentPlot>()->isVisible());
        VERIFY_CONTAINS(driver.rows("peptides").at(0), "LGEYGFQNALIVR");
        QVERIFY(driver.find<ui::FragmentPlot>()->annotations().size() >= 12);

        driver.trigger("undo");
        QVERIFY(driver.view().result->fragments.empty());
    }

    void fragmentsOpenedLaterJoinTheirWellAndReachTheExports() {
        Driver driver;
        driver.drop(writeFingerprint("C3.txt"));
        driver.drop(writeScratch("later.mgf", mgfOf(albuminFragments(), "C3")));
        QCOMPARE(driver.window.session().document.samples().size(), 1U);
        driver.chooseFile("exportReport", scratchPath("fragments.pdf"));

        driver.chooseFile("exportPeptides", scratchPath("peptides.csv"));
        VERIFY_CONTAINS(contentOf(scratchPath("peptides.csv")), ",1,LGEYGFQNALIVR,,P02769,");
        driver.chooseFile("exportInclusionList", scratchPath("next.csv"));
        VERIFY_CONTAINS(contentOf(scratchPath("next.csv")), ",C3,1,");
        QVERIFY(!contentOf(scratchPath("next.csv")).contains("1479.79"));
        SKIP_WITHOUT_PROGRAM("pdftotext");
        VERIFY_CONTAINS(pdfText(scratchPath("fragments.pdf")), "MS/MS confirms 1");
    }

    void theCommandLineListsPeptides() {
        const QString path = writeScratch("alone.pkl", pklOf(albuminFragments()));
        const QStringList lines =
            run({"fragments", "--top", "1", "--format", "csv", path}).output.split(u'\n');
        VERIFY_CONTAINS(
            lines.at(0),
            "spectrum,precursor_mz,rank,peptide,modifications,accession,expect,significant,contaminant");
        VERIFY_CONTAINS(lines.at(1),
                        QRegularExpression(",1479.795\\d,1,LGEYGFQNALIVR,,P02769,[^,]+,true,false"));
        VERIFY_CONTAINS(run({"search", "--format", "json", path}).output, R"("peptide": "LGEYGFQNALIVR")");
        const Run none = run({"fragments", writeFingerprint("only.txt")});
        QCOMPARE(none.status, 1);
        VERIFY_CONTAINS(none.messages, "only.txt: It holds no MS/MS spectrum");
    }
};

WHORL_TEST(FragmentsTest);

} // namespace whorl::test

#include "fragments_test.moc"
