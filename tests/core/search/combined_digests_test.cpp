#include "base/numeric.h"
#include "chemistry/digester.h"
#include "search/combined_digests.h"
#include "support/search_inputs.h"

namespace whorl::test {

class CombinedDigestsTest : public QObject {
    Q_OBJECT

private slots:
    void digestsAreScoredTogether() {
        for (const char* score : {"bayes", "gonnet"}) {
            Random random(7);
            const ProteinRecord& protein = longRandomProtein(random);
            std::vector<DigestInput> digests;
            double bestAlone = 1e9;
            for (const char* enzyme : {"Trypsin", "Asp-N", "Glu-C"}) {
                SearchSettings settings = amongRandomProteins(score);
                settings.enzyme = Catalogue::builtIn().enzyme(enzyme);
                std::vector<double> mz;
                Digester digester(settings.digest());
                for (const Peptide& peptide : digester.digest(protein.view())) {
                    if (peptide.missedCleavages == 0 && peptide.modifications == 0 && peptide.massDa > 800 &&
                        mz.size() < 4)
                        mz.push_back((peptide.massDa + protonDa) * (1 + ppm * random.normal(0, 15)));
                }
                digests.push_back({enzyme, peaksAt(mz), settings, provider().open(settings, {})});
                bestAlone = std::min(bestAlone, searchPeaks(peaksAt(mz), settings).bestExpect());
            }
            const Result joint = searchTogether(digests).at(1);
            QCOMPARE(identifiedIn(joint), toQt(protein.accession));
            QVERIFY(joint.bestExpect() < bestAlone / 100);
        }
    }
};

WHORL_TEST(CombinedDigestsTest);

} // namespace whorl::test

#include "combined_digests_test.moc"
