#include "support/mock_uniprot.h"
#include "support/relatives.h"
#include "ui/cli_runner.h"
#include "ui/driver.h"

namespace whorl::test {

class TaxaTest : public QObject {
    Q_OBJECT

    static QString writeBone(const char* animal, const QString& name) {
        Random random(5);
        return writeScratch(name, toText(simulateBone(animalNamed(collagenAnimals(), animal), random)));
    }

    static void tickFirstMatch(Driver& driver, const QString& text) {
        driver.type("taxonSearch", text);
        QTest::keyClick(driver.find<QTreeWidget>("taxonTree"), Qt::Key_Space);
    }

private slots:
    void typedNamesSelectWhatABiologistMeans_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("meant");
        for (const auto& [typed, meant] : {std::pair("human", "Homo sapiens (9606)"),
                                           {"mouse", "Mus musculus (10090)"},
                                           {"bovine", "Bos taurus (9913)"},
                                           {"yeast", "Saccharomyces cerevisiae (4932)"},
                                           {"E. coli", "Escherichia coli (562)"},
                                           {"Mammalia", "Mammalia (40674)"},
                                           {"Bacteria", "Bacteria (2)"},
                                           {"9606", "Homo sapiens (9606)"}})
            QTest::newRow(typed) << typed << meant;
    }
    void typedNamesSelectWhatABiologistMeans() {
        QFETCH(QString, typed);
        QFETCH(QString, meant);
        Driver driver({}, false);
        driver.window.session().addDatabase(
            writeScratch("mouse.fasta", ">M1 Protein OS=Mus musculus\nMKWVTFLLLLFVSGSAFSR\n"));
        driver.trigger("example");
        SearchSettings settings = driver.window.session().document.settings();
        settings.databases = {"starter", "mouse"};
        driver.window.session().document.setSettings(settings);
        driver.type("organism", typed);
        VERIFY_CONTAINS(driver.text("organismMatch"), meant);
        QCOMPARE(identifiedIn(*driver.view().result).contains("P02769"),
                 typed == "bovine" || typed == "Mammalia");
    }

    void severalTaxaAreTickedInTheTree() {
        Driver driver;
        driver.trigger("example");
        driver.click("chooseTaxa");
        QCOMPARE(driver.find<QTreeWidget>("taxonTree")->topLevelItem(0)->child(0)->text(0),
                 "Homo sapiens (human)");
        tickFirstMatch(driver, "cow");
        tickFirstMatch(driver, "birds");
        driver.clickDialogButton(QDialogButtonBox::Ok);
        QCOMPARE(driver.find<QLineEdit>("organism")->text(), "Bos taurus; Aves");
        VERIFY_CONTAINS(driver.text("organismMatch"), "Bos taurus (9913); Aves (8782)");

        driver.click("chooseTaxa");
        VERIFY_CONTAINS(driver.text("taxonSummary"), "Aves");
        driver.click("allOrganisms");
        driver.clickDialogButton(QDialogButtonBox::Ok);
        QCOMPARE(driver.view().result->settings.organism, "");
    }

    void aBoneIsNamedInTheWindowAndTheReport() {
        Driver driver;
        driver.drop(writeAnimals(collagenAnimals(), "collagen.fasta"));
        driver.drop(writeScratch("markers.txt",
                                 "836.44\n886.44\n898.51\n1105.58\n1267.68\n1459.69\n1585.77\n1706.77\n"));
        driver.click("useCollagenPreset");
        driver.drop(writeBone("Equus asinus", "bones/A1.txt"));
        VERIFY_CONTAINS(driver.text("verdict"), "Collagen of Equus (genus): identified");
        driver.showTab("organismTab");
        QCOMPARE(driver.rows("taxa").filter(QRegularExpression("Equus .*Fits (alike|best)")).size(), 2);
        driver.clickRow("decidingPeaks", 0);
        QCOMPARE(driver.view().roles.at(driver.window.session().selection.peak().value()).kind,
                 PeakRole::Kind::Matched);
        driver.chooseFile("exportReport", scratchPath("bone.pdf"));
        VERIFY_CONTAINS(driver.rows("plateTable").at(1), "Equus collagen");
        SKIP_WITHOUT_PROGRAM("pdftotext");
        VERIFY_CONTAINS(pdfText(scratchPath("bone.pdf")),
                        QRegularExpression("The peaks that tell Equus \\w+ from Diceros"));
    }

    void aPlateThatAgreesIsOfferedLearning() {
        Random random(2);
        for (int well = 1; well <= 6; ++well)
            writeScratch(
                QString("agreeing/A%1.txt").arg(well),
                toText(simulateDigest({starterProtein("P02769").sequence}, {.peptides = 20}, random)));
        Driver driver;
        driver.drop(scratchPath("agreeing"));
        VERIFY_CONTAINS(driver.text("plateRemark"), "The clearly identified spots are of Bos taurus");
        driver.click("learnPlate");
        VERIFY_CONTAINS(driver.text("plateRemark"), "The 5 clearly identified spots are of Bos taurus (5)");
        driver.chooseFile("exportPlateReport", scratchPath("learned.pdf"));
        driver.chooseFile("exportSummary", scratchPath("learned-summary.pdf"));

        driver.click("learnPlate");
        QVERIFY(!driver.view().result->context.lessons);
        SKIP_WITHOUT_PROGRAM("pdftotext");
        VERIFY_CONTAINS(pdfText(scratchPath("learned.pdf")), "What the plate showed");
        VERIFY_CONTAINS(pdfText(scratchPath("learned-summary.pdf")).simplified(), "what the others show");
    }

    void theCommandLineDownloadsCollagenAndNamesTheBone() {
        std::vector<ProteinRecord> chains;
        for (const Animal& animal : collagenAnimals()) {
            for (const std::string& chain : animal.chains)
                chains.push_back({.accession = 'C' + std::to_string(chains.size()),
                                  .description = "Chain OS=" + animal.name,
                                  .sequence = chain});
        }
        const MockUniProt uniProt(chains);
        QCOMPARE(
            run({"db", "download", "collagen"}, {"WHORL_UNIPROT_URL=" + uniProt.url().toString()}).status, 0);
        VERIFY_CONTAINS(uniProt.requests().join(' '), "gene:COL1A2");
        const QStringList search{"search",   "--db", "Collagen 2026_04",
                                 "--format", "csv",  writeBone("Equus asinus", "bone.txt"),
                                 "--preset"};
        VERIFY_CONTAINS(run(search + QStringList{"collagen"}).output, ",9789,Equus,");
        const Run unknown = run(search + QStringList{"bone"});
        QCOMPARE(unknown.status, 2);
        VERIFY_CONTAINS(unknown.messages, "incomplete, collagen");
    }
};

WHORL_TEST(TaxaTest);

} // namespace whorl::test

#include "taxa_test.moc"
