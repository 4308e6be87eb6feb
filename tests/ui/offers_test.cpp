#include "support/search_inputs.h"
#include "ui/cli_runner.h"
#include "ui/driver.h"

#include <QSignalSpy>

namespace whorl::test {

class OffersTest : public QObject {
    Q_OBJECT

    static QByteArray neutralMasses(std::size_t peptides) {
        PeakList peaks = albuminDigest({.peptides = peptides});
        for (Peak& peak : peaks)
            peak.mz -= 1.007276;
        return toText(peaks);
    }

private slots:
    void theWindowOffersAndChangesNothingUnasked() {
        Driver driver;
        driver.drop(writeScratch("neutral.txt", neutralMasses(20)));
        QTRY_VERIFY(driver.text("offer").startsWith("With neutral masses this is Albumin (expect "));
        QCOMPARE(driver.window.session().document.settings().ion, Ion::Protonated);
        driver.trigger("rescues");
        QCOMPARE(driver.text("offer"), "");
        driver.trigger("rescues");
        driver.click("takeOffer");
        VERIFY_CONTAINS(driver.text("verdict"), "Albumin, Bos taurus: identified");
        QCOMPARE(driver.text("offer"), "");
    }

    void aPlateGetsOneOffer() {
        for (std::size_t spot = 1; spot <= 3; ++spot)
            writeScratch(QString("neutral/A%1.txt").arg(spot), neutralMasses(17 + spot));
        Driver driver;
        driver.drop(scratchPath("neutral"));
        VERIFY_CONTAINS(driver.text("notice"), "With neutral masses, 3 of 3");
        driver.click("takePlateOffer");
        VERIFY_CONTAINS(driver.text("plateHeadline"), "3 of 3 spectra identified");
    }

    void theCommandLineRescuesOnlyIfAsked() {
        const QStringList command{
            "search", writeScratch("neutral.txt", neutralMasses(20)), "--format", "csv", "--top", "1"};
        QVERIFY(!run(command).output.contains("identified"));
        const QString rescued = run(command + QStringList{"--rescue"}).output;
        VERIFY_CONTAINS(rescued, "P02769");
        VERIFY_CONTAINS(rescued, ",digest,\"--ion M\"");
    }

    void anExportSaysWhatIsOutOfDate() {
        Driver driver;
        driver.drop(writeSimulatedPlate("outdated", 3));
        driver.type("missed", "2");
        VERIFY_CONTAINS(driver.text("plateHeadline"),
                        "2 of the spectra still have results of other settings");
        QSignalSpy notes(&driver.window.session().analyst, &ui::Analyst::noted);
        driver.chooseFile("exportSummary", scratchPath("outdated.pdf"));
        VERIFY_CONTAINS(notes.value(0).value(0).toStringList().join(u' '), "2 of the exported spectra");
    }
};

WHORL_TEST(OffersTest);

} // namespace whorl::test

#include "offers_test.moc"
