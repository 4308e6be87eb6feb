#include "plots/plate_map.h"
#include "storage/config_file.h"
#include "support/mock_uniprot.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "system/folders.h"
#include "system/write_file.h"
#include "ui/driver.h"
#include "workspace/workspace_file.h"

namespace whorl::test {

using namespace whorl::ui;

class WorkbenchTest : public QObject {
    Q_OBJECT

private slots:
    void searchesAPlateWithOneBadFile() {
        const QString plate = writeSimulatedPlate("plate", 14);
        writeScratch("plate/B5.mzML", "<?xml version=\"1.0\"?><mzML><run>");
        Driver driver;
        driver.chooseFile("openFolder", plate);
        VERIFY_CONTAINS(driver.text("notice"), "B5.mzML");
        QCOMPARE(driver.rows("plateTable").size(), 14);
        QCOMPARE(driver.rows("plateTable").filter("P00722").size(), 2);

        auto* map = driver.find<PlateMap>();
        QCOMPARE(map->wellCount(), 96);
        QTest::mouseClick(map, Qt::LeftButton, {}, map->boxOf({0, 3}).center().toPoint());
        VERIFY_CONTAINS(identifiedIn(*driver.view().result), "P00330 P02769");
        QCOMPARE(driver.rows("plateTable").filter("No match").size(), 2);
        QCOMPARE(driver.rows("plateTable").filter("Contaminant only\t\tKeratin").size(), 2);
        driver.find<QTreeView>("plateTable")->sortByColumn(0, Qt::DescendingOrder);
        VERIFY_CONTAINS(driver.rows("plateTable").at(0), "B2");

        driver.click("plateDecoys");
        VERIFY_CONTAINS(driver.text("plateRemark"), "of 14");
        driver.click("learnPlate");

        QVERIFY(!driver.view().result->context.backgroundMz.empty());
        driver.clickRow("plateTable", 13);
        driver.enterText("addPeak", "1999.5");
        driver.click("searchAllButton");
        driver.chooseFile("exportPlateReport", scratchPath("plate.pdf"));
        SKIP_WITHOUT_PROGRAM("pdftotext");
        const QString report = pdfText(scratchPath("plate.pdf")).simplified();
        VERIFY_CONTAINS(report, "Carbonic anhydrase");
        VERIFY_CONTAINS(report, "of 14 spectra identified");
        VERIFY_CONTAINS(report,
                        QRegularExpression("Methods A1.txt: [^:]* edited by hand .{11} All other spectra: "));
    }

    void closingDuringASearchIsClean() {
        const QString plate = writeSimulatedPlate("busy", 96);
        Driver driver({}, false);
        driver.window.openPaths({plate});
        QTRY_VERIFY_WITH_TIMEOUT(driver.window.session().jobs.isRunning("plate"), 60'000);
        QVERIFY(!driver.window.close());
        QTest::mouseClick(driver.dialog()->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Discard),
                          Qt::LeftButton);
        QTRY_VERIFY(!driver.window.isVisible());
    }

    void aJobBeginsOnceTheOneItReplacesHasEnded() {
        JobRunner jobs;
        QSemaphore olderMayEnd;
        std::vector<int> order;
        jobs.stream({"file"}, [&](const Job&, const JobRunner::Post&) {
            olderMayEnd.acquire();
            order.push_back(1);
        });
        jobs.stream({"file"}, [&](const Job&, const JobRunner::Post&) { order.push_back(2); });
        QTest::qWait(50);
        olderMayEnd.release();
        QTRY_VERIFY(jobs.isIdle());
        QCOMPARE(order, std::vector({1, 2}));
    }

    void scoresDigestsTogether() {
        Driver driver;
        const QString plate = writeSimulatedPlate("digests", 8);
        driver.drop(plate + "/A1.txt");
        // Three of albumin's peptides from Glu-C.
        std::vector<double> mz{tabulatedMassDa("IARRHPYFYAPE") + protonDa,
                               tabulatedMassDa("YSRRHPE") + protonDa,
                               tabulatedMassDa("YAVSVLLRLAKE") + protonDa};
        const double alone = driver.view().hit->score;
        driver.drop(writeScratch("gluc.txt", toText(peaksAt(mz))));
        for (const char* enzyme : {"Trypsin", "Glu-C"}) {
            driver.find<QTreeView>("spectra")->selectAll();
            driver.trigger("combine");
            driver.choose("digestEnzyme1", enzyme);
            driver.clickDialogButton(QDialogButtonBox::Ok);
            QCOMPARE(driver.view().result->scoredWith.size(), enzyme == QByteArray("Glu-C") ? 1U : 0U);
        }
        VERIFY_CONTAINS(driver.text("notice"), "repeat one digest");
        QVERIFY(driver.view().hit->score > alone);
    }

