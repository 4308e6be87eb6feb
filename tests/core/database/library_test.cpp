#include "formats/sequences/fasta_header.h"
#include "formats/sequences/sequence_input.h"
#include "support/sample_files.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class LibraryTest : public QObject {
    Q_OBJECT

    static QStringList entriesOf(QByteArray content) {
        QBuffer buffer(&content);
        buffer.open(QIODevice::ReadOnly);
        LineStream lines(buffer, {}, {});
        QStringList entries;
        readSequences(lines, [&](SequenceEntry&& entry) {
            QString text =
                toQt(entry.record.accession + '/' + entry.record.description + '/' + entry.record.sequence);
            for (const Stretch stretch : entry.record.removed)
                text += QString(" %1-%2").arg(stretch.begin + 1).arg(stretch.end);
            entries.append(text);
        });
        return entries;
    }

    static Library freshLibrary() {
        return Library(scratchPath(
            QString("libraries/%1-%2").arg(QTest::currentTestFunction(), QTest::currentDataTag())));
    }

    static std::vector<ProteinRecord> fiveProteins() {
        Random random(1);
        return randomProteins(5, random);
    }

private slots:
    void readsHeaders_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("fields");
        QTest::newRow("UniProt") << "sp|P02769|ALBU_BOVIN Albumin OS=Bos taurus OX=9913 GN=ALB PE=1 SV=4"
                                 << "P02769/ALBU_BOVIN/Albumin/Bos taurus";
        QTest::newRow("NCBI") << "NP_000468.1 albumin preproprotein [Homo sapiens]"
                              << "NP_000468.1//albumin preproprotein/Homo sapiens";
        QTest::newRow("NCBI with gi")
            << "gi|4502027|ref|NP_000468.1| albumin [Homo sapiens]" << "NP_000468.1//albumin/Homo sapiens";
        QTest::newRow("free form") << "construct7 my <b>tagged</b> protein"
                                   << "construct7//my <b>tagged</b> protein/";
    }

    void readsHeaders() {
        QFETCH(QString, header);
        const ProteinRecord record = parseFastaHeader(header.toStdString());
        QTEST(toQt(record.accession + '/' + record.name + '/' + record.description + '/' + record.organism),
              "fields");
    }

    void readsFastaAsPeopleSaveIt_data() {
        QTest::addColumn<QByteArray>("content");
        const QString clean = ">a Größe\nMKWVTF\nISLLE\n>b two\nPEPTIDEK\n";
        QTest::newRow("clean") << clean.toUtf8();
        QTest::newRow("CRLF") << QString(clean).replace("\n", "\r\n").toUtf8();
        QTest::newRow("CR") << QString(clean).replace("\n", "\r").toUtf8();
        QTest::newRow("BOM") << "\xEF\xBB\xBF" + clean.toUtf8();
        QTest::newRow("Windows-1252") << clean.toLatin1();
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(clean));
        QTest::newRow("gzip") << gzipped(clean.toUtf8());
        QTest::newRow("two gzip members")
            << gzipped(clean.toUtf8().left(15)) + gzipped(clean.toUtf8().mid(15));
        QTest::newRow("lower case, stars, blanks")
            << QString("\n>a Größe\nmkwvtf \n\n1 islle*\n>b two\nPEPTIDEK*").toUtf8();
    }

    void readsFastaAsPeopleSaveIt() {
        QFETCH(QByteArray, content);
        QCOMPARE(entriesOf(content), QStringList({"a/Größe/MKWVTFISLLE", "b/two/PEPTIDEK"}));
    }

    void readsFeaturesOfFlatFilesAndPeff() {
        QCOMPARE(entriesOf("ID   TEST_BOVIN Reviewed; 12 AA.\nAC   P00001; Q00002;\nDE   RecName: Full=Test "
                           "protein;\nOS   Bos taurus (Bovine).\n"
                           "FT   SIGNAL          1..4\nSQ   SEQUENCE   12 AA;\n     MKWVTFISLL EK\n//\n"),
                 QStringList{"P00001/Test protein/MKWVTFISLLEK 1-4"});
        QCOMPARE(entriesOf("# PEFF 1.0\n# //\n>sp:P00001 \\PName=Test protein "
                           "\\Processed=(1|4|PEFF:0001021|signal peptide)\nMKWVTFISLLEK\n"),
                 QStringList{"P00001/Test protein/MKWVTFISLLEK 1-4"});
    }

    void badFileLeavesTheLibraryAsItWas() {
        const Library library = freshLibrary();
        library.add(writeScratch("good.fasta", toFasta(fiveProteins())), {}, {});
        for (const QByteArray& bad : {QByteArray(), QByteArray("842.5 100\n"),
                                      gzipped(toFasta(fiveProteins())).chopped(40), QByteArray(200, '\1')}) {
            VERIFY_CONTAINS(errorOf([&] { library.add(writeScratch("good.fasta", bad), {}, {}); }),
                            "good.fasta");
            QCOMPARE(library.entries().size(), 1U);
            QCOMPARE(library.entries()[0].info.proteins, 5U);
        }
    }

    void followsAFileThatChanges() {
        const Library library = freshLibrary();
        const QString path = writeScratch("changing.fasta", ">a\nMKWVTFISLLE\n");
        QCOMPARE(library.open(path, {})->info().checksum,
                 QCryptographicHash::hash(contentOf(path), QCryptographicHash::Sha256).toHex().toStdString());
        writeScratch("changing.fasta", ">a\nMKWVTFISLLE\n>a\nPEPTIDEK\n");
        QCOMPARE(library.open(path, {})->info().proteins, 2U);
        QCOMPARE(library.open(path, {})->duplicateAccessions(), 1U);
        QCOMPARE(library.cache().filesOf(TableCache::Kind::Import).size(), 1);
    }

    void recognisesDecoysOnlyInNumbers() {
        std::vector<ProteinRecord> proteins;
        for (int i = 0; i < 200; ++i)
            proteins.push_back({.accession = "T" + std::to_string(i), .sequence = "PEPTIDEKLLLR"});
        proteins.push_back({.accession = "sp|P04618|REV_HV1H2", .sequence = "MAGRSGDSDEELIR"});
        QCOMPARE(freshLibrary().add(writeScratch("real.fasta", toFasta(proteins)), {}, {})->info().decoys,
                 0U);
        proteins.pop_back();
        for (int i = 0; i < 200; ++i)
            proteins.push_back({.accession = "DECOY_T" + std::to_string(i), .sequence = "RLLLKEDITPEP"});
        QCOMPARE(freshLibrary().add(writeScratch("decoys.fasta", toFasta(proteins)), {}, {})->info().decoys,
                 200U);
    }

    void namesStayText() {
        const Library library = freshLibrary();
        const QString name = "../x'); DROP TABLE protein; --";
        library.add(writeScratch("named.fasta", toFasta(fiveProteins())), {.name = "first"}, {});
        library.rename("first", name);
        QCOMPARE(library.open(name, {})->describe(4).accession, "R4");
        library.remove(name);
        QVERIFY(library.entries().empty());
    }

    void opensAfterAWriteThatNeverEnded() {
        const Library library = freshLibrary();
        Random random(1);
        library.add(writeScratch("torn.fasta", toFasta(randomProteins(3000, random))), {}, {});
        const QString path = library.entries().at(0).path;
        // What a kill leaves: a half-changed file, and a journal that nobody holds.
        sql::Connection writer(path, sql::Connection::Mode::Update);
        writer.execute("PRAGMA cache_size = 1; BEGIN; UPDATE protein SET accession = 'torn'");
        writeScratch("torn/a.sqlite", contentOf(path));
        writeScratch("torn/a.sqlite-journal", contentOf(path + "-journal"));
        QVERIFY(contentOf(path).count("torn") > 1000);
        QCOMPARE(Library(scratchPath("torn")).open("torn", {})->describe(0).accession, "R0");
    }

    void opensAFormat1Library() {
        const auto database = Library(fixturePath("format-1/library")).open("Two proteins", {});
        QCOMPARE(database->info().proteins, 2U);
        QCOMPARE(database->describe(1).organism, "Equus caballus");
        SearchSettings settings = defaultSearchSettings();
        settings.databases = {"Two proteins"};
        const auto space =
            SpaceProvider(Library(fixturePath("format-1/library")), provider().cache()).open(settings, {});
        std::size_t myoglobinLength = 0;
        space->forEachSearched([&](ProteinId id) {
            myoglobinLength += space->record(id).accession == "P68082" ? space->length(id) : 0;
        });
        QCOMPARE(myoglobinLength, 154U);
    }

    void aDamagedDatabaseIsNotCalledMissing() {
        const Library library(scratchPath("damaged-not-missing"));
        library.add(writeScratch("mine.fasta", ">P1 One\nMKWVTFISLLLLFSSAYSR\n"), {.name = "mine"}, {});
        QVERIFY(QFile::resize(library.entries().at(0).path, 300));
        VERIFY_CONTAINS(errorOf([&] { std::ignore = library.open("mine", {}); }), "has a damaged one");
    }

    void aNonBreakingSpaceEndsAnAccession() {
        const Library library(scratchPath("non-breaking"));
        const auto database =
            library.add(writeScratch("spaced.fasta", ">P1\xC2\xA0One\nMKWVTFISLLLLFSSAYSR\n"), {}, {});
        QCOMPARE(database->describe(0).accession, "P1");
        QCOMPARE(database->describe(0).description, "One");
    }
};

WHORL_TEST(LibraryTest);

} // namespace whorl::test

#include "library_test.moc"
