#include "result/peak_roles.h"
#include "support/search_inputs.h"

namespace whorl::test {

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    void fitsTheDriftAndMarksTrypsin() {
        const Result result = searchPeaks(
            albuminDigest({.peptides = 25, .foreignPeaks = 0, .offsetPpm = -180, .hasTrypsin = true}));
        QCOMPARE(identifiedIn(result), "P02769");
        VERIFY_NEAR(result.leadingHit()->calibration.offsetPpm, -180, 8);
        QCOMPARE(std::ranges::count(assignPeakRoles(result, result.leadingHit()), PeakRole::Kind::Contaminant,
                                    &PeakRole::kind),
                 3);
    }

    void tellsAHitFromItsHomologue() {
        Random random(3);
        const ProteinRecord protein{.accession = "true", .sequence = randomSequence(500, random)};
        std::vector<ProteinRecord> family = randomProteins(300, random);
        family.insert(family.end(), {protein,
                                     {.accession = "twin", .sequence = protein.sequence},
                                     {.accession = "part", .sequence = protein.sequence.substr(0, 330)}});
        SearchSettings settings = defaultSearchSettings();
        settings.databases = {writeScratch("family.fasta", toFasta(family)).toStdString()};
        const Result result =
            searchPeaks(simulateDigest({protein.sequence}, {.peptides = 20}, random), settings);
        QCOMPARE(identifiedIn(result), "true");
        const Hit& hit = *result.leadingHit();
        QCOMPARE(hit.homologues.size(), 2U);
        QVERIFY(separatingPeaks(hit, hit.homologues[0]).empty());
        QVERIFY(!separatingPeaks(hit, hit.homologues[1]).empty());
    }

    void listsAContaminantOnceThoughTheDatabaseHasItToo() {
        SearchSettings settings = defaultSearchSettings();
        settings.top = 200;
        const Result result = searchPeaks(albuminDigest(), settings);
        std::set<std::string> accessions;
        for (const Hit& hit : result.hits)
            QVERIFY2(accessions.insert(hit.protein.accession).second, hit.protein.accession.c_str());
        QVERIFY(std::ranges::count_if(result.hits, &Hit::isContaminant) > 3);
    }

    void filtersNarrowTheSearch() {
        const auto finds = [](const std::function<void(SearchSettings&)>& change) {
            SearchSettings settings = defaultSearchSettings();
            change(settings);
            return identifiedIn(searchPeaks(albuminDigest(), settings)).contains("P02769");
        };
        QVERIFY(finds([](SearchSettings& s) { s.organism = "bos TAURUS"; }));
        QVERIFY(!finds([](SearchSettings& s) { s.organism = "Gallus"; }));
        QVERIFY(!finds([](SearchSettings& s) { s.proteinMassKda = {0, 50}; }));
        QVERIFY(!finds([](SearchSettings& s) { s.scoring.minCoveragePercent = 80; }));
        QVERIFY(!finds([](SearchSettings& s) { s.decoy = true; }));
    }

    void warnsOfSuspiciouslyCloseMasses() {
        QVERIFY(searchPeaks(peaksAt({900.5, 1200.6, 1500.7}), settingsForScore("gonnet")).warnings.empty());
        VERIFY_CONTAINS(
            toQt(searchPeaks(peaksAt({900.5, 1200.6, 1200.61, 1500.7}), settingsForScore("gonnet"))
                     .warnings.at(0)),
            "1200.6");
    }

    void aRepeatedLineChangesNothing() {
        PeakList peaks = albuminDigest({.peptides = 6});
        const Sample once = searchedSample(listedSample(1, "list", peaks));
        peaks.push_back(std::ranges::max(peaks, {}, &Peak::intensity));
        QVERIFY(*searchedSample(listedSample(1, "list", peaks)).result == *once.result);
    }

    void equalMassesMakeNoHomologue() {
        const std::vector<Match> matches{{0, {.stretch = {0, 5}}}, {1, {.stretch = {5, 10}}}};
        QVERIFY(sharesPeptides({"ADLEKGHSTR", matches}, {"ADIEKGHSTR", matches}));
        QVERIFY(!sharesPeptides({"ADLEKGHSTR", matches}, {"ELDAKTSHGR", matches}));
    }

    void aKnownErrorIsRemovedBeforeTheSearch() {
        SearchSettings settings;
        settings.knownError = {100, -50, 200};
        // 100 - 50 + 200 ppm at 2500.
        VERIFY_NEAR(searchedMassDa({2500}, settings), 2500 / 1.00025 - 1.007276, 1e-5);
        settings.ion = Ion::Sodiated;
        VERIFY_NEAR(searchedMassDa({2500}, settings), 2500 / 1.00025 - 22.989221, 1e-5);
    }
};

WHORL_TEST(SearchTest);

} // namespace whorl::test

#include "search_test.moc"
