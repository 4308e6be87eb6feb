#include "chemistry/enzyme_titles.h"
#include "support/testing.h"

namespace whorl::test {

class EnzymeTitlesTest : public QObject {
    Q_OBJECT

private slots:
    void everyBundledEnzymeIsInOneGroup() {
        QStringList grouped;
        for (const EnzymeGroup& group : enzymeGroups()) {
            for (const EnzymeGroup::Member& member : group.members)
                grouped.append(toQt(member.name));
        }
        QStringList bundled;
        for (const Enzyme& enzyme : Catalogue::builtIn().enzymes())
            bundled.append(toQt(enzyme.name));
        grouped.sort();
        bundled.sort();
        QCOMPARE(grouped, bundled);
    }

    void theNameAndTheTitleMeanTheSameEnzyme() {
        const Catalogue& catalogue = Catalogue::builtIn();
        for (const Enzyme& enzyme : catalogue.enzymes()) {
            QCOMPARE(catalogue.enzyme(toQt(enzyme.name)).name, enzyme.name);
            QCOMPARE(catalogue.enzyme(toQt(enzymeTitle(enzyme.name))).name, enzyme.name);
        }
        QCOMPARE(enzymeTitle("V8AmmoniumAcetate"), "Glu-C in ammonium acetate: after E");
        QCOMPARE(enzymeTitle("My own"), "My own");
    }

    void titlesSayWhereTheEnzymeCuts_data() {
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("pieces");
        const auto row = [](const char* title, const char* pieces) {
            QTest::newRow(title) << title << pieces;
        };
        row("Trypsin/P: also before proline", "AK PAR PA");
        row("Trypsin, also between R and P", "AKPAR PAK A");
        row("Trypsin, arginines blocked", "ARAK A");
        row("Trypsin, lysines blocked", "AKAR A");
        row("Glu-C in ammonium acetate: after E", "ADAE A");
        row("Glu-C in phosphate: after D and E", "AD AE A");
        row("Glu-C, basic: not before E", "AEE A");
        row("Glu-C, acidic: not before D or E", "AEDE A");
        row("Asp-N in bicarbonate: before D and E", "A DA EA");
        row("Chymotrypsin, only after F, W and Y", "ALAMAF AW AY A");
        row("Chymotrypsin, not after PY", "APYAY A");
        row("Armillaria protease: before K", "ACA KA");
        row("Armillaria protease: before K and C", "A CA KA");
        row("CNBr, also before cysteine", "AM A CA");
        row("Mild acid: between D and P", "ADAD PA");
    }

    void titlesSayWhereTheEnzymeCuts() {
        QFETCH(QString, title);
        QFETCH(QString, pieces);
        const Enzyme enzyme = Catalogue::builtIn().enzyme(title);
        const std::string sequence = QString(pieces).remove(u' ').toStdString();
        std::string cut = sequence.substr(0, 1);
        for (std::size_t position = 1; position < sequence.size(); ++position)
            cut.append(enzyme.cutsBefore(sequence, position) ? " " : "").push_back(sequence[position]);
        QCOMPARE(toQt(cut), pieces);
    }
};

WHORL_TEST(EnzymeTitlesTest);

} // namespace whorl::test

#include "enzyme_titles_test.moc"
