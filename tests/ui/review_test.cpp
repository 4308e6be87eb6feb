#include "plots/plate_map.h"
#include "ui/cli_runner.h"
#include "ui/driver.h"

#include <QMenuBar>
#include <QPrintPreviewDialog>
#include <QPrintPreviewWidget>
#include <QSignalSpy>

namespace whorl::test {

class ReviewTest : public QObject {
    Q_OBJECT

    /// Four peptides of albumin: significant, but too few to be sure.
    static QByteArray weakAlbumin() { return "927.4934\n1163.6307\n1479.7954\n1567.7427\n"; }

private slots:

    void noKeyDecidesWhileAMenuIsOpen() {
        Driver driver;
        driver.drop(writeScratch("menu/A1.txt", weakAlbumin()));
        driver.clickRow("spectra", 0);
        QMenu* menu = driver.window.menuBar()->actions().front()->menu();
        menu->popup({});
        QTest::keyClick(driver.window.windowHandle(), Qt::Key_R);
        QVERIFY(!driver.window.session().document.current()->decision);
        menu->close();
    }

    void fragmentsThatStayApartCanBeJoined() {
        Driver driver;
        writeScratch("apart/A1.txt", weakAlbumin());
        writeScratch("apart/x.mgf", "BEGIN IONS\nPEPMASS=1274.7\n175.1 5\n288.2 9\nEND IONS\n");
        driver.drop(scratchPath("apart"));
        VERIFY_CONTAINS(driver.text("notice"), "stay apart");
        driver.clickRow("spectra", 0);
        driver.clickRow("spectra", 1, 1, Qt::ControlModifier);
        driver.trigger("joinFragments");
        ui::Document& document = driver.window.session().document;
        QCOMPARE(document.samples().size(), 1U);
        QCOMPARE(document.samples()[0].spectrum->fragments.size(), 1U);
        document.undoStack().undo();
        QCOMPARE(document.samples().size(), 2U);
        QVERIFY(document.samples()[0].spectrum->fragments.empty());
    }

    void aSampleSheetNamesTheSpotsAndSteersTheirSearch() {
        Driver driver;
        driver.drop(writeSimulatedPlate("sheeted", 3));
        driver.chooseFile("sampleSheet",
                          writeScratch("sheet.csv", "Well;Name;Gel mass;pI;Organism\nA01;Band "
                                                    "<1>;66,5;5,6;bovine\nA3;lacZ;;;human\nH12;absent;;;\n"));
        VERIFY_CONTAINS(driver.text("notice"), "H12");
        driver.click("searchAllButton");
        QCOMPARE(driver.cell("plateTable", 0, "Sample"), "Band <1>");
        QCOMPARE(driver.cell("plateTable", 0, "Accession"), "P02769");
        // The third is E. coli's galactosidase, which a search of human proteins cannot find.
        QCOMPARE(driver.cell("plateTable", 2, "Verdict"), "No match");
        driver.clickRow("plateTable", 0);
        QCOMPARE(driver.view().result->settings.scoring.gelMassKda, 66.5);

        driver.clickRow("plateTable", 2);
        driver.press(Qt::Key_F2);
        driver.type("sample-name", "Control");
        driver.type("sample-organism", "E. coli");
        driver.clickDialogButton(QDialogButtonBox::Ok);
        driver.click("searchAllButton");
        QCOMPARE(driver.cell("plateTable", 2, "Sample"), "Control");
        QCOMPARE(driver.cell("plateTable", 2, "Accession"), "P00722");
    }

    void keysDecideAndUndo() {
        Driver driver;
        driver.drop(writeSimulatedPlate("decided", 3));
        driver.clickRow("plateTable", 0);
        driver.press(Qt::Key_A);
        QCOMPARE(driver.cell("plateTable", 0, "Review"), "Accepted");
        driver.clickRow("plateTable", 2);
        driver.press(Qt::Key_R);
        QCOMPARE(driver.cell("plateTable", 2, "Review"), "Rejected");
        QCOMPARE(driver.cell("plateTable", 2, "Accession"), "");
        VERIFY_CONTAINS(driver.text("plateHeadline"), "1 accepted, 1 rejected");
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.cell("plateTable", 2, "Accession"), "P00722");

        // The first C opens the spot, where the hits are.
        driver.clickRow("plateTable", 0);
        driver.press(Qt::Key_C);
        const int last = static_cast<int>(driver.rows("hits").size()) - 1;
        driver.clickRow("hits", last);
        const QString other = driver.cell("hits", last, "Accession");
        driver.press(Qt::Key_C);
        VERIFY_CONTAINS(driver.text("verdict"), "Chosen by the reviewer, though not significant");
        VERIFY_CONTAINS(driver.reasons(), "Albumin");
        QCOMPARE(driver.cell("plateTable", 0, "Accession"), other);
        driver.press(Qt::Key_U);
        QCOMPARE(driver.cell("plateTable", 0, "Accession"), "P02769");
    }

