#include "support/sample_files.h"
#include "support/search_inputs.h"
#include "workspace/sample_sheet.h"

namespace whorl::test {

class SampleSheetTest : public QObject {
    Q_OBJECT

    /// The name that each gets, with bars between.
    static QString namesFor(SampleSheet& sheet, const std::vector<Spectrum>& spectra) {
        std::vector<Sample> samples;
        for (const Spectrum& spectrum : spectra)
            samples.push_back(processedSample(static_cast<int>(samples.size()) + 1, spectrum));
        auto described = sheet.describe(samples);
        QStringList names;
        for (const Sample& sample : samples)
            names.append(toQt(described[sample.id].facts.name));
        return names.join(u'|');
    }

private slots:
    void readsWhatPeopleWrite_data() {
        QTest::addColumn<QByteArray>("content");
        const auto row = [](const char* name, const QByteArray& content) { QTest::newRow(name) << content; };
        row("commas", "well,name,gel mass,pI,organism\nA1,Größe 1,66.5,5.8,Bos taurus\n");
        row("padded well", "Well,Name,MW,pI,Species\r\nA01,Größe 1,66.5,5.8,Bos taurus");
        row("loose well", "Position\tSample name\tMr\tpI\tTaxon\na-1\tGröße 1\t~66.5 kDa\t5.8\tBos taurus\n");
        row("decimal commas", "Position;Probe;Masse [kDa];pI;Organismus\nA1;Größe 1;66,5;5,8;Bos taurus\n");
        row("quoted decimal commas",
            "well,name,mass,pi,organism\nA1,\"Größe 1\",\"66,5\",\"5,8\",Bos taurus\n");
        row("daltons", "organism,pI,Mass (Da),name,well\nBos taurus,5.8,\"66,500\",Größe 1,A1\n");
        row("daltons unsaid", "well,name,mass,pi,organism\nA1,Größe 1,66500,5.8,Bos taurus\n");
        row("no titles", "A1,Größe 1,66.5,5.8,Bos taurus\n");
        row("byte order mark", "\xEF\xBB\xBFwell,name,mass,pi,organism\nA1,Größe 1,66.5,5.8,Bos taurus\n");
        row("Windows-1252",
            QString("well;name;mass;pi;organism\nA1;Größe 1;66,5;5,8;Bos taurus\n").toLatin1());
        row("lines above and unused wells",
            "File:,gel 3\n\nwell,name,mass,pi,organism\nA1,Größe 1,66.5,5.8,Bos taurus\nA2,,,,\n,,,,\n");
        row("xlsx", xlsxOfCells({{"'Well", "'Name", "'Gel mass", "'pI", "'Organism"},
                                 {"'A01", "'Größe 1", "66.5", "5.8", "'Bos taurus"}}));
    }

    void readsWhatPeopleWrite() {
        QFETCH(QByteArray, content);
        const SampleSheet sheet = SampleSheet::parse(content);
        QCOMPARE(sheet.lines.size(), 1U);
        QVERIFY(sheet.lines[0].well == Well({0, 0}));
        QCOMPARE(toQt(sheet.lines[0].facts.name), "Größe 1");
        QCOMPARE(sheet.lines[0].facts.gelMassKda, 66.5);
        QCOMPARE(sheet.lines[0].facts.gelIsoelectricPoint, 5.8);
        QCOMPARE(sheet.lines[0].facts.organism, "Bos taurus");
    }

    void takesTheUsualMarksForUnknown() {
        for (const QByteArray mark : {"", "-", "?", "n/a", "NA", "n.d.", "ND", "n/d", "unknown"}) {
            const SampleSheet sheet = SampleSheet::parse("well,name,mass,pi\nA1,x," + mark + ',' + mark);
            QVERIFY2(sheet.lines.at(0).facts == SampleFacts{"x"}, mark);
        }
    }