    void workspaceOpensWithoutItsSources() {
        const QString path = scratchPath("work.whorl");
        const QString spectrum = writeSimulatedPlate("sources", 1) + "/A1.txt";
        {
            Driver driver;
            driver.drop(writeScratch("sources/own.fasta",
                                     toFasta({{.accession = "own",
                                               .description = "<i>Mine</i>",
                                               .sequence = starterProtein("P02769").sequence}})));
            driver.drop(spectrum);
            driver.find<QPlainTextEdit>("notes")->setPlainText("Lane 4");
            QVERIFY(driver.window.isWindowModified());
            driver.trigger("newWorkspace");
            driver.clickDialogButton(QDialogButtonBox::Cancel);
            driver.chooseFile("save", path);
            QVERIFY(!driver.window.isWindowModified());
            QVERIFY(driver.window.close());
        }
        QVERIFY(QDir(scratchPath("sources")).removeRecursively());
        provider().library().remove("own");

        Driver driver(Preferences::load());
        QCOMPARE(driver.window.findChildren<QPushButton*>("recentFile").at(0)->text(), "work.whorl");
        driver.drop(path);
        VERIFY_CONTAINS(driver.text("verdict"), "<i>Mine</i>");
        QCOMPARE(driver.find<QLabel>("verdict")->textFormat(), Qt::PlainText);
        QCOMPARE(driver.find<QPlainTextEdit>("notes")->toPlainText(), "Lane 4");

        // Emptied, it is a new workspace, which asks for a name.
        driver.trigger("removeSpectra");
        driver.trigger("example");
        driver.trigger("save");
        QVERIFY(qobject_cast<QFileDialog*>(driver.dialog()));
    }