    void filtersAndStepsThroughTheDoubtful() {
        const QString plate = writeSimulatedPlate("doubtful", 3);
        writeScratch("doubtful/B1.txt", weakAlbumin());
        writeScratch("doubtful/B2.txt", weakAlbumin());
        Driver driver;
        driver.drop(plate);
        driver.press(Qt::Key_F, Qt::ControlModifier);
        driver.type("plateFilter", "galactosidase");
        QCOMPARE(driver.text("plateCount"), "1 of 5");
        QCOMPARE(driver.cell("plateTable", 0, "Well"), "A3");
        driver.find<QLineEdit>("plateFilter")->clear();
        driver.clickRow("plateTable", 0);
        driver.press(Qt::Key_N);
        QVERIFY(driver.view().result->spectrum.ends_with("B1.txt"));
        driver.press(Qt::Key_N, Qt::ShiftModifier);
        QVERIFY(driver.view().result->spectrum.ends_with("B2.txt"));
        driver.find<QComboBox>("plateKind")->setCurrentText("Needs review");
        QCOMPARE(driver.rows("plateTable").size(), 2);
        // Each decision moves on to the spot that is left.
        driver.press(Qt::Key_A);
        QVERIFY(driver.view().result->spectrum.ends_with("B1.txt"));
        driver.press(Qt::Key_R);
        VERIFY_CONTAINS(driver.text("plateHeadline"), "1 accepted, 1 rejected");
        driver.press(Qt::Key_N);
        VERIFY_CONTAINS(driver.window.statusBar()->currentMessage(), "No spot needs review");
    }

    void theReviewReachesEveryExport() {
        Driver driver;
        driver.drop(writeSimulatedPlate("exported", 14));
        driver.clickRow("plateTable", 2);
        driver.press(Qt::Key_R);
        driver.click("plateDecoys");
        const QString decoys = driver.text("plateRemark").section(u'.', 0, 0);
        VERIFY_CONTAINS(decoys, "of 14 spectra");
        driver.chooseFile("exportSpots", scratchPath("spots.csv"));
        const QStringList lines = QString(contentOf(scratchPath("spots.csv"))).trimmed().split(u'\n');
        QCOMPARE(lines.size(), 15);
        VERIFY_CONTAINS(lines[0], "well,name,verdict,protein,organism,expect,q_value,");
        QVERIFY(lines[1].startsWith("A1,A1.txt,identified,Albumin,Bos taurus,"));
        QVERIFY(lines[3].startsWith("A3,A3.txt,rejected,,,"));
        driver.chooseFile("exportSpots", scratchPath("spots.xlsx"));
        QVERIFY(contentOf(scratchPath("spots.xlsx")).startsWith("PK"));

        driver.chooseFile("saveAs", scratchPath("reviewed.whorl"));
        const Run exported = run({"export", scratchPath("reviewed.whorl"), "--spots",
                                  scratchPath("again.csv"), "--summary", scratchPath("summary.pdf")});
        QCOMPARE(exported.status, 0);
        QCOMPARE(contentOf(scratchPath("again.csv")),
                 contentOf(scratchPath("spots.csv")).mid(3).replace("\r", ""));
        driver.trigger("newWorkspace");
        driver.drop(scratchPath("reviewed.whorl"));
        QCOMPARE(driver.cell("plateTable", 2, "Review"), "Rejected");
        VERIFY_CONTAINS(driver.text("plateRemark"), decoys);

        driver.chooseFile("exportSummary", scratchPath("window.pdf"));
        SKIP_WITHOUT_PROGRAM("pdftotext");
        for (const char* name : {"summary.pdf", "window.pdf"}) {
            const QString text = pdfText(scratchPath(name));
            QCOMPARE(text.count(u'\f'), 1);
            VERIFY_CONTAINS(text.simplified(), "1 rejected");
        }
    }

    void printsThroughAPreview() {
        Driver driver;
        driver.trigger("example");
        driver.press(Qt::Key_P, Qt::ControlModifier);
        QVERIFY(qobject_cast<QPrintPreviewDialog*>(driver.dialog()));
        QVERIFY(driver.find<QPrintPreviewWidget>()->pageCount() >= 2);
    }

