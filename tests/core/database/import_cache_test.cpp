#include "support/simulator.h"
#include "support/testing.h"
#include "wording/database_notes.h"

namespace whorl::test {

class ImportCacheTest : public QObject {
    Q_OBJECT

    static QString own(const QString& name) {
        return QString("imports/%1-%2/%3").arg(QTest::currentTestFunction(), QTest::currentDataTag(), name);
    }

    static Library libraryWith(qint64 cacheBytes = 1 << 30) {
        return {scratchPath(own("library")), TableCache(scratchPath(own("cache")), cacheBytes)};
    }

    static QString writeProteins(const QString& name) {
        Random random(qHash(name));
        return writeScratch(own(name), toFasta(randomProteins(5, random)));
    }

    static QStringList importsIn(const Library& library) {
        return library.cache().filesOf(TableCache::Kind::Import);
    }

    static void setAge(const QString& path, int days) {
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadWrite));
        QVERIFY(file.setFileTime(QDateTime::currentDateTime().addDays(-days), QFile::FileModificationTime));
    }

    /// Adds a file, and makes of the import what the first release did: no organism, and X for the stop.
    static QString addAsTheFirstReleaseDid(const Library& library) {
        QString file =
            writeScratch(own("old.fasta"), ">NP_1 ALB [organism=Bos taurus]\nMKWVTFISLLLLFSSAYSR*GVFR\n");
        library.add(file, {.name = "Mine"}, {});
        sql::Connection(library.entries().at(0).path, sql::Connection::Mode::Update)
            .execute("PRAGMA user_version = 1; DELETE FROM fact WHERE key IN ('reader', 'format');"
                     "ALTER TABLE organism DROP COLUMN common_names; UPDATE organism SET name = '';"
                     "UPDATE protein SET sequence = replace(sequence, '*', 'X')");
        return file;
    }

    static ProteinRecord searchedIn(const Library& library, const QString& database) {
        SearchSettings settings = defaultSearchSettings();
        settings.databases = {database.toStdString()};
        return SpaceProvider(library, library.cache()).open(settings, {})->record({1, 0});
    }

private slots:
    void aSearchedFileStaysOutOfTheLibrary() {
        const Library library = libraryWith();
        const QString file = writeProteins("once.fasta");
        QCOMPARE(library.open(file, {})->info().name, "once");
        QVERIFY(library.entries().empty());

        bool hasImported = false;
        const Job watches{{}, [&](const std::string&, double) { hasImported = true; }};
        QCOMPARE(library.open(file, watches)->info().proteins, 5U);
        QCOMPARE(library.open("once", watches)->info().proteins, 5U);
        QVERIFY(!hasImported);
        library.cache().clear();
        QCOMPARE(importsIn(library).size(), 0);
        QCOMPARE(library.open(file, watches)->info().proteins, 5U);
        QVERIFY(hasImported);
    }

    void aSearchedFileCanBeKeptOrDroppedByItsName() {
        const Library library = libraryWith();
        for (const char* name : {"wanted.fasta", "unwanted.fasta"})
            static_cast<void>(library.open(writeProteins(name), {}));
        library.remove("unwanted");
        QCOMPARE(importsIn(library).size(), 1);
        library.rename("wanted", "Kept");
        QCOMPARE(library.entries().at(0).info.name, "Kept");
    }

    void twoFilesOfOneNameAreNotConfused() {
        const Library library = libraryWith();
        QVERIFY(library.open(writeProteins("a/db.fasta"), {})->info().checksum !=
                library.open(writeProteins("b/db.fasta"), {})->info().checksum);
        VERIFY_CONTAINS(errorOf([&] { static_cast<void>(library.open("db", {})); }),
                        "no database of that name");
    }

    void temporaryCopiesDoNotPileUp() {
        const Library library = libraryWith();
        for (int copy = 0; copy < 5; ++copy) {
            const QString file = writeProteins(QString("copy%1.fasta").arg(copy));
            QCOMPARE(library.open(file, {})->info().proteins, 5U);
            QFile::remove(file);
        }
        QCOMPARE(importsIn(library).size(), 1);
    }

    void theLeastRecentlyUsedGoFirst() {
        const QString first = writeProteins("first.fasta");
        static_cast<void>(libraryWith().open(first, {}));
        const Library library = libraryWith(libraryWith().cache().usedBytes() * 5 / 2);
        const QString firstImport = importsIn(library).at(0);
        setAge(firstImport, 3);
        static_cast<void>(library.open(writeProteins("second.fasta"), {}));
        setAge(importsIn(library).at(0), 2);
        static_cast<void>(library.open(first, {}));
        static_cast<void>(library.open(writeProteins("third.fasta"), {}));
        QCOMPARE(importsIn(library).size(), 2);
        QVERIFY(QFile::exists(firstImport));

        setAge(firstImport, 31);
        static_cast<void>(libraryWith().open(writeProteins("fourth.fasta"), {}));
        QVERIFY(!QFile::exists(firstImport));
    }

    void whatIsInTheLibraryStays() {
        const Library library = libraryWith(1);
        const QString file = writeProteins("kept.fasta");
        library.add(file, {.name = "Kept"}, {});
        QCOMPARE(library.open(file, {})->info().name, "Kept");
        QFile::remove(file);
        static_cast<void>(library.open(writeProteins("other.fasta"), {}));
        library.cache().clear();
        QCOMPARE(library.open("Kept", {})->info().proteins, 5U);
    }

    void anOlderReadersImportIsReadAgain_data() {
        QTest::addColumn<bool>("byName");
        QTest::newRow("by name") << true;
        QTest::newRow("by file") << false;
    }

    void anOlderReadersImportIsReadAgain() {
        QFETCH(bool, byName);
        const Library library = libraryWith();
        const QString file = addAsTheFirstReleaseDid(library);

        // Without its file it opens as it is, and its tables come into the cache.
        QVERIFY(QFile::rename(file, file + ".away"));
        QCOMPARE(searchedIn(library, "Mine").sequence, "MKWVTFISLLLLFSSAYSRXGVFR");
        VERIFY_CONTAINS(databaseNotes(library.open("Mine", {})->info()).join(' '), "Add the file again");
        QVERIFY(QFile::rename(file + ".away", file));

        const ProteinRecord record = searchedIn(library, byName ? "Mine" : file);
        QCOMPARE(record.sequence, "MKWVTFISLLLLFSSAYSR*GVFR");
        QCOMPARE(record.organism, "Bos taurus");
        QCOMPARE(library.entries().size(), 1U);
        QCOMPARE(library.entries()[0].info.name, "Mine");
        QVERIFY(!library.entries()[0].info.isOutdated);
    }

    void aNameKeepsItsContentWhenItsFileChanges() {
        const Library library = libraryWith();
        const QString file = addAsTheFirstReleaseDid(library);
        writeScratch(own("old.fasta"), contentOf(file).replace("NP_1", "NP_2"));
        setAge(file, 1);
        QCOMPARE(searchedIn(library, "Mine").accession, "NP_1");
    }
};

WHORL_TEST(ImportCacheTest);

} // namespace whorl::test

#include "import_cache_test.moc"
