#include "formats/sequences/fasta_header.h"
#include "support/search_inputs.h"

namespace whorl::test {

class NcbiHeadersTest : public QObject {
    Q_OBJECT

private slots:
    void anEntryBelongsToEachOfItsTitles() {
        for (const QByteArray& joint : {QByteArray("\x01"), QByteArray(" >")}) {
            SearchSettings settings = defaultSearchSettings();
            settings.databases = {
                writeScratch(QString("nr%1.fasta").arg(joint.size()),
                             ">XP_1.1 albumin [Bison bison]" + joint + "NP_2.1 albumin [Bos taurus]\n" +
                                 QByteArray::fromStdString(starterProtein("P02769").sequence))
                    .toStdString()};
            settings.organism = "Bos taurus";
            QCOMPARE(identifiedIn(searchPeaks(albuminDigest(), settings)), "NP_2.1");
        }
    }

    void barsPartOtherHeaders() {
        QCOMPARE(parseFastaHeader("M. tuberculosis H37Rv|Rv0001|dnaA").accession, "Rv0001");
        const ProteinRecord generic = parseFastaHeader("generic|XP_7.1|a protein [Cricetulus griseus]");
        QCOMPARE(generic.accession, "XP_7.1");
        QCOMPARE(generic.organism, "Cricetulus griseus");
    }

    void aSpeciesIsFoundUnderItsNewerName() {
        SearchSettings settings = defaultSearchSettings();
        settings.databases = {
            writeScratch("renamed.fasta", ">K1 albumin OS=Klebsiella aerogenes OX=548\n" +
                                              QByteArray::fromStdString(starterProtein("P02769").sequence))
                .toStdString()};
        for (const char* organism : {"Klebsiella", "Enterobacterales"}) {
            settings.organism = organism;
            QCOMPARE(identifiedIn(searchPeaks(albuminDigest(), settings)), "K1");
        }
        settings.organism = "Novobacteriota";
        VERIFY_CONTAINS(errorOf([&] { searchPeaks(albuminDigest(), settings); }), "2013");
    }

    void aFlatFileGivesChainsAndSites() {
        const auto entryWith = [](const QByteArray& features) {
            const auto database = provider().library().add(
                writeScratch(QString("flat%1.dat").arg(features.size()),
                             "ID   T_TEST   Reviewed;   20 AA.\nAC   T1;\n" + features +
                                 "SQ   SEQUENCE\n     MKWVTFISLL NGTAYSRGVF\n//\n"),
                {}, {});
            return database->find("T1", 1).at(0);
        };
        QVERIFY(entryWith("FT   SIGNAL          1..8\nFT                   /note=\"Not cleaved\"\n")
                    .removed.empty());
        QVERIFY(entryWith("FT   SIGNAL          <1..8\n").removed == std::vector({Stretch{0, 8}}));
        const ProteinRecord two =
            entryWith("FT   CHAIN           1..9\nFT   CHAIN           10..20\nFT   CARBOHYD        11\nFT   "
                      "MOD_RES         16\nFT                   /note=\"Phosphoserine\"\n");
        QVERIFY(two.removed == std::vector({Stretch{9, 9}}));
        QVERIFY(two.hasFeature(Feature::Kind::Glycosylation, {10, 11}));
        QVERIFY(two.hasFeature(Feature::Kind::ModifiedResidue, {15, 16}, "Phospho"));
    }
};

WHORL_TEST(NcbiHeadersTest);

} // namespace whorl::test

#include "ncbi_headers_test.moc"
