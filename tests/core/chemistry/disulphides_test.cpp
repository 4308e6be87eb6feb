#include "chemistry/disulphides.h"
#include "explain/peptide_lists.h"
#include "support/search_inputs.h"

namespace whorl::test {

class DisulphidesTest : public QObject {
    Q_OBJECT

    static SearchSettings unreduced() {
        SearchSettings settings = defaultSearchSettings();
        settings.fixed.clear();
        return settings;
    }

private slots:
    void lysozymeHasItsKnownPairs() {
        const ProteinRecord lysozyme = starterProtein("P00698");
        QStringList found;
        for (const Disulphide& each : disulphidesOf(unreduced().digest(), lysozyme.view())) {
            for (const double mz : {1168.527, 1515.708}) {
                if (each.missedCleavages == 0 && std::abs(each.peptide.massDa + 1.007276 - mz) < 0.001)
                    found.append(toQt(each.peptide.stretch.of(lysozyme.sequence)) + ' ' +
                                 toQt(each.name(lysozyme.sequence)));
            }
        }
        QCOMPARE(found, QStringList({"GYSLGNWVCAAK S–S to CK (133–134)", "CELAAAMK S–S to GCR (144–146)"}));
    }

    void eachBondCostsTwoHydrogens() {
        SearchSettings settings = unreduced();
        settings.missedCleavages = 0;
        const double looped = tabulatedMassDa("ACDEFGCK") - 2 * 57.021464;
        const double single = tabulatedMassDa("LLCR") - 57.021464;
        const std::vector<Disulphide> found = disulphidesOf(settings.digest(), {"ACDEFGCKVVVVVVVKLLCR", {}});
        QCOMPARE(found.size(), 2U);
        QVERIFY(!found[0].linked && found[1].linked == Stretch({16, 20}));
        VERIFY_NEAR(found[0].peptide.massDa, looped - 2.01565, 0.001);
        VERIFY_NEAR(found[1].peptide.massDa, looped + single - 2.01565, 0.001);
    }

    void aSearchMatchesThemOnlyWhereCysteinesAreFree() {
        std::vector<double> mz{1168.527, 1515.708};
        for (const char* peptide : {"HGLDNYR", "RHGLDNYR", "FESNFNTQATNR", "NTDGSTDYGILQINSR",
                                    "IVSDGNGMNAWVAWR", "KIVSDGNGMNAWVAWR", "GTDVQAWIR"})
            mz.push_back(tabulatedMz(peptide));
        const auto linkedIn = [](const Result& result) {
            QStringList partners;
            for (const SecondPassMatch& second : result.leadingHit()->secondPass) {
                if (second.linked)
                    partners.append(toQt(second.linked->of(result.leadingHit()->protein.sequence)));
            }
            return partners;
        };
        const Result result = searchPeaks(peaksAt(mz), unreduced());
        QCOMPARE(identifiedIn(result), "P00698");
        QCOMPARE(linkedIn(result), QStringList({"GCR", "CK"}));

        const Result alkylated = searchPeaks(peaksAt(mz));
        QCOMPARE(identifiedIn(alkylated), "P00698");
        QCOMPARE(linkedIn(alkylated), QStringList());
    }

    void bothPeptidesOfAPairCountAsSeen() {
        const Result result{.settings = unreduced()};
        Hit hit{.protein = {.sequence = "ADEFGHCILKVVVVVVVKSTYWCDR"}};
        hit.secondPass = {{{.peptide = {.stretch = {0, 10}}}, "S–S", Stretch{18, 25}}};
        std::set<Stretch> unseen;
        for (const ListedPeptide& listed : unseenPeptides(result, hit))
            unseen.insert(listed.peptide.stretch);
        QVERIFY(unseen == std::set<Stretch>({{0, 18}, {10, 18}, {10, 25}}));
    }
};

WHORL_TEST(DisulphidesTest);

} // namespace whorl::test

#include "disulphides_test.moc"
