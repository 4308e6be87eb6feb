#include "chemistry/digester.h"
#include "chemistry/genetic_code.h"
#include "chemistry/isotopes.h"
#include "chemistry/known_peptides.h"
#include "chemistry/mass_differences.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class ChemistryTest : public QObject {
    Q_OBJECT

    static DigestSettings plain(const char* enzyme, int missed = 0) {
        return {
            .enzyme = Catalogue::builtIn().enzyme(enzyme), .missedCleavages = missed, .rangeDa = {1, 12000}};
    }

    static std::vector<Peptide> digest(const DigestSettings& settings, std::string_view sequence) {
        return Digester(settings).digest({sequence, {}});
    }

    static Modification named(const char* name) { return Catalogue::builtIn().modification(name); }

private slots:
    void weighsAsTablesDo() {
        // Angiotensin II, as Bruker lists it for its calibration standard.
        DigestSettings settings = plain("Lys-C");
        VERIFY_NEAR(digest(settings, "DRVYIHPF").at(0).massDa + ionShiftDa(Ion::Protonated), 1046.5418, 1e-4);
        VERIFY_NEAR(digest(settings, "DRVYIHPF").at(0).massDa + ionShiftDa(Ion::Deprotonated), 1044.5272,
                    1e-4);
        settings.massType = MassType::Average;
        // C50 H71 N13 O12 by hand, with C = 12.011. Tables with 12.0107 give 0.015 less.
        VERIFY_NEAR(digest(settings, "DRVYIHPF").at(0).massDa + protonDa, 1047.201, 0.002);
        VERIFY_NEAR(residueMass('U')->monoisotopicDa, 150.953636, 1e-5);
        VERIFY_NEAR(residueMass('O')->monoisotopicDa, 237.147727, 1e-5);
    }

    void modificationsHaveUnimodsMasses() {
        for (const auto& [name, deltaDa] : {std::pair{"Carbamidomethyl (C)", 57.021464},
                                            {"Oxidation (M)", 15.994915},
                                            {"Phospho (ST)", 79.966331},
                                            {"Acetyl (Protein N-term)", 42.010565},
                                            {"Deamidated (NQ)", 0.984016},
                                            {"Propionamide (C)", 71.037114},
                                            {"+14.0157 (K)", 14.0157}})
            VERIFY_NEAR(named(name).delta.monoisotopicDa, deltaDa, 2e-6);
        VERIFY_CONTAINS(errorOf([] { named("Glitter (K)"); }), "Glitter");
    }

    void cutsByRule_data() {
        QTest::addColumn<QString>("enzyme");
        QTest::addColumn<QString>("peptides");
        QTest::newRow("not before P") << "Trypsin" << "AK GRPGKPGR A";
        QTest::newRow("Gonnet's cuts R-P") << "Trypsin-Gonnet" << "AK GR PGKPGR A";
        QTest::newRow("before a residue") << "Asp-N" << "AA DGG D DK";
        QTest::newRow("looks at P2") << "Chymotrypsin-Kaltenbach" << "AY GPYGF A";
        QTest::newRow("two reagents") << "CNBrTrypsin" << "AM GK AA";
        QTest::newRow("a pair") << "Hydroxylamine" << "ANAN GG";
        QTest::newRow("the user's rule") << "[W]|{A}" << "GW GWAG";
        QTest::newRow("ambiguous residues are skipped") << "Trypsin" << "AAK (AXK) (BR) GUOK (ZA)";
    }

    void cutsByRule() {
        QFETCH(QString, enzyme);
        QFETCH(QString, peptides);
        const std::string sequence = QString(peptides).remove(QRegularExpression("[ ()]")).toStdString();
        QStringList found;
        for (const Peptide& peptide : digest(plain(qPrintable(enzyme)), sequence))
            found.append(toQt(peptide.stretch.of(sequence)));
        found.removeDuplicates();
        QCOMPARE(found, peptides.split(u' ').filter(QRegularExpression("^[A-Z]")));
    }

    void cyanogenBromideLeavesHomoserine() {
        // Unimod: Met->Hse is -29.992806, and its lactone -48.003371.
        const std::vector<Peptide> peptides = digest(plain("CNBr"), "GGMAA");
        QVERIFY(std::ranges::any_of(peptides, [](const Peptide& peptide) {
            return std::abs(peptide.massDa - tabulatedMassDa("GGM") + 29.992806) < 1e-4;
        }));
        VERIFY_NEAR(peptides.back().massDa, tabulatedMassDa("AA"), 1e-4);
    }

    void givesEachNumberOfVariableSitesOnce() {
        DigestSettings settings = plain("Trypsin");
        settings.variable = {named("Oxidation (M)"), named("Acetyl (Protein N-term)")};
        std::multiset<long> gainsDa;
        for (const Peptide& peptide : digest(settings, "AMGMKGMR"))
            gainsDa.insert(std::lround(peptide.massDa - tabulatedMassDa(peptide.stretch.of("AMGMKGMR"))));
        QVERIFY((gainsDa == std::multiset<long>{0, 16, 32, 42, 58, 74, 0, 16}));
    }

    void deuteratesExchangeableHydrogens() {
        // Gly-Ser has two on the amine, one on the amide, one on the acid and one on the side chain.
        DigestSettings settings = plain("Trypsin");
        settings.deuteration = 1;
        VERIFY_NEAR(digest(settings, "GS").at(0).massDa - tabulatedMassDa("GS"), 5 * 1.006277, 1e-4);
    }

    void findsMatureTermini() {
        DigestSettings settings = plain("Trypsin");
        settings.naturalForms = true;
        const std::vector<Stretch> signal{{0, 5}};
        std::set<std::uint32_t> starts;
        Digester digester(settings);
        for (const Peptide& peptide : digester.digest({"MALLAGDTHK", signal}))
            starts.insert(peptide.stretch.begin);
        QVERIFY(starts.contains(0) && starts.contains(1) && starts.contains(5));
    }

    void translatesBothStrands() {
        std::string bases = "TAA";
        for (int i = 0; i < 30; ++i)
            bases += "ATGTGG";
        std::set<std::string> starts;
        forEachReadingFrame(bases + "TGA",
                            [&](const ReadingFrame& frame) { starts.insert(frame.protein.substr(0, 4)); });
        QVERIFY(starts.contains("MWMW"));
        QVERIFY(starts.contains("SPHP"));
    }

    void firstIsotopeIsTallestOnlyInSmallPeptides() {
        QCOMPARE(isotopeEnvelope(1200.0).at(0), 1.0);
        QCOMPARE(isotopeEnvelope(2600.0).at(1), 1.0);
        // C50 H71 N13 O12: 50 * 1.08% + 13 * 0.37% + 71 * 0.012% + 12 * 0.04%.
        VERIFY_NEAR(isotopeEnvelope("DRVYIHPF").at(1), 0.601, 0.01);
    }

    void readsTolerancesWithUnits() {
        QCOMPARE(Tolerance::parse("50ppm")->daAt(2000), 0.1);
        QCOMPARE(Tolerance::parse("0.1 Da")->ppmAt(2000), 50.0);
        QVERIFY(!Tolerance::parse("50") && !Tolerance::parse("-1Da") && !Tolerance::parse("nanppm"));
    }
};

WHORL_TEST(ChemistryTest);

} // namespace whorl::test

#include "chemistry_test.moc"
