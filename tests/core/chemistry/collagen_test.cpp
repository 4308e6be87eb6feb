#include "chemistry/collagen.h"
#include "chemistry/digester.h"
#include "questions/answer_wording.h"
#include "support/relatives.h"
#include "support/testing.h"
#include "taxa/collagen_hint.h"

namespace whorl::test {

class CollagenTest : public QObject {
    Q_OBJECT

    const std::vector<Animal> m_animals = collagenAnimals();

    static SearchSettings boneSettings(const QString& database) {
        SearchSettings settings = presetNamed("collagen").settings;
        settings.databases = {database.toStdString()};
        return settings;
    }

    QString taxonOf(const char* animal, const QString& database) const {
        Random random(5);
        const Result result =
            searchPeaks(simulateBone(animalNamed(m_animals, animal), random), boneSettings(database));
        const std::vector<const Hit*> found = result.identified();
        return found.size() == 1 && found[0]->placement ? toQt(found[0]->placement->taxon().name) : "none";
    }

private slots:
    /// The masses are those of Buckley et al. (2009): 1105.6 for most mammals, and 3017.5 with 3033.5 for
    /// sheep.
    void theLikeliestFormsAreTheKnownMarkers() {
        DigestSettings settings = boneSettings({}).digest();
        settings.missedCleavages = 0;
        const std::string helix = "GFPGERGVQGPPGPAGPRGPSGEPGTAGPPGTPGPQGLLGAPGFLGLPGSRGERGLPGVA";
        std::vector<Peptide> forms = Digester(settings).digest({helix, {}});
        std::ranges::sort(forms, std::greater{}, &Peptide::detectability);
        const Peptide& first = *std::ranges::find(forms, Stretch{6, 18}, &Peptide::stretch);
        const Peptide& second = *std::ranges::find(forms, Stretch{18, 51}, &Peptide::stretch);
        VERIFY_NEAR(first.massDa + protonDa, 1105.575, 0.002);
        VERIFY_NEAR(second.massDa + protonDa, 3033.49, 0.01);
        QCOMPARE(describeModifications({}, second), "5 Hydroxylation (PK)");
        for (const PlacedModification& placed : placeModifications(settings, {helix, {}}, second))
            QCOMPARE(helix.substr(placed.position, 2), "PG");
    }

    void otherProteinsKeepTheirPeptides() {
        DigestSettings settings = defaultSearchSettings().digest();
        const ProteinRecord albumin = starterProtein("P02769");
        const std::vector<Peptide> plain = Digester(settings).digest(albumin.view());
        settings.forms = &collagenForms();
        QVERIFY(Digester(settings).digest(albumin.view()) == plain);
        QCOMPARE(matureCollagenChain(albumin.sequence).length(), 0U);
    }

    void theChainsOfASpeciesAreOneProtein() {
        const auto space = provider().open(boneSettings(writeAnimals(m_animals, "collagen.fasta")), {});
        QCOMPARE(space->parts().back().proteins->size(), 9U);
        const ProteinRecord first = space->record({1, 0});
        QCOMPARE(first.organism, "Bison bison");
        QCOMPARE(toQt(first.accession).count('+'), 1);
        // Two helices of 1,014 residues, with their telopeptides.
        VERIFY_NEAR(toDouble(first.sequence.size()), 2 * (1014 + 41) + 1, 12);
        VERIFY_CONTAINS(errorOf([] { provider().open(boneSettings("starter"), {}); }),
                        "holds no fibrillar collagen");
    }

    void aBoneIsPlacedAsNarrowlyAsItsPeaksAllow() {
        const QString all = writeAnimals(m_animals, "collagen.fasta");
        QCOMPARE(taxonOf("Equus caballus", all), "Equus");
        VERIFY_CONTAINS(taxonOf("Ovis aries", all), QRegularExpression("^(Ovis|Caprinae)$"));
        // The goat is then the only one of its subfamily.
        VERIFY_CONTAINS(taxonOf("Ovis aries", writeAnimals(m_animals, "no-sheep.fasta", "Ovis")),
                        QRegularExpression("^(Caprinae|Bovidae|Pecora)$"));
    }

    void aSpeciesThatLacksAChainIsNotRuledOut() {
        std::vector<Animal> animals = m_animals;
        animals[2].chains.pop_back();
        VERIFY_CONTAINS(taxonOf("Ovis aries", writeAnimals(animals, "half-sheep.fasta")),
                        QRegularExpression("^(Ovis|Caprinae|Bovidae)$"));
    }

    void neitherOtherPeaksNorDecoysAreBone() {
        SearchSettings settings = boneSettings(writeAnimals(m_animals, "collagen.fasta"));
        Random random(6);
        const Result albumin = searchPeaks(simulateDigest({starterProtein("P02769").sequence},
                                                          {.peptides = 30, .foreignPeaks = 100}, random),
                                           settings);
        QVERIFY(albumin.identified().empty());
        QVERIFY(!looksLikeCollagen(albumin));
        settings.decoy = true;
        QVERIFY(searchPeaks(simulateBone(m_animals[0], random), settings).identified().empty());
    }

    void collagenIsRecognisedWithoutItsSequence() {
        const Result result = searchPeaks(
            peaksAt({836.47, 886.47, 898.54, 1000.6, 1105.61, 1267.72, 1459.74, 1585.82, 1706.83, 2211.1}));
        VERIFY_CONTAINS(describeVerdict(result).advice(), "This looks like collagen");
    }
};

WHORL_TEST(CollagenTest);

} // namespace whorl::test

#include "collagen_test.moc"
