#include "explain/peptide_lists.h"
#include "export/csv.h"
#include "support/search_inputs.h"

namespace whorl::test {

class PeptideListsTest : public QObject {
    Q_OBJECT

private slots:
    void aDigestListsEveryPeptideInOrder() {
        const ProteinRecord protein{.accession = "small", .sequence = "AKLVNELTEFAKPGRYICDNQDTISSK"};
        SearchSettings settings = defaultSearchSettings();
        const std::vector<std::string> expected = trypticPeptides(protein.sequence, 1);
        const std::vector<ListedPeptide> listed = digestProtein(settings, protein, true);
        QCOMPARE(listed.size(), expected.size());
        for (std::size_t i = 0; i < listed.size(); ++i) {
            QCOMPARE(std::string(listed[i].peptide.stretch.of(protein.sequence)), expected[i]);
            VERIFY_NEAR(listed[i].mz, tabulatedMz(expected[i]), 0.001);
        }
        QCOMPARE(std::ranges::max(listed, {}, &ListedPeptide::likelihood).likelihood, 1.0);

        // AK lies below the mass range.
        QCOMPARE(digestProtein(settings, protein, false).size(), expected.size() - 1);
        settings.missedCleavages = 0;
        VERIFY_CONTAINS(digestCsv(settings, protein, false), "\nsmall,YICDNQDTISSK,16,27,0,,1443.642");
    }

    void aDigestHasTheModifiedForms() {
        const std::vector<ListedPeptide> listed =
            digestProtein(defaultSearchSettings(), {.sequence = "TVMENFVAFVDK"}, false);
        QCOMPARE(listed.size(), 2U);
        VERIFY_NEAR(listed[0].mz, 1399.6926, 0.001);
        VERIFY_NEAR(listed[1].mz, 1415.6875, 0.001);
    }

    void unseenPeptidesAreThoseWithoutAPeak() {
        const std::string sequence =
            "LVNELTEFAKLGEYGFQNALIVRTVMENFVAFVDKHLVDEPQNLIKDAFLGSFLYEYSRYLYEIARAEFVEVTK";
        // One is there only in its oxidised form, and one only within a longer peptide.
        Sample sample = listedSample(
            1, "list.txt",
            peaksAt({tabulatedMz("LVNELTEFAK"), tabulatedMz("LGEYGFQNALIVR"),
                     tabulatedMz("TVMENFVAFVDK") + 15.9949, tabulatedMz("HLVDEPQNLIKDAFLGSFLYEYSR"),
                     tabulatedMz("DAFLGSFLYEYSR"), tabulatedMz("YLYEIAR")}));
        sample.construct = Construct{{.accession = "small", .sequence = sequence}};
        sample = searchedSample(sample);
        const std::vector<ListedPeptide> unseen = unseenPeptides(*sample.result, sample.result->hits.at(0));
        QVERIFY(std::ranges::is_sorted(unseen, std::greater{}, &ListedPeptide::likelihood));
        QStringList names;
        for (const ListedPeptide& each : unseen)
            names.append(toQt(each.peptide.stretch.of(sequence)) +
                         (each.isCoveredByOthers ? " covered" : ""));
        names.sort();
        QCOMPARE(names, QStringList({"AEFVEVTK", "DAFLGSFLYEYSRYLYEIAR covered", "HLVDEPQNLIK covered",
                                     "LGEYGFQNALIVRTVMENFVAFVDK covered", "LVNELTEFAKLGEYGFQNALIVR covered",
                                     "TVMENFVAFVDKHLVDEPQNLIK covered", "YLYEIARAEFVEVTK"}));
        const QByteArray csv = unseenCsv(std::vector{sample.result.get()});
        QCOMPARE(csv.count('\n'), 8);
        VERIFY_CONTAINS(csv, "\nlist.txt,small,AEFVEVTK,67,74,0,,922.488");
    }
};

WHORL_TEST(PeptideListsTest);

} // namespace whorl::test

#include "peptide_lists_test.moc"
