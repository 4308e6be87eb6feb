#include "base/numeric.h"
#include "chemistry/digester.h"
#include "scoring/scores.h"
#include "search/joint_search.h"
#include "search/peak_roles.h"
#include "search/plate.h"
#include "search/query.h"
#include "search/ranking.h"
#include "search/search.h"
#include "search/second_opinion.h"
#include "search/simulation.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "workspace/analysis.h"

namespace whorl::test {

class SearchTest : public QObject {
    Q_OBJECT

    std::vector<ProteinRecord> m_proteins;
    std::string m_database;

    [[nodiscard]] SearchSettings among(const std::string& score = "bayes") const {
        SearchSettings settings = settingsForScore(score);
        settings.databases = {m_database};
        return settings;
    }

    /// The next protein long enough to give a full digest.
    const ProteinRecord& pick(Random& random) const {
        const ProteinRecord& protein = m_proteins[random.below(m_proteins.size())];
        return protein.sequence.size() > 400 ? protein : pick(random);
    }

    static void addEveryScore() {
        QTest::addColumn<QString>("score");
        for (const ScoreInfo& info : allScores())
            QTest::newRow(info.id.c_str()) << toQt(info.id);
    }

    static PeakList albuminDigest(const DigestRecipe& recipe = {}) {
        Random random(5);
        return simulateDigest({starterProtein("P02769").sequence}, recipe, random);
    }

private slots:
    void initTestCase() {
        Random random(1);
        m_proteins = randomProteins(5000, random);
        m_database = writeScratch("random.fasta", toFasta(m_proteins)).toStdString();
    }

    void everyScoreFindsTheProtein_data() { addEveryScore(); }

    void everyScoreFindsTheProtein() {
        QFETCH(QString, score);
        Random random(2);
        const ProteinRecord& protein = pick(random);
        const PeakList peaks = simulateDigest({protein.sequence}, {}, random);
        const Result result = searchPeaks(peaks, among(score.toStdString()));
        QCOMPARE(result.hits.at(0).protein.accession, protein.accession);
        QVERIFY(result.hits[0].isSignificant);
        VERIFY_NEAR(std::log(result.hits[0].expect),
                    std::log(result.rounds[0].null.expect(result.hits[0].score)), 1e-9);
        QVERIFY(searchPeaks(peaks, among(score.toStdString()), 3) == result);
    }

    void pruningKeepsTheRanking_data() { addEveryScore(); }

    void pruningKeepsTheRanking() {
        QFETCH(QString, score);
        for (std::uint64_t seed = 0; seed < 4; ++seed) {
            SearchSettings settings = among(score.toStdString());
            settings.scoring.exactProbability = seed == 1;
            settings.scoring.manyToOne = seed != 1;
            settings.scoring.driftPpm = seed == 2 ? 150 : settings.scoring.driftPpm;
            Random random(seed);
            const PeakList peaks = simulateDigest({pick(random).sequence},
                                                  {.peptides = 5 + 2 * seed, .foreignPeaks = 20}, random);
            const auto space = provider().open(settings, {});
            const auto scorer =
                scoreInfo(settings.score).make({space.get(), makeQuery(peaks, settings), settings.scoring});
            const auto worker = scorer->makeWorker();
            std::vector<double> exhaustive;
            space->forEachSearched([&](ProteinId id) { exhaustive.push_back(worker->score(id).score); });
            std::ranges::sort(exhaustive, std::greater());

            // The default score's estimates are no bounds, so it gets the depth that a search gives it.
            const std::vector<Candidate> ranked =
                rankProteins(*scorer, *space, settings.scoring,
                             scorer->traits().estimatesAreBounds ? 10 : 200, {.threads = 2});
            for (std::size_t rank = 0; rank < 10; ++rank)
                QCOMPARE(ranked.at(rank).score, exhaustive[rank]);
        }
    }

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

    void takesAMixtureOfSixApart() {
        Random random(4);
        std::vector<std::string> sequences;
        QStringList accessions;
        while (sequences.size() < 6) {
            const ProteinRecord& protein = pick(random);
            sequences.push_back(protein.sequence);
            accessions.append(toQt(protein.accession));
        }
        accessions.sort();
        QCOMPARE(identifiedIn(searchPeaks(simulateDigest(sequences, {.peptides = 16}, random), among())),
                 accessions.join(u' '));
    }

