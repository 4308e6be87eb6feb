#include "support/simulator.h"
#include "ui/driver.h"
#include "widgets/table.h"

namespace whorl::test {

class TableTest : public QObject {
    Q_OBJECT

private slots:

    void showsTheRawErrorBesideTheResidual() {
        Random random(1);
        Driver driver;
        driver.drop(writeScratch(
            "off.txt", toText(simulateDigest(
                           {starterProtein("P02769").sequence},
                           {.peptides = 20, .foreignPeaks = 0, .offsetPpm = 81, .scatterPpm = 1}, random))));
        driver.showTab("peaksTab");
        const double calculated = driver.cell("peaks", 5, "Calc. m/z").toDouble();
        const double errorPpm = driver.cell("peaks", 5, "ppm").toDouble();
        VERIFY_NEAR(errorPpm, 1e6 * (driver.cell("peaks", 5, "m/z").toDouble() / calculated - 1), 0.2);
        VERIFY_NEAR(errorPpm, 81, 4);
        VERIFY_NEAR(driver.cell("peaks", 5, "Corrected").toDouble(), 0, 5);
        driver.chooseFile("exportReport", scratchPath("off.pdf"));
        SKIP_WITHOUT_PROGRAM("pdftotext");
        VERIFY_CONTAINS(pdfText(scratchPath("off.pdf")).simplified(),
                        driver.cell("peaks", 5, "Calc. m/z") + u' ' + driver.cell("peaks", 5, "ppm"));
    }

    void aSuggestionStandsBesideItsPeakAndCanBeAccepted() {
        Driver driver;
        driver.trigger("example");
        driver.showTab("peaksTab");
        driver.choose("peakFilter", "Unmatched");
        const QStringList rows = driver.rows("peaks");
        QCOMPARE(rows.filter("\tUnmatched").size(), rows.size());
        driver.clickRow("peaks", static_cast<int>(rows.indexOf(rows.filter("CHCA").value(0))));
        VERIFY_CONTAINS(driver.find<QComboBox>("suggestions")->currentText(), "CHCA");
        driver.click("acceptSuggestion");
        QCOMPARE(driver.rows("peaks").filter("Explained by hand").filter("CHCA").size(), 1);
    }

    void rangesAreCopiedAndExcluded() {
        Driver driver;
        driver.trigger("example");
        driver.showTab("peaksTab");
        driver.clickRow("peaks", 2);
        driver.clickRow("peaks", 5, 1, Qt::ShiftModifier);
        driver.press(Qt::Key_C, Qt::ControlModifier);
        const QStringList copied = QApplication::clipboard()->text().trimmed().split(u'\n');
        QCOMPARE(copied.size(), 5);
        QVERIFY(copied[0].startsWith("m/z\tRole\t"));
        QVERIFY(copied[4].startsWith(driver.cell("peaks", 5, "m/z")));
        driver.press(Qt::Key_Delete);
        QCOMPARE(driver.view().sample.processing.edits.size(), 4U);
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.view().sample.processing.edits.empty());
        driver.press(Qt::Key_A, Qt::ControlModifier);
        driver.press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text().count(u'\n'), driver.rows("peaks").size() + 1);
    }

    void columnsAreChosenAndRemembered() {
        constexpr int coverageColumn = 4;
        const auto forget = qScopeGuard([] { ui::Preferences().save(); });
        {
            Driver driver;
            driver.trigger("example");
            QHeaderView* header = driver.find<ui::Table>("hits")->header();
            QContextMenuEvent request(QContextMenuEvent::Mouse, {5, 5}, header->mapToGlobal(QPoint(5, 5)));
            QApplication::sendEvent(header->viewport(), &request);
            auto* menu = driver.find<QMenu>("columnMenu");
            menu->setActiveAction(menu->actions().at(coverageColumn));
            QTest::keyClick(menu, Qt::Key_Enter);
            QVERIFY(header->isSectionHidden(coverageColumn));
            driver.trigger("removeSpectra");
            driver.window.close();
            if (driver.dialog())
                driver.clickDialogButton(QDialogButtonBox::Discard);
        }
        QVERIFY(Driver(ui::Preferences::load()).find<ui::Table>("hits")->isColumnHidden(coverageColumn));
    }

    void namesAndOrganismsFitALargeScreen() {
        Driver driver;
        driver.window.resize(1600, 1000);
        driver.drop(writeSimulatedPlate("wide", 7));
        QCOMPARE(driver.find<ui::Table>("plateTable")->horizontalScrollBar()->maximum(), 0);
        driver.trigger("showSpectrum");
        const auto* hits = driver.find<ui::Table>("hits");
        constexpr int organismColumn = 6;
        QVERIFY(hits->columnViewportPosition(organismColumn) +
                    hits->fontMetrics().horizontalAdvance("Saccharomyces") <=
                hits->viewport()->width());
    }

    void theReportOpensWithTheAnswerAndDrawsNoChanceHit() {
        SKIP_WITHOUT_PROGRAM("pdftotext");
        Driver driver;
        driver.drop(writeSimulatedPlate("answers", 4));
        const auto reportOf = [&](int row) {
            driver.clickRow("spectra", row);
            driver.chooseFile("exportReport", scratchPath("answer.pdf"));
            return pdfText(scratchPath("answer.pdf"));
        };
        const QString albumin = reportOf(0);
        VERIFY_CONTAINS(albumin.section(u'\f', 0, 0), "Sequence coverage");
        QVERIFY(albumin.indexOf("Matched peptides of Albumin") > 0);
        QVERIFY(albumin.indexOf("Matched peptides") <
                albumin.indexOf("Unmatched (", albumin.indexOf("Other peaks")));
        QVERIFY(!albumin.contains("Peaks against"));
        const QString nothing = reportOf(1);
        QVERIFY(nothing.contains("No significant match") && !nothing.contains("Sequence coverage"));
        QCOMPARE(reportOf(3).count("Matched peptides of"), 2);

        driver.chooseFile("exportSummary", scratchPath("summary.pdf"));
        QCOMPARE(pdfText(scratchPath("summary.pdf")).count("P00330"), 1);
        driver.chooseFile("exportPlateReport", scratchPath("plate.pdf"));
        QCOMPARE(pdfText(scratchPath("plate.pdf")).count("Matched peptides of"), 4);
    }
};

WHORL_TEST(TableTest);

} // namespace whorl::test

#include "table_test.moc"