    void refusesWithTheRowAndTheCause_data() {
        QTest::addColumn<QString>("content");
        QTest::addColumn<QString>("cause");
        QTest::newRow("off the plate") << "well,name\nA1,x\nZ99,y" << "Row 3: \"Z99\" is not a well";
        QTest::newRow("twice") << "well,name\nA1,x\nA01,y" << "Row 3: A1 is listed twice";
        QTest::newRow("file twice") << "file,name\na.txt,x\na.txt,y" << "Row 3: a.txt is listed twice";
        QTest::newRow("word") << "well,mass\nA1,heavy" << "Row 2: \"heavy\" is not a number";
        QTest::newRow("negative") << "well,mass\nA1,-5" << "Row 2: \"-5\" is not a number";
        QTest::newRow("infinite") << "well,mass\nA1,inf" << "Row 2";
        QTest::newRow("pI too high") << "well,pI\nA1,58" << "Row 2";
        QTest::newRow("no wells") << "name,mass\nx,66" << "needs a column \"well\"";
        QTest::newRow("only wells") << "well,colour\nA1,red" << "needs a column \"well\"";
        QTest::newRow("peak list") << "842.51\t100\n1045.56\t80" << "lists no samples";
        QTest::newRow("empty") << "" << "lists no samples";
    }

    void refusesWithTheRowAndTheCause() {
        QFETCH(QString, content);
        QFETCH(QString, cause);
        const QString error =
            errorOf([&] { SampleSheet::read(writeScratch("refused.csv", content.toUtf8())); });
        VERIFY_CONTAINS(error, cause);
        VERIFY_CONTAINS(error, "refused.csv");
    }

    void saysWhatFoundNoPartner() {
        SampleSheet sheet = SampleSheet::parse("well,name,colour\nA1,one,red\nA10,ten,\nP24,absent,\n");
        QCOMPARE(
            namesFor(sheet,
                     {{.source = "run_A01.txt"}, {.source = "B2.txt"}, {.source = "fid", .spot = "A10"}}),
            "one||ten");
        QCOMPARE(sheet.notes, QStringList({"The sample sheet describes 2 of 3 spectra.",
                                           "Columns that are kept with the samples: colour.",
                                           "Listed there, but not open: P24."}));
        VERIFY_CONTAINS(errorOf([&] { namesFor(sheet, {{.source = "B2.txt"}}); }), "none of these spectra");
        VERIFY_CONTAINS(errorOf([&] { namesFor(sheet, {}); }), "Open its spectra first");
    }

    void findsFilesByTheirNames() {
        SampleSheet sheet = SampleSheet::parse("file,name\nC:\\data\\Liver.txt,liver\nheart,heart\n");
        QCOMPARE(namesFor(sheet, {{.source = "runs/heart.mzML"}, {.source = "runs/liver.txt"}}),
                 "heart|liver");
    }

    void tellsFilesOfOneNameByTheirFolders() {
        SampleSheet sheet = SampleSheet::parse("file,name\nliver/peaks.txt,liver\nheart\\peaks.txt,heart\n");
        QCOMPARE(namesFor(sheet, {{.source = "runs/heart/peaks.txt"}, {.source = "liver/peaks.txt"}}),
                 "heart|liver");
    }

    void oneFileCanHoldManyWells() {
        SampleSheet sheet =
            SampleSheet::parse("file,well,name\none.mgf,A1,a\none.mgf,A2,b\ntwo.mgf,A1,c\ntwo.mgf,A2,d\n");
        QCOMPARE(namesFor(sheet, {{.source = "two.mgf", .id = "A2"},
                                  {.source = "one.mgf", .id = "A2"},
                                  {.source = "two.mgf", .id = "A1"}}),
                 "d|b|c");
    }