    void keratinIsAlwaysSearchedAndMarked() {
        Random random(6);
        const Result result = searchPeaks(
            simulateDigest({starterProtein("P04264").sequence}, {.peptides = 20}, random), among());
        QCOMPARE(result.hits.at(0).protein.accession, "P04264");
        QVERIFY(result.hits[0].isContaminant && result.hits[0].isSignificant && result.identified().empty());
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

    void gelMassFavoursAndNeverExcludes() {
        const auto scoreAt = [](double kda) {
            SearchSettings settings = defaultSearchSettings();
            settings.scoring.gelMassKda = kda;
            return searchPeaks(albuminDigest(), settings).findHit("P02769")->score;
        };
        QVERIFY(scoreAt(68) > scoreAt(15) + 3);
        QVERIFY(scoreAt(15) > scoreAt(0) - 15);
    }

    void digestsAreScoredTogether() {
        for (const char* score : {"bayes", "gonnet"}) {
            Random random(7);
            const ProteinRecord& protein = pick(random);
            std::vector<DigestInput> digests;
            double bestAlone = 1e9;
            for (const char* enzyme : {"Trypsin", "Asp-N", "Glu-C"}) {
                SearchSettings settings = among(score);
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

    void everyScoreGivesAnOpinion() {
        const Result result = searchPeaks(albuminDigest({.peptides = 22, .offsetPpm = 150}));
        const auto opinions =
            secondOpinions(result, *result.leadingHit(),
                           [](const SearchSettings& settings) { return provider().open(settings, {}); });
        QCOMPARE(opinions.size(), allScores().size());
        for (const Opinion& opinion : opinions)
            QVERIFY2(opinion.rank == 1 && opinion.isSignificant, opinion.scoreId.c_str());
    }

    void aScoreSaysWhereItCannotJudge() {
        Random random(9);
        const Result result =
            searchPeaks(simulateDigest({starterProtein("P00722").sequence}, {.peptides = 25}, random));
        const auto opinions =
            secondOpinions(result, *result.leadingHit(),
                           [](const SearchSettings& settings) { return provider().open(settings, {}); });
        // Beta-galactosidase weighs 116 kDa.
        QVERIFY(opinions.at(1).scoreId == "count" &&
                opinions[1].obstacle == Opinion::Obstacle::ProteinTooLarge);
        QVERIFY(opinions.at(2).scoreId == "gonnet" && opinions[2].isSignificant && opinions[2].peaks == 20);
    }

    void mowseCountsACompleteDigest() {
        // Cells of 100 Da: four single arginines, and one peptide in each of two others. Both have f = 1/4.
        const std::string sequence = "RRRRLVNELTEFAKLGEYGFQNALIVR";
        SearchSettings settings = settingsForScore("mowse");
        const SearchSpace space(
            settings.digest(),
            {makeMemoryPart({{.accession = "small", .sequence = sequence}}, settings.digest())});
        const Result result = search({},
                                     peaksAt({tabulatedMassDa("LVNELTEFAK") + protonDa,
                                              tabulatedMassDa("LGEYGFQNALIVR") + protonDa, 2900.1}),
                                     settings, space);
        VERIFY_NEAR(result.findHit("small")->score, 10 * std::log10(50000 * 16 / tabulatedMassDa(sequence)),
                    0.01);
    }

    void simulationIsSeededAndCancellable() {
        const SearchSettings settings = among("count");
        const auto space = provider().open(settings, {});
        const auto simulate = [&](std::uint64_t seed, const Job& job) {
            return simulateChance(makeQuery(albuminDigest(), settings), settings, *space,
                                  {.searches = 60, .seed = seed}, job)
                .bestScores;
        };
        QCOMPARE(simulate(1, {}), simulate(1, {.threads = 3}));
        QVERIFY(simulate(1, {}) != simulate(2, {}));
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, simulate(1, {stop.get_token()}));
    }

    void suggestsWhatOtherPeaksAre() {
        std::vector<double> mz;
        for (const Peak& peak : albuminDigest({.peptides = 30, .foreignPeaks = 0, .scatterPpm = 3}))
            mz.push_back(peak.mz);
        using enum Suggestion::Kind;
        const std::map<Suggestion::Kind, double> planted{
            {MatrixCluster, 855.05},
            {Adduct, mz[10] + 21.98194},
            {MissedCleavage, tabulatedMassDa("DTHKSEIAHRFK") + protonDa},
            {SemiSpecific, tabulatedMassDa("FLGSFLYEYSR") + protonDa},
            {Modification, tabulatedMassDa("LVNELTEFAK") + 79.96633 + protonDa},
            {Substitution, tabulatedMassDa("LGEYGFQNALWVR") + protonDa}};
        for (const auto& [kind, each] : planted)
            mz.push_back(each);
        const Result result = searchPeaks(peaksAt(mz));
        const std::vector<Suggestion> suggestions =
            suggestForUnmatched(result, result.leadingHit(), provider(), {});
        for (const auto& entry : planted) {
            QVERIFY2(std::ranges::any_of(suggestions,
                                         [&](const Suggestion& each) {
                                             return each.kind == entry.first &&
                                                    result.peaks[each.peak].mz == entry.second;
                                         }),
                     QByteArray::number(entry.second));
        }
    }

    void warnsOfSuspiciouslyCloseMasses() {
        QVERIFY(searchPeaks(peaksAt({900.5, 1200.6, 1500.7}), settingsForScore("gonnet")).warnings.empty());
        VERIFY_CONTAINS(
            toQt(searchPeaks(peaksAt({900.5, 1200.6, 1200.61, 1500.7}), settingsForScore("gonnet"))
                     .warnings.at(0)),
            "1200.6");
    }

    void plateLearnsWhatRecurs() {
        Random random(8);
        std::vector<PeakList> lists;
        lists.reserve(40);
        std::vector<const PeakList*> plate;
        while (plate.size() < 40)
            plate.push_back(
                &lists.emplace_back(simulateDigest({}, {.foreignPeaks = 30, .hasTrypsin = true}, random)));
        const std::vector<double> background = learnBackground(plate);
        QCOMPARE(background.size(), 3U);
        VERIFY_NEAR(background[1], 1045.5637, 0.02);
    }
};

WHORL_TEST(SearchTest);

} // namespace whorl::test

#include "search_test.moc"