    void aFirstReleaseWorkspaceExportsItsHits() {
        const QString path = fixturePath("format-1/workspace.whorl");
        const QByteArray before = contentOf(path);
        Driver driver;
        driver.drop(path);
        driver.chooseFile("exportAllHits", scratchPath("old.csv"));
        const QString exported = run({"export", path, "--format", "csv"}).output;
        QCOMPARE(QString(contentOf(scratchPath("old.csv"))).remove(QChar::ByteOrderMark).remove(u'\r'),
                 exported);
        // As the file's JSON lists them.
        QStringList accessions;
        for (const QString& line : exported.trimmed().split(u'\n').mid(1))
            accessions.append(line.section(u',', 2, 2));
        QCOMPARE(accessions.join(u' '), "P02769 P00761 P02768");
        QCOMPARE(contentOf(path), before);
    }

    void aSearchThatMakesDecisionsLapseCanBeUndoneWhole() {
        Driver driver;
        driver.drop(writeSimulatedPlate("lapsed", 3));
        for (const int row : {0, 2}) {
            driver.clickRow("plateTable", row);
            driver.press(Qt::Key_A);
        }
        ui::Document& document = driver.window.session().document;
        const std::vector<Sample> before = document.samples();
        SearchSettings settings = document.settings();
        settings.decoy = true;
        document.setSettings(settings);
        driver.click("searchAllButton");
        VERIFY_CONTAINS(driver.text("notice"), "other proteins: 2.");
        driver.trigger("undo");
        QVERIFY(document.samples() == before);
        driver.trigger("redo");
        QCOMPARE(driver.cell("plateTable", 0, "Review"), "");
    }

    void replicatesShareARow() {
        Driver driver;
        for (const char* well : {"A1", "A2"})
            writeScratch(QString("twins/%1.txt").arg(well), weakAlbumin());
        driver.drop(scratchPath("twins"));
        driver.chooseFile("sampleSheet", writeScratch("twins.csv", "Name,Wells\nBand 1,A1 A2\n"));
        QCOMPARE(driver.rows("plateTable").size(), 1);
        QCOMPARE(driver.cell("plateTable", 0, "Well"), "A1 A2");
        QCOMPARE(driver.cell("plateTable", 0, "Replicates"), "2 of 2 agree");
        driver.click("groupReplicates");
        QCOMPARE(driver.rows("plateTable").size(), 2);
    }

    void neighboursTakeTheCalibrationOfTheirCalibrantSpot() {
        // Angiotensins II and I, substance P, bombesin, and ACTH 1-17 and 18-39.
        const std::vector standards{1046.5418, 1296.6848, 1347.7354, 1619.8223, 2093.0862, 2465.1983};
        const std::vector albumin{927.4934, 1163.6307, 1439.8118, 1479.7954, 1567.7427, 1639.9377};
        const auto write = [](const QString& well, std::vector<double> masses, double errorPpm) {
            for (double& mz : masses)
                mz *= 1 + errorPpm * 1e-6;
            writeScratch("lent/" + well + ".txt", toText(peaksAt(masses)));
        };
        write("A1", standards, 600);
        write("A2", albumin, 600);
        write("H11", albumin, -500);
        write("H12", standards, -500);
        const QString sheet = writeScratch("lent.csv", "Well,Type\nA1,Calibrant\nH12,calibrant\n");
        const QString rows = run({"search", scratchPath("lent"), "--sample-sheet", sheet, "--spots", "-",
                                  "-o", scratchPath("lent.out")})
                                 .output;
        QCOMPARE(rows.count("identified,Albumin"), 2);

        Driver driver;
        driver.drop(scratchPath("lent"));
        driver.chooseFile("sampleSheet", sheet);
        const std::vector<Sample>& samples = driver.window.session().document.samples();
        for (const std::size_t spot : {1U, 2U})
            VERIFY_NEAR(samples[spot].result->peaks.at(3).mz, 1479.7954, 0.002);
        driver.trigger("undo");
        VERIFY_NEAR(samples[1].result->peaks.at(3).mz, 1479.7954 * 1.0006, 0.002);
    }

    void numberedSpotsFillTheMapInOrder() {
        ui::PlateMap map;
        map.resize(600, 400);
        map.setSpots(std::vector<Spot>{{.id = 7, .number = 1}, {.id = 8, .number = 122}});
        QCOMPARE(map.wellCount(), 384);
        const QSignalSpy picked(&map, &ui::PlateMap::spotPicked);
        // Five rows of 24 come before it.
        QTest::mouseClick(&map, Qt::LeftButton, {}, map.boxOf({5, 1}).center().toPoint());
        QCOMPARE(picked.value(0).value(0).toInt(), 8);
    }
};

WHORL_TEST(ReviewTest);

} // namespace whorl::test

#include "review_test.moc"
