#include "base/limits.h"
#include "chemistry/digester.h"
#include "chemistry/modification_sites.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class DigestChemistryTest : public QObject {
    Q_OBJECT

    static Modification named(const char* name) { return Catalogue::builtIn().modification(name); }

    /// With carbamidomethyl cysteine, as tabulatedMassDa has it.
    static DigestSettings alkylated(const char* enzyme, int missed = 0) {
        return {.enzyme = Catalogue::builtIn().enzyme(enzyme),
                .missedCleavages = missed,
                .fixed = {named("Carbamidomethyl (C)")},
                .rangeDa = {1, 12000}};
    }

    /// Each form as its residues and, unless it is 0, the whole daltons by which it differs from their mass.
    static QStringList formsOf(const DigestSettings& settings, std::string_view sequence) {
        QStringList forms;
        Digester digester(settings);
        for (const Peptide& peptide : digester.digest({sequence, {}})) {
            const std::string_view residues = peptide.stretch.of(sequence);
            const long gainDa = std::lround(peptide.massDa - tabulatedMassDa(residues));
            forms.append(toQt(residues) + (gainDa == 0 ? QString() : QString::asprintf("%+ld", gainDa)));
        }
        return forms;
    }

private slots:
    void aPeptideWeighsTheSameAtTheEndOfTheLongestProtein() {
        const std::string sequence =
            "LVNELTEFAK" + std::string(limits::proteinResidues - 22, 'W') + "XKAFETLENVLK";
        Digester digester(alkylated("Trypsin"));
        const std::vector<Peptide> peptides = digester.digest({sequence, {}});
        QCOMPARE(peptides.size(), 2U);
        VERIFY_NEAR(peptides[0].massDa, 1162.6234, 1e-4);
        QVERIFY(peptides[1].massDa == peptides[0].massDa);
    }

    void enzymesCutTogether() {
        QCOMPARE(formsOf(alkylated("Trypsin+Glu-C"), "AKGEAEPRGG").join(u' '), "AK GE AEPR GG");
        const Enzyme both = Catalogue::builtIn().enzyme("CNBr + Lys-C");
        QCOMPARE(both.fixed.at(0).name, "Met->Hse (C-term M)");
        QCOMPARE(both.proteins.at(0), "LYSC_LYSEN");
        QCOMPARE(Catalogue::builtIn().enzyme("Trypsin+trypsin").name, "Trypsin");
        QCOMPARE(Catalogue::builtIn().enzyme("Hydroxylamine+Trypsin").caution, Enzyme::Caution::None);
        QCOMPARE(Catalogue::builtIn().enzyme("Trypsin+Chymotrypsin").caution, Enzyme::Caution::Incomplete);
    }

    void ntcbCyanylatesOnlyNewTermini() {
        // Cyano is +24.995 in the place of carbamidomethyl's +57.021.
        QCOMPARE(formsOf(alkylated("NTCB", 1), "CAACGGCW").join(u' '), "CAA CAACGG CGG-32 CGGCW-32 CW-32");
        const DigestSettings settings = alkylated("NTCB");
        const Peptide last = Digester(settings).digest({"AACW", {}}).back();
        VERIFY_NEAR(last.massDa, tabulatedMassDa("CW") - 57.021464 + 24.995249, 1e-4);
        const auto placed = placeModifications(settings, {"AACW", {}}, last);
        QCOMPARE(placed.size(), 1U);
        QCOMPARE(placed[0].modification.title(), "Cyano");
    }

    void homoserineIsNotOxidised() {
        DigestSettings settings = alkylated("CNBr");
        settings.fixed = {named("Oxidation (M)")};
        QCOMPARE(formsOf(settings, "GGMAM").join(u' '), "GGM-30 GGM-48 AM+16");
    }

    void oneGlutamineIsDeamidatedOrCyclic() {
        DigestSettings settings = alkylated("Trypsin");
        settings.variable = {named("Deamidated (NQ)"), named("Gln->pyro-Glu (N-term Q)")};
        QCOMPARE(formsOf(settings, "QAAK").join(u' '), "QAAK QAAK-17 QAAK+1");
        QCOMPARE(formsOf(settings, "QNK").join(u' '), "QNK QNK-17 QNK+1 QNK-16 QNK+2");
    }

    void aStopEndsOneChainAndStartsAnother() {
        QCOMPARE(formsOf(alkylated("Trypsin", 2), "*AKGG*WKA**PK*").join(u' '), "AK AKGG GG WK WKA A PK");
        QCOMPARE(formsOf(alkylated("CNBr"), "GM*AA").join(u' '), "GM AA");
        QCOMPARE(formsOf(alkylated("NTCB"), "GG*CA").join(u' '), "GG CA");

        DigestSettings settings = alkylated("Trypsin");
        settings.naturalForms = true;
        settings.variable = {named("Acetyl (Protein N-term)"), named("Amidated (Protein C-term)")};
        const QStringList first = formsOf(settings, "GKW");
        QCOMPARE(formsOf(settings, "GKW*MAKF"), first + formsOf(settings, "MAKF"));
        QVERIFY(first.contains("W-1") && formsOf(settings, "MAKF").contains("AK+42"));
        QVERIFY(std::isnan(Digester(settings).massDa({"GG*GG", {}}, {0, 5})));
        QCOMPARE(proteinMassDa("GG*GG"), proteinMassDa("GGGG"));
    }
};

WHORL_TEST(DigestChemistryTest);

} // namespace whorl::test

#include "digest_chemistry_test.moc"
