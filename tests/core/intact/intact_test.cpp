#include "questions/answer_wording.h"
#include "support/search_inputs.h"
#include "workspace/agreement.h"
#include "workspace/spots.h"

namespace whorl::test {

class IntactTest : public QObject {
    Q_OBJECT

    static Sample linearSample(const PeakList& masses) {
        Random random(1);
        Spectrum spectrum{.source = "linear", .kind = PointKind::Profile};
        for (int step = 0; step < 20000; ++step)
            spectrum.points.append(4000 * std::exp(step / 8000.0), 50 + 4 * random.normal());
        for (const Peak& mass : masses) {
            for (const auto& [ionDa, share] :
                 {std::pair(mass.mz, 1.0), {mass.mz / 2, 0.5}, {2 * mass.mz, 0.06}, {mass.mz + 206.2, 0.1}})
                addGaussian(spectrum.points, {ionDa + 1.007, share * mass.intensity}, ionDa / 450);
        }
        return processedSample(2, spectrum);
    }

private slots:
    void ionsFoldIntoMassesWithTheirForms() {
        // Horse apomyoglobin weighs 16,951.5 Da. Its hexose hides the matrix adduct of the plain form in its
        // shoulder.
        Sample sample = linearSample({{16951.5, 2000}, {16951.5 + 162.14, 700}});
        sample.construct = Construct{starterProtein("P68082")};
        const Result result = *searchedSample(sample).result;
        const std::vector<IntactMass>& masses = result.intact.value().masses;
        QCOMPARE(masses.size(), 2U);
        VERIFY_NEAR(masses[0].massDa, 16951.5, 1);
        QVERIFY(masses[0].charges == std::vector({1, 2}));
        VERIFY_NEAR(masses[0].forms.at(0).massDa, 16951.5, 0.5);
        VERIFY_NEAR(masses[1].relativeIntensity, 0.35, 0.03);
        VERIFY_CONTAINS(toQt(masses[1].forms.at(0).name), "+ Hex");
        VERIFY_CONTAINS(describeVerdict(result).headline, "Intact mass: 1695");
    }

    void aMassThatNoFormHasIsSaidToFitNone() {
        QVERIFY(formsFor({19000, 2}, starterProtein("P68082")).empty());
        QVERIFY(formsFor({600, 2}, {.sequence = "AAAXAAA"}).empty());
    }

    void threeStandardsCalibrate() {
        const Sample sample = linearSample({{8564.8 * 1.0005, 900},
                                            {12360.0 * 1.0005, 900},
                                            {16951.5 * 1.0005, 900},
                                            {20000 * 1.0005, 900}});
        const IntactFindings found = measureIntact(sample.spectrum->points, *sample.processed, nullptr);
        QCOMPARE(found.standards, 3);
        VERIFY_NEAR(found.masses.back().massDa, 20000, 1.5);
    }

    void theDigestOfASampleIsHeldAgainstItsIntactMass() {
        for (const auto& [massDa, expected] :
             {std::pair(16951.5, "agrees"), std::pair(19000.0, "disagrees")}) {
            Random random(2);
            std::vector samples{
                searchedSample(listedSample(1, "digest",
                                            simulateDigest({starterProtein("P68082").sequence},
                                                           {.peptides = 10, .foreignPeaks = 0}, random))),
                searchedSample(linearSample({{massDa, 2000}}))};
            samples[0].facts.name = samples[1].facts.name = "myoglobin";
            VERIFY_CONTAINS(describeAgreement(summariseSpots(samples)[0].agreement),
                            QString("mass ") + expected);
        }
    }
};

WHORL_TEST(IntactTest);

} // namespace whorl::test

#include "intact_test.moc"
