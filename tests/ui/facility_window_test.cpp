#include "formats/io/file_tree.h"
#include "result/peak_roles.h"
#include "support/search_inputs.h"
#include "ui/cli_runner.h"
#include "ui/driver.h"
#include "workspace/workspace_file.h"

#include <QComboBox>
#include <QDir>
#include <QSpinBox>
#include <QTreeView>

namespace whorl::test {

class FacilityWindowTest : public QObject {
    Q_OBJECT

private slots:
    void twoCustomersShareAWatchedPlate() {
        Driver driver;
        Random random(2);
        const QByteArray myoglobin = toText(
            simulateDigest({starterProtein("P68082").sequence}, {.peptides = 10, .foreignPeaks = 0}, random));
        writeScratch("for Meyer and Okafor/A1.txt", toText(albuminDigest({.peptides = 20})));
        writeScratch("for Meyer and Okafor/A2.txt", myoglobin.left(myoglobin.indexOf('\n', 40) + 3));
        driver.chooseFile("watchFolder", scratchPath("for Meyer and Okafor"));
        QTRY_COMPARE_WITH_TIMEOUT(driver.rows("plateTable").filter("Identified").size(), 1, 20000);
        QCOMPARE(driver.window.session().document.samples().size(), 1U);
        writeScratch("for Meyer and Okafor/A2.txt", myoglobin);
        QTRY_COMPARE_WITH_TIMEOUT(driver.rows("plateTable").filter("Identified").size(), 2, 20000);
        driver.trigger("stopWatching");
        driver.drop(writeScratch("customers.csv", "well,name,customer\nA1,serum,Meyer\nA2,fillet,Okafor\n"));

        driver.trigger("facility");
        driver.type("facilityName", "The core facility");
        if (driver.dialog())
            driver.clickDialogButton(QDialogButtonBox::Ok);
        driver.trigger("deliver");
        QCOMPARE(driver.find<QComboBox>("deliveredSpots")->currentText(), "customer: Meyer (spots: 1)");
        driver.choose("deliveredSpots", "Each");
        driver.chooseFile("exportDelivery", QFileInfo(scratchPath("delivered/x")).path());
        QCOMPARE(QDir(scratchPath("delivered")).entryList(QDir::Files),
                 QStringList({"Meyer.pdf", "Meyer.xlsx", "Okafor.pdf", "Okafor.xlsx"}));
        const auto workbook = FileTree::ofZip(contentOf(scratchPath("delivered/Meyer.xlsx")));
        QString cells;
        for (const QString& member : workbook->paths())
            cells += workbook->read(member);
        static const QRegularExpression other("Okafor|fillet");
        QVERIFY(cells.contains("serum") && !cells.contains(other) && !cells.contains("P68082"));
        driver.window.session().setFacility({});
        driver.settle();
        SKIP_WITHOUT_PROGRAM("pdftotext");
        const QString report = pdfText(scratchPath("delivered/Meyer.pdf"));
        VERIFY_CONTAINS(report, "The core facility");
        VERIFY_CONTAINS(report, "customer: Meyer");
        QVERIFY(!report.contains(other));
    }

    void aSavedSpotIsFoundInTheArchiveAndOpens() {
        Driver driver;
        driver.drop(writeSimulatedPlate("archived", 4));
        driver.window.session().document.review({3}, [](Sample& sample) { sample.facts.name = "Zebrafinch"; },
                                                {});
        driver.trigger("accept");
        driver.chooseFile("save", scratchPath("archived.whorl"));
        QVERIFY(loadWorkspace(scratchPath("archived.whorl")).samples.at(2).decision.value().at > 0);
        driver.trigger("newWorkspace");
        driver.trigger("archive");
        driver.type("archiveWords", "zebraf");
        QCOMPARE(driver.rows("archived").size(), 1);
        auto* table = driver.find<QTreeView>("archived");
        emit table->activated(table->model()->index(0, 0));
        driver.settle();
        QCOMPARE(driver.view().sample.facts.name, "Zebrafinch");
    }

    void nothingIsReplacedBeforeTheChangesAreSeen() {
        Driver driver;
        driver.trigger("example");
        SearchSettings settings = driver.window.session().document.settings();
        settings.organism = "yeast";
        driver.window.session().document.setSettings(settings);
        driver.trigger("compareSearch");
        VERIFY_CONTAINS(driver.text("changesSummary"), "1 lost");
        QCOMPARE(identifiedIn(*driver.view().result), "P02769");
        driver.click("replaceResults");
        QCOMPARE(identifiedIn(*driver.view().result), "");
        driver.trigger("undo");
        QCOMPARE(identifiedIn(*driver.view().result), "P02769");
    }