    void recoversAfterACrash() {
        const QDir copies(dataFolder() + "/recovery");
        {
            Driver driver;
            driver.trigger("example");
            QTRY_VERIFY_WITH_TIMEOUT(!QDir(copies.path()).entryList({"*.whorl"}).isEmpty(), 60'000);
            driver.settle();
            // What a crash leaves is this file without a running owner.
            QVERIFY(QFile::copy(QDir(copies.path()).entryInfoList({"*.whorl"}).at(0).filePath(),
                                copies.filePath("crashed.whorl")));
        }
        Driver driver;
        driver.click("recover");
        VERIFY_CONTAINS(driver.text("verdict"), "Albumin");
        QVERIFY(driver.window.isWindowModified());
    }

    void remembersSettingsAndPresets() {
        {
            Driver driver;
            driver.trigger("example");
            driver.choose("enzyme", "Lys-C");
            driver.choose("preset", "Save these");
            driver.find<QInputDialog>()->setTextValue("Mine");
            driver.clickDialogButton(QDialogButtonBox::Ok);
            driver.trigger("darkAppearance");
            QVERIFY(driver.window.palette().window().color().lightness() < 100);
            driver.trigger("lightAppearance");
            driver.trigger("quit");
            driver.clickDialogButton(QDialogButtonBox::Discard);
        }
        const Driver driver(Preferences::load());
        QCOMPARE(driver.find<QComboBox>("enzyme")->currentText(), "Lys-C");
        QCOMPARE(driver.find<QComboBox>("preset")->currentText(), "Mine");
    }

    void opensFormat1Settings() {
        for (const QString name : {"settings.json", "chemistry.json"}) {
            QDir().mkpath(configFilePath({}));
            writeFileAtomically(configFilePath(name), contentOf(fixturePath("format-1/" + name)));
        }
        const Preferences preferences = Preferences::load();
        const Catalogue catalogue = Catalogue::load();
        QVERIFY(QDir(configFilePath({})).removeRecursively());

        QCOMPARE(preferences.fault, "");
        QCOMPARE(preferences.appearance, Appearance::Dark);
        QCOMPARE(preferences.language, "de");
        QCOMPARE(preferences.recentFiles.at(0), "gel-3.whorl");
        QCOMPARE(preferences.presets.at(0).settings.scoring.tolerance.toString(), "300ppm");
        const ScoreSettings scoring{{0.2, Tolerance::Unit::Dalton}, 40,   5, 66, 5.6, 8, true, true, false,
                                    AlignmentScheme::GaussianA,     false};
        const SearchSettings stored{.databases = {"Two proteins"},
                                    .organism = "Bos taurus",
                                    .proteinMassKda = {0, 120},
                                    .enzyme = Enzyme::define("Lys-C", "[K]|[X]"),
                                    .missedCleavages = 2,
                                    .fixed = {Modification::define("Carbamidomethyl (C)", "C2 H3 N O", 4)},
                                    .variable = {Modification::define("Tag (K)", "+28.0313")},
                                    .massType = MassType::Average,
                                    .ion = Ion::Deprotonated,
                                    .rangeMz = {800, 3500},
                                    .score = "sampi",
                                    .scoring = scoring,
                                    .alpha = 0.01,
                                    .top = 30,
                                    .components = 3};
        QVERIFY(preferences.search == stored);
        QCOMPARE(catalogue.enzyme("Mine").ruleText, "[W]|{P}");
        QCOMPARE(catalogue.modification("Tag (K)").change, "C2 H4");
    }

    void managesDatabases() {
        Driver driver;
        driver.click("manageDatabasesButton");
        driver.chooseFile("addDatabase", writeScratch("tiny.fasta", ">a\nPEPTIDEKLLLLLLR\n"));
        QCOMPARE(driver.rows("databases").filter("tiny").size(), 1);
        driver.click("renameDatabase");
        driver.find<QInputDialog>()->setTextValue("Small & mine");
        driver.clickDialogButton(QDialogButtonBox::Ok);
        QCOMPARE(driver.find<QComboBox>("database")->currentText(), "Small & mine");
        driver.click("removeDatabase");
        driver.clickDialogButton(QDialogButtonBox::Yes);
        QVERIFY(driver.rows("databases").filter("Small").isEmpty());
    }

    void downloadsWithCancelAndRetry() {
        Random random(1);
        MockUniProt server(randomProteins(5, random));
        qputenv("WHORL_UNIPROT_URL", server.url().toEncoded());
        Driver driver;
        driver.trigger("manageDatabases");
        driver.click("downloadDatabase");
        driver.click("chooseProteome");
        driver.type("proteomeQuery", "mock & co");
        driver.click("findProteomes");
        VERIFY_CONTAINS(driver.rows("proteomes").value(0), "UP000000001");

        server.spoil(MockUniProt::Fault::Silence, 99);
        QTest::mouseClick(driver.find<QPushButton>("startDownload"), Qt::LeftButton);
        QTRY_COMPARE(server.requestsForFirstPage(), 1);
        QTest::mouseClick(driver.dialog()->findChild<QPushButton*>("cancelJobs"), Qt::LeftButton);
        driver.settle();
        VERIFY_CONTAINS(driver.text("downloadMessage"), "cancelled");
        server.spoil(MockUniProt::Fault::LoginPage, 99);
        driver.click("startDownload");
        VERIFY_CONTAINS(driver.text("downloadMessage"), "login page");
        QVERIFY(driver.rows("databases").filter("Mock").isEmpty());
        server.spoil(MockUniProt::Fault::None, 0);
        driver.click("startDownload");
        QCOMPARE(driver.rows("databases").filter("Mock organism 2026_04").size(), 1);
        qputenv("WHORL_UNIPROT_URL", "unset:");
    }

    void editsEnzymesAndModifications() {
        Driver driver;
        driver.trigger("chemistry");
        driver.type("enzymeName", "Mine");
        driver.type("enzymeDefinition", "K then");
        driver.click("enzymeSave");
        VERIFY_CONTAINS(driver.text("enzymeMessage"), "K then");
        driver.type("enzymeDefinition", "[W]|{P}");
        driver.click("enzymeSave");
        QCOMPARE(Catalogue::load().enzyme("Mine").ruleText, "[W]|{P}");
        driver.find<QTabWidget>("chemistryTabs")->setCurrentIndex(1);
        driver.type("modificationName", "Tag (K)");
        driver.type("modificationDefinition", "C2 H4");
        driver.click("modificationSave");
        VERIFY_NEAR(Catalogue::load().modification("Tag (K)").delta.monoisotopicDa, 28.0313, 1e-4);
        driver.click("modificationDelete");
        QVERIFY(Catalogue::load().userModifications.empty());
    }
};

WHORL_TEST(WorkbenchTest);

} // namespace whorl::test

#include "workbench_test.moc"
