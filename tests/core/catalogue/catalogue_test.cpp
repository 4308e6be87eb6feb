#include "base/text.h"
#include "base/typed_text.h"
#include "storage/stored_settings.h"
#include "support/testing.h"

namespace whorl::test {

class CatalogueTest : public QObject {
    Q_OBJECT

    const Catalogue& m_catalogue = Catalogue::builtIn();

    static void addRows(std::initializer_list<std::pair<const char*, const char*>> rows) {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("meant");
        for (const auto& [typed, meant] : rows)
            QTest::newRow(typed) << typed << meant;
    }

private slots:
    void takesModificationsAsTyped_data() {
        addRows({{"carbamidomethyl", "Carbamidomethyl (C)"},
                 {"Carbamidomethylation", "Carbamidomethyl (C)"},
                 {"CAM", "Carbamidomethyl (C)"},
                 {"carbamidomethyl C", "Carbamidomethyl (C)"},
                 {"Carbamidomethyl(Cys)", "Carbamidomethyl (C)"},
                 {"Carbamidomethyl (K)", "Carbamidomethyl (K)"},
                 {"oxidation", "Oxidation (M)"},
                 {"oxidation of Trp", "Oxidation (W)"},
                 {"Hydroxylation (P)", "Oxidation (P)"},
                 {"Citrullination (R)", "Deamidated (R)"},
                 {"Oxidation@P", "Oxidation (P)"},
                 {"UNIMOD:35 (M)", "Oxidation (M)"},
                 {"Phospho (STY)", "Phospho (STY)"},
                 {"phosphorylation (s, t)", "Phospho (ST)"},
                 {"Deamidation", "Deamidated (NQ)"},
                 {"Deamidated (N)", "Deamidated (N)"},
                 {"acetyl protein N-terminus", "Acetyl (Protein N-term)"},
                 {"Pyro-glu (N-term Q)", "Gln->pyro-Glu (N-term Q)"},
                 {"pyroglu (E)", "Glu->pyro-Glu (N-term E)"},
                 {"tmt6plex (k)", "TMT6plex (K)"},
                 {"Label:13C(6) (K)", "Label:13C(6) (K)"},
                 {"+14,0157 (k)", "+14.0157 (K)"},
                 {"CH2 (K)", "CH2 (K)"}});
    }

    void takesModificationsAsTyped() {
        QFETCH(QString, typed);
        QFETCH(QString, meant);
        QCOMPARE(toQt(m_catalogue.modification(typed).name), meant);
    }

    void takesEnzymesAsTyped_data() {
        addRows({{"V8", "Glu-C"},
                 {"endoproteinase lysC", "Lys-C"},
                 {"trypsin/p", "Trypsin/P"},
                 {"Trypsin/Lys-C", "Trypsin + Lys-C"},
                 {"Trypsin/P + AspN", "Trypsin/P + Asp-N"},
                 {"trypsin, gluc", "Trypsin + Glu-C"},
                 {"Asp-N_ambic", "Asp-N-ambic"},
                 {"cyanogen bromide", "CNBr"}});
    }

    void takesEnzymesAsTyped() {
        QFETCH(QString, typed);
        QFETCH(QString, meant);
        QCOMPARE(toQt(m_catalogue.enzyme(typed).name), meant);
    }

    void offersTheNearNames() {
        const auto ofEnzyme = [&](const char* name) {
            return errorOf([&] { static_cast<void>(m_catalogue.enzyme(name)); });
        };
        const auto ofModification = [&](const char* name) {
            return errorOf([&] { static_cast<void>(m_catalogue.modification(name)); });
        };
        VERIFY_CONTAINS(ofEnzyme("pepsin"), "Pepsin-high, Pepsin-low");
        VERIFY_CONTAINS(ofEnzyme("tyrpsin"), "mean: Trypsin");
        VERIFY_CONTAINS(ofEnzyme(""), "no enzyme");
        VERIFY_CONTAINS(ofModification("phospho"), "Phospho (ST), Phospho (Y)");
        VERIFY_CONTAINS(ofModification("Oxidaton (M)"), "Oxidation (M)");
        VERIFY_CONTAINS(ofModification("Phospho (A)"), "Phospho (ST)");
        VERIFY_CONTAINS(ofModification("+14.0157"), "sites");
        VERIFY_CONTAINS(ofModification(""), "no modification");
    }

    void weighsAllOfUnimodAsUnimodDoes() {
        std::map<int, double> unimodDa;
        for (const QByteArray& line : contentOf(":/tables/all-modifications.tsv").split('\n')) {
            if (const QByteArrayList cells = line.split('\t'); cells.size() > 3)
                unimodDa[cells[2].toInt()] = cells[3].toDouble();
        }
        QVERIFY(unimodDa.size() > 1500);
        VERIFY_NEAR(m_catalogue.modification("DHP(c)").delta.monoisotopicDa, unimodDa.at(488), 1e-4);
        std::set<int> offered;
        for (const auto& [modification, otherNames] : m_catalogue.findModifications({})) {
            VERIFY_NEAR(modification.delta.monoisotopicDa, unimodDa.at(modification.unimodRecord), 1e-4);
            offered.insert(modification.unimodRecord);
        }
        QCOMPARE(offered.size(), unimodDa.size());
    }

    void searchesByNameAndMassWithTheCommonFirst() {
        const auto first = [&](const char* words) {
            return toQt(m_catalogue.findModifications(words).at(0).item.name);
        };
        QCOMPARE(first("phospho"), "Phospho (ST)");
        QCOMPARE(m_catalogue.findModifications("phospho").at(2).item.title(), "Phospho");
        QCOMPARE(first("57.02"), "Carbamidomethyl (C)");
        QCOMPARE(first("-18"), "Glu->pyro-Glu (N-term E)");
        QCOMPARE(first("tmt sixplex tandem (K)"), "TMT6plex (K)");
        QVERIFY(m_catalogue.findModifications("glitter").empty());
    }

    void theUsersNamesComeFirst() {
        const Catalogue own{.userEnzymes = {Enzyme::define("V8", "[DE]|[X]")},
                            .userModifications = {Modification::define("TMT6plex (K)", "+1"),
                                                  Modification::define("A, b (K)", "+2")}};
        QCOMPARE(own.enzyme("v8").ruleText, "[DE]|[X]");
        QCOMPARE(own.modification("tmt6plex K").change, "+1");
        QCOMPARE(own.modificationNamesIn("A, b (K)").size(), 1);
        QCOMPARE(own.modificationNamesIn("Phospho (S,T), +1,5 (K)"),
                 QStringList({"Phospho (S,T)", "+1,5 (K)"}));
    }

    void aminoethylHasItsOwnRecord() {
        QCOMPARE(m_catalogue.modification("Aminoethyl (C)").unimodRecord, 734);
        QCOMPARE(fromJson<Modification>(
                     QJsonObject{{"name", "Aminoethyl (C)"}, {"change", "C2 H5 N"}, {"unimod", 472}})
                     .unimodRecord,
                 734);
    }

    void takesNumbersAsTyped() {
        QCOMPARE(Tolerance::parse("0,2Da")->toString(), "0.2Da");
        QCOMPARE(Tolerance::parse("± 9 mmu")->toString(), "0.009Da");
        QCOMPARE(Tolerance::parse("0.01%")->toString(), "100ppm");
        QCOMPARE(parseTypedNumber("0,125"), 0.125);
        QVERIFY(!parseTypedNumber("1,000") && !Tolerance::parse("1,2,3Da"));
    }
};

WHORL_TEST(CatalogueTest);

} // namespace whorl::test

#include "catalogue_test.moc"