    void anAssignmentOutlastsASearchAndChangesNoExpectValue() {
        Driver driver;
        driver.trigger("example");
        const double expect = driver.view().hit->expect;
        const std::size_t peak = unexplainedPeaks(*driver.view().result).at(0);
        driver.window.session().selection.selectPeak(peak);
        driver.trigger("assignPeak");
        driver.find<QSpinBox>("firstResidue")->setValue(3);
        driver.find<QSpinBox>("lastResidue")->setValue(19);
        driver.find<QComboBox>("assignedLabel")->setCurrentText("<b>my own");
        driver.clickDialogButton(QDialogButtonBox::Ok);
        driver.trigger("undo");
        QVERIFY(driver.view().assignments.empty());
        driver.trigger("redo");
        driver.trigger("search");
        driver.chooseFile("save", scratchPath("assigned.whorl"));
        driver.trigger("newWorkspace");
        driver.drop(scratchPath("assigned.whorl"));
        QCOMPARE(driver.view().assignments.at(peak).label, "<b>my own");
        QCOMPARE(driver.view().hit->expect, expect);
        VERIFY_CONTAINS(driver.text("coverageTitle"), "that the user assigned (1)");
        driver.chooseFile("exportReport", scratchPath("assigned.pdf"));
        SKIP_WITHOUT_PROGRAM("pdftotext");
        VERIFY_CONTAINS(pdfText(scratchPath("assigned.pdf")), "Explained by");
    }

    void aSheetNamesTheKeptConstructOfEachClone() {
        const QByteArray albumin = QByteArray::fromStdString(starterProtein("P02769").sequence);
        QCOMPARE(run({"db", "keep",
                      writeScratch("clones.fasta",
                                   ">clone one\n" + albumin + "\n>clone two\n" +
                                       QByteArray::fromStdString(starterProtein("P68082").sequence))})
                     .status,
                 0);
        for (const char* well : {"A1", "A2", "A3"})
            writeScratch(QString("clones/%1.txt").arg(well),
                         toText(albuminDigest({.peptides = 25, .foreignPeaks = 0})));
        const Run checked = run(
            {"search", "--sample-sheet",
             writeScratch("clones.csv", "well,name,construct\nA1,a,Clone one\nA2,b,clone two\nA3,c,three\n"),
             scratchPath("clones")});
        VERIFY_CONTAINS(checked.output, "clone one fits the spectrum");
        VERIFY_CONTAINS(checked.output, "clone two fits no better than chance");
        VERIFY_CONTAINS(checked.messages, "keeps no construct \"three\"");
        VERIFY_CONTAINS(run({"intact", scratchPath("clones/A1.txt")}).messages, "no linear spectrum");
    }

    void aKilledWatchGoesOnWhereItWas() {
        const QString folder = writeSimulatedPlate("killed", 6);
        const QString workspace = scratchPath("killed.whorl");
        const QStringList arguments{"watch", "--interval", "0.05", "--workspace", workspace, folder};
        QProcess first;
        first.start(cliPath(), arguments);
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(workspace), 30000);
        first.kill();
        first.waitForFinished();
        writeScratch("killed/H1.txt", toText(albuminDigest()));
        QCOMPARE(run(arguments + QStringList{"--idle", "0.2"}).status, 0);
        QCOMPARE(resultsOf(loadWorkspace(workspace).samples).size(), 7U);

        std::array<QProcess, 3> adders;
        for (int number = 0; QProcess & adder : adders) {
            const QString copy = scratchPath(QString("copies/killed-%1.whorl").arg(++number));
            QVERIFY(QFile::copy(workspace, copy));
            adder.start(cliPath(), {"archive", "add", copy});
        }
        for (QProcess& adder : adders)
            QCOMPARE(finish(adder).status, 0);
        QCOMPARE(run({"archive", "find", "--format", "csv", "killed H1"}).output.count("P02769"), 4);
        QCOMPARE(run({"watch", "--spots", folder + "/spots.csv", folder}).status, 1);
        VERIFY_CONTAINS(run({"export", "--only", "customer=nobody", workspace}).messages, "No sample has");
    }
};

WHORL_TEST(FacilityWindowTest);

} // namespace whorl::test

#include "facility_window_test.moc"
