#include "database/organism_places.h"
#include "formats/sequences/ncbi_taxonomy.h"
#include "support/mock_uniprot.h"
#include "support/sample_files.h"
#include "support/testing.h"
#include "taxonomy/taxonomy_text.h"
#include "uniprot/taxonomy_download.h"

namespace whorl::test {

class TaxonomyTest : public QObject {
    Q_OBJECT

    static QString nameOf(const std::optional<Taxon>& taxon) { return taxon ? toQt(taxon->name()) : "none"; }

    /// A genus that no real taxonomy has, with a described species, an undescribed one and a merged number.
    static QMap<QString, QByteArray> smallDump() {
        const auto rows = [](const QByteArray& text) {
            return QByteArray(text).replace(",", "\t|\t").replace("\n", "\t|\n");
        };
        return {
            {"nodes.dmp",
             rows("1,1,no rank\n10,1,domain\n20,10,genus\n21,20,species\n22,20,species\n23,21,strain\n")},
            {"names.dmp",
             rows("1,root,,scientific name\n10,Fabulosa,,scientific name\n20,Monoceros,,scientific name\n"
                  "21,Monoceros albus,,scientific name\n21,unicorn,,genbank common name\n21,Equus "
                  "cornutus,,synonym\n"
                  "22,Monoceros sp. X1,,scientific name\n23,Monoceros albus str. B-7,,scientific name\n")},
            {"merged.dmp", rows("99,21\n")}};
    }

    static QByteArray tarOf(const QMap<QString, QByteArray>& files) {
        QByteArray tar;
        for (const auto& [name, content] : files.asKeyValueRange()) {
            tar += (("./" + name.toUtf8()).leftJustified(124, '\0') +
                    QByteArray::number(content.size(), 8).rightJustified(11, '0'))
                       .leftJustified(512, '\0');
            tar += content.leftJustified((content.size() + 511) / 512 * 512, '\0');
        }
        return tar + QByteArray(1024, '\0');
    }

private slots:
    void theBundledTreeHasTheKnownLineages() {
        const auto taxonomy = provider().taxonomies().open({});
        const Taxon human = *taxonomy->withNumber(9606);
        QCOMPARE(toQt(human.commonName()), "human");
        QCOMPARE(nameOf(human.ancestorOfRank(Rank::Order)), "Primates");
        QCOMPARE(nameOf(commonAncestor(*taxonomy->withNumber(9913), *taxonomy->withNumber(9940))), "Bovidae");
        QCOMPARE(nameOf(taxonomy->withNumber(83333)->withoutStrain()), "Escherichia coli");
        // About 5,400 species of mammals are described, and most of them have some sequence.
        VERIFY_NEAR(taxonomy->withNumber(40674)->speciesCount() / 4200.0, 1, 0.3);
        QVERIFY(QFileInfo(":/tables/taxonomy.tsv.gz").size() < 3'000'000);
    }