    void readsSheetsAsPeopleLayThemOut_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("names");
        const auto row = [](const char* name, const QByteArray& content, const char* names) {
            QTest::newRow(name) << content << names;
        };
        row("grid", "Row,1,2,3,4,5,6\nA,x,y,,,,\nB,,z,,,,\n", "x|y|z||");
        row("a column for each replicate", "sample,spot1,spot2\nx,A1,B2\ny,A2,\n", "x|y|x||");
        row("replicates in one cell", "name;wells\nx;A1, B2\ny;A2 AF48\n", "x|y|x|y|");
        row("AutoXecute", "Pos_on_Scout\tChip_on_Scout\tSample_Name\nB:2\t0\tx\nA:1\t1\ty\n", "||x||");
        row("numbered", "spot,name\n59,x\n", "||||x");
    }

    void readsSheetsAsPeopleLayThemOut() {
        QFETCH(QByteArray, content);
        QFETCH(QString, names);
        SampleSheet sheet = SampleSheet::parse(content);
        QCOMPARE(namesFor(sheet, {{.source = "A1.txt"},
                                  {.source = "A2.txt"},
                                  {.source = "B2.txt"},
                                  {.source = "x", .spot = "AF48"},
                                  {.source = "y", .spot = "59"}}),
                 names);
    }

    void aDateIsNoMass() {
        const SampleSheet sheet =
            SampleSheet::parse("well,name,mass\nA1,x,2-Sep\nA2,y,14. May\nA3,z,66 Kda\n");
        QCOMPARE(sheet.lines.at(0).facts.gelMassKda + sheet.lines.at(1).facts.gelMassKda, 0.0);
        QCOMPARE(sheet.lines.at(2).facts.gelMassKda, 66.0);
        VERIFY_CONTAINS(sheet.notes.join(u' '), "is a date");
    }

    void aRowForOneFolderLeavesTheOther() {
        SampleSheet sheet = SampleSheet::parse("file,name\nplate1/A1.txt,x\n");
        QCOMPARE(namesFor(sheet, {{.source = "plate1/A1.txt"}, {.source = "plate2/A1.txt"}}), "x|");
    }

    void anEmptyCellLeavesTheValue() {
        Sample sample = listedSample(7, "A1.txt", {});
        sample.facts = {"old", 20, 7, "Gallus"};
        const auto facts =
            SampleSheet::parse("well,name,mass,pi,organism\nA1,,66,,\n").describe({&sample, 1});
        QVERIFY(facts.at(7).facts == SampleFacts({"old", 66, 7, "Gallus"}));
    }

    void eachSpotIsSearchedWithItsOwnValues() {
        std::vector<Sample> plate(3, listedSample(1, "A1.txt", albuminDigest({.peptides = 25})));
        plate[0].facts = {"cow", 66, 5.8, "Bos taurus"};
        plate[1].facts.organism = "Gallus gallus";
        plate[2].facts.organism = "Nosuchus beastus";
        searchSamples(plate, defaultSearchSettings(), provider(), {});
        QCOMPARE(plate[0].result->settings.scoring.gelMassKda, 66.0);
        QCOMPARE(plate[0].result->settings.scoring.gelIsoelectricPoint, 5.8);
        QCOMPARE(identifiedIn(*plate[0].result), "P02769");
        QVERIFY(!plate[1].result->findHit("P02769"));
        // One slip must not stop the plate, nor go unsaid.
        QCOMPARE(identifiedIn(*plate[2].result), "P02769");
        VERIFY_CONTAINS(toQt(plate[2].result->warnings.at(0)), "Nosuchus beastus");

        for (const Sample& sample : plate)
            QVERIFY(settingsChangedSince(sample, defaultSearchSettings()).empty());
        plate[0].facts.gelMassKda = 30;
        QVERIFY(settingsChangedSince(plate[0], defaultSearchSettings()) ==
                std::vector{&settingNamed("gel-mass")});
    }
};

WHORL_TEST(SampleSheetTest);

} // namespace whorl::test

#include "sample_sheet_test.moc"
