#include "storage/stored_result.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "wording/plate_wording.h"
#include "workspace/analysis.h"

namespace whorl::test {

class PlateLearningTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t proteinsOfEach = 20;
    std::vector<ProteinRecord> m_proteins;
    SearchSettings m_settings = defaultSearchSettings();

    /// Well A1, A2, ... of the first rows.
    void addSpot(std::vector<Sample>& plate, std::size_t protein, const DigestRecipe& recipe,
                 std::uint64_t seed = 0) const {
        Random random(plate.size() + 1000 * seed);
        PeakList peaks = simulateDigest({m_proteins[protein].sequence}, recipe, random);
        peaks.push_back({3456.789, 900});
        const Spectrum spectrum{.spot = static_cast<char>('A' + plate.size() / 12) +
                                        std::to_string(plate.size() % 12 + 1)};
        plate.push_back({.id = static_cast<int>(plate.size()) + 1,
                         .spectrum = std::make_shared<Spectrum>(spectrum),
                         .processed = std::make_shared<Processed>(Processed{.peaks = peaks})});
    }

    [[nodiscard]] std::vector<Sample> searched(std::vector<Sample> plate, bool learns) const {
        SearchSettings settings = m_settings;
        settings.learnsPlate = learns;
        searchSamples(plate, settings, provider(), {.threads = 2});
        return plate;
    }

    [[nodiscard]] std::vector<Sample> sureSpotsOfTheFirstOrganism() const {
        std::vector<Sample> plate;
        for (std::size_t protein = 0; protein < 12; ++protein)
            addSpot(plate, protein, {.peptides = 16, .offsetPpm = 10.0 * toDouble(protein)});
        return plate;
    }

    static double expectOf(const Sample& sample, std::size_t protein) {
        const Hit* hit = sample.result->findHit('R' + std::to_string(protein));
        return hit ? hit->expect : 100;
    }

private slots:
    void initTestCase() {
        Random random(8);
        QByteArray fasta;
        while (m_proteins.size() < 200 * proteinsOfEach) {
            const std::size_t number = m_proteins.size();
            m_proteins.push_back({.sequence = randomSequence(450, random)});
            fasta += QString(">R%1 Protein OS=Organism %2\n%3\n")
                         .arg(number)
                         .arg(number / proteinsOfEach)
                         .arg(toQt(m_proteins.back().sequence))
                         .toUtf8();
        }
        m_settings.databases = {writeScratch("organisms.fasta", fasta).toStdString()};
    }

    void itsOwnOrganismGainsAndAStrangerLoses() {
        std::vector<Sample> plate = sureSpotsOfTheFirstOrganism();
        addSpot(plate, 15, {.peptides = 6, .foreignPeaks = 14});
        addSpot(plate, 1000, {.peptides = 20});
        const std::vector<Sample> alone = searched(plate, false);
        const std::vector<Sample> taught = searched(plate, true);
        QVERIFY(!alone[12].result->context.lessons);
        QVERIFY(expectOf(taught[12], 15) < expectOf(alone[12], 15) / 20);
        QVERIFY(expectOf(taught[13], 1000) > expectOf(alone[13], 1000));
        QCOMPARE(identifiedIn(*taught[13].result), "R1000");
        VERIFY_CONTAINS(describeLessons(taught[13].result->context).join(' '), "Organism 0 (1");
        QVERIFY(fromJson<Result>(toJson(*taught[13].result)).context.lessons ==
                taught[13].result->context.lessons);
    }

    void theCalibrationAndTheBackgroundAreLearned() {
        const std::vector<Sample> taught = searched(sureSpotsOfTheFirstOrganism(), true);
        for (const std::size_t spot : {3U, 8U}) {
            const SearchContext& context = taught[spot].result->context;
            VERIFY_NEAR(context.lessons->calibration.value().likeliest.offsetPpm, 10.0 * toDouble(spot), 15);
            QCOMPARE(context.backgroundMz, std::vector{3456.789});
        }
    }

    void noSpotHearsItself() {
        std::vector<Sample> plate = sureSpotsOfTheFirstOrganism();
        std::vector<Sample> changed = plate;
        addSpot(plate, 13, {.peptides = 20, .offsetPpm = -150});
        addSpot(changed, 2000, {.peptides = 20, .offsetPpm = 200}, 1);
        QVERIFY(searched(plate, true).back().result->context ==
                searched(changed, true).back().result->context);
    }

    void oneSpotLearnsTheSameLater() {
        const std::vector<Sample> taught = searched(sureSpotsOfTheFirstOrganism(), true);
        Sample again = taught[0];
        SearchSettings settings = m_settings;
        settings.learnsPlate = true;
        searchSamples({&again, 1}, settings, provider(), {}, {}, std::span(taught).subspan(1));
        QVERIFY(*again.result == *taught[0].result);
    }

    void aMixedPlateIsNotHarmed() {
        std::vector<Sample> plate;
        for (std::size_t organism = 0; organism < 12; ++organism)
            addSpot(plate, organism * proteinsOfEach, {.peptides = organism < 8 ? 16U : 8U});
        const std::vector<Sample> alone = searched(plate, false);
        const std::vector<Sample> taught = searched(plate, true);
        for (std::size_t spot = 0; spot < plate.size(); ++spot) {
            QVERIFY(taught[spot].result->context.lessons->organisms.empty());
            QVERIFY(expectOf(taught[spot], spot * proteinsOfEach) <
                    3 * expectOf(alone[spot], spot * proteinsOfEach));
        }
    }

    void aProteinInEverySpotIsNoBackground() {
        std::vector<Sample> plate;
        while (plate.size() < 12)
            addSpot(plate, 3, {.peptides = 20});
        QCOMPARE(searched(plate, true)[0].result->context.backgroundMz, std::vector{3456.789});
    }
};

WHORL_TEST(PlateLearningTest);

} // namespace whorl::test

#include "plate_learning_test.moc"