    void anOrganismIsPlacedByNumberNameOrGenus_data() {
        QTest::addColumn<int>("number");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("place");
        const auto row = [](int number, const char* name, const char* place) {
            QTest::addRow("%d %s", number, name) << number << name << place;
        };
        row(9913, "Homo sapiens", "Bos taurus");
        row(2'000'000'000, "Homo sapiens", "Homo sapiens");
        row(0, "Escherichia coli (strain K12)", "Escherichia coli K-12");
        row(0, "Escherichia coli (strain of nobody)", "Escherichia coli");
        row(0, "Canis familiaris (Dog)", "Canis lupus familiaris");
        row(0, "Ursus imaginarius", "Ursus");
        row(0, "Human", "Homo sapiens");
        row(0, "Saccharomyces cerevisiae imaginary virus", "Viruses");
        row(0, "Imaginarius nullus", "none");
        row(0, "", "none");
    }
    void anOrganismIsPlacedByNumberNameOrGenus() {
        QFETCH(int, number);
        QFETCH(QString, name);
        QTEST(nameOf(placeOrganism(*provider().taxonomies().open({}), static_cast<std::uint32_t>(number),
                                   name.toStdString())),
              "place");
    }

    void aDumpIsImportedInEachOfItsForms() {
        for (const auto& [name, content] : smallDump().asKeyValueRange())
            writeScratch("dump/" + name, content);
        TaxonomyStore store{Library(scratchPath("imported"))};
        for (const QString& path : {scratchPath("dump"), scratchPath("dump/names.dmp"),
                                    writeScratch("taxdmp.zip", zipped(smallDump())),
                                    writeScratch("taxdump.tar.gz", gzipped(tarOf(smallDump())))}) {
            store.import(path, {});
            const auto taxonomy = store.open({});
            QCOMPARE(taxonomy->size(), 5U);
            for (const char* name : {"unicorn", "equus cornutus", "Monoceros albus"})
                QCOMPARE(taxonomy->named(name).at(0).id(), 21U);
            QCOMPARE(nameOf(taxonomy->withNumber(99)), "Monoceros albus");
            QCOMPARE(nameOf(taxonomy->withNumber(22)), "Monoceros");
            QCOMPARE(placeOrganism(*taxonomy, 0, "Monoceros albus (strain B7)")->id(), 23U);
            QCOMPARE(taxonomy->withNumber(10)->rank(), Rank::Domain);
            store.useBundled();
            QVERIFY(store.open({})->withNumber(9606));
        }
    }

    void aBrokenDumpChangesNothing() {
        TaxonomyStore store{Library(scratchPath("untouched"))};
        QMap<QString, QByteArray> cut = smallDump();
        cut["names.dmp"].truncate(120);
        for (const QByteArray& content :
             {tarOf(cut), tarOf(smallDump()).left(600), QByteArray(">fasta\nMKR\n")}) {
            const QString message = errorOf([&] { store.import(writeScratch("bad.tar", content), {}); });
            VERIFY_CONTAINS(message, "bad.tar: This is no whole NCBI taxonomy");
            QVERIFY(!store.isImported());
        }
    }

    void aStoredTaxonomyIsChecked() {
        const auto refusalOf = [](std::string_view text) {
            return errorOf([&] { writeTaxonomyTable(text, [](auto) {}); });
        };
        QCOMPARE(refusalOf("Whorl taxonomy\t1\tx\n0\t1\t\troot\n"), "");
        VERIFY_CONTAINS(refusalOf("Whorl taxonomy\t2\tx\n0\t1\t\troot\n"), "newer");
        VERIFY_CONTAINS(refusalOf("Whorl taxonomy\t1\tx\n0\t1\t\troot\n2\t5\t\torphan\n"), "damaged");
        VERIFY_CONTAINS(refusalOf("Whorl taxonomy\t1\tx\n0\t1\t\tro"), "damaged");
    }

    void aDownloadNeedsItsChecksum() {
        MockUniProt server({});
        TaxonomyStore store(Library(scratchPath("downloaded-taxonomy")));
        const TaxonomyService service{server.url().resolved(QUrl("/taxdump.tar.gz")),
                                      std::chrono::milliseconds(1)};
        const QByteArray dump = gzipped(tarOf(smallDump()));
        server.serve("/taxdump.tar.gz", dump);
        server.serve("/taxdump.tar.gz.md5", QByteArray(32, '0'));
        VERIFY_CONTAINS(errorOf([&] { downloadTaxonomy(service, store, {}); }), "checksum");
        QVERIFY(!store.isImported());
        server.serve("/taxdump.tar.gz.md5",
                     QCryptographicHash::hash(dump, QCryptographicHash::Md5).toHex() + "  taxdump.tar.gz\n");
        downloadTaxonomy(service, store, {});
        QCOMPARE(store.open({})->withNumber(21).value().name(), "Monoceros albus");
    }
};

WHORL_TEST(TaxonomyTest);

} // namespace whorl::test

#include "taxonomy_test.moc"

#include <QCryptographicHash>
