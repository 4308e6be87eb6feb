#include "fragments/ladder_estimate.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class LadderEstimateTest : public QObject {
    Q_OBJECT

    static std::vector<Modification> named(const QStringList& names) {
        std::vector<Modification> modifications;
        for (const QString& name : names)
            modifications.push_back(Catalogue::builtIn().modification(name));
        return modifications;
    }

private slots:
    void aBondIsWorthItsYIonAndThreeQuartersOfItsBIon() {
        // FPER's y1, b2 and y3, and a peak that is none of its ions.
        const BondTable bonds(std::vector{175.119, 245.128, 333.3, 401.214}, std::vector{1.0, 2.0, 50.0, 4.0},
                              548.283);
        QCOMPARE(bonds.estimate(std::vector{147.06841, 97.05276, 129.04259, 156.10111}), 1 + 1.5F + 4);
        QCOMPARE(bonds.estimate(std::vector{97.05276, 147.06841, 129.04259, 156.10111}), 1 + 1.5F);
    }

    void onePassFindsTheBestOfAllSites_data() {
        QTest::addColumn<QStringList>("fixed");
        QTest::addColumn<QStringList>("variable");
        QTest::newRow("many sites") << QStringList{"Carbamidomethyl (C)"} << QStringList{"Phospho (ST)"};
        QTest::newRow("at the ends") << QStringList{}
                                     << QStringList{"Oxidation (M)", "Acetyl (N-term)", "Amidated (C-term)"};
        QTest::newRow("in place of a fixed one")
            << QStringList{"Carbamidomethyl (C)"} << QStringList{"Propionamide (C)"};
    }

    void onePassFindsTheBestOfAllSites() {
        QFETCH(QStringList, fixed);
        QFETCH(QStringList, variable);
        const DigestSettings settings{.enzyme = Catalogue::builtIn().enzyme("Trypsin"),
                                      .fixed = named(fixed),
                                      .variable = named(variable),
                                      .naturalForms = true};
        Random random(1);
        const std::string sequence = randomSequence(3000, random);
        const ProteinView protein{sequence, {}};
        std::vector<double> peaksMz;
        std::vector<double> nats;
        while (peaksMz.size() < 500) {
            peaksMz.push_back(random.uniform(60, 3900));
            nats.push_back(random.uniform(0, 5));
        }
        const BondTable bonds(peaksMz, nats, 4001);
        Digester digester(settings);
        LadderEstimator ladders(settings);
        SiteChoices choices(settings);
        std::vector<double> residuesDa;
        int modified = 0;
        for (const Peptide& peptide : digester.digest(protein)) {
            float best = 0;
            for (const SiteChoices::Choice& choice : choices.of(protein, peptide, 10'000)) {
                choices.weigh(peptide.stretch.of(sequence), choice, residuesDa);
                best = std::max(best, bonds.estimate(residuesDa));
            }
            QCOMPARE(ladders.estimate(bonds, protein, peptide), best);
            modified += peptide.isModified() ? 1 : 0;
        }
        QCOMPARE_GT(modified, 50);
    }
};

WHORL_TEST(LadderEstimateTest);

} // namespace whorl::test

#include "ladder_estimate_test.moc"
