#include "base/numeric.h"
#include "chemistry/digester.h"
#include "formats/spectra/spectrum_input.h"
#include "ranking/measured_null.h"
#include "ranking/simulation.h"
#include "result/query.h"
#include "scoring/scores.h"
#include "spectrum/processing.h"
#include "statistics/database_regions.h"
#include "support/exhaustive.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "wording/verdict_wording.h"

namespace whorl::test {

class RealSearchTest : public QObject {
    Q_OBJECT

    static SearchSettings in(const char* database, const std::string& score = "bayes") {
        SearchSettings settings = settingsForScore(score);
        settings.databases = {realData(QString("databases/") + database).toStdString()};
        return settings;
    }

    static PeakList peaksIn(const QString& name, const ProcessingSettings& processing = {}) {
        return process(readSpectra(realData(name)).spectra.at(0), processing).peaks;
    }

    /// The settings under which the values of Eriksson & Fenyö's figures were checked.
    static SearchSettings erikssons(const char* database) {
        SearchSettings settings = in(database, "count");
        settings.missedCleavages = 2;
        settings.fixed.clear();
        settings.variable.clear();
        settings.ion = Ion::Neutral;
        settings.rangeMz = {800, 4500};
        // 100 kDa monoisotopic.
        settings.proteinMassKda = {0, 100.06};
        settings.scoring.tolerance = {0.1, Tolerance::Unit::Dalton};
        return settings;
    }

    static std::vector<double> digestOfAny(const SearchSpace& space, Random& random,
                                           ProteinId* chosen = nullptr) {
        const SpaceBlock& block = space.blocks()[random.below(space.blocks().size())];
        const auto protein = static_cast<std::uint32_t>(random.below(block.size));
        const ProteinId id = block.idOf(protein);
        std::vector<double> massesDa;
        Digester digester(space.digest());
        for (const Peptide& peptide : digester.digest(space.view(id)))
            massesDa.push_back(peptide.massDa);
        if (block.isSearched[protein] == 0 || space.isContaminant(id) || massesDa.size() < 20)
            return digestOfAny(space, random, chosen);
        if (chosen)
            *chosen = id;
        random.shuffle(massesDa);
        return massesDa;
    }

    /// Each mass from another protein.
    static std::vector<double> randomMap(const SearchSpace& space, std::size_t masses, MassRange rangeDa,
                                         Random& random) {
        std::vector<double> map;
        while (map.size() < masses) {
            if (const double massDa = digestOfAny(space, random)[0]; rangeDa.contains(massDa))
                map.push_back(massDa);
        }
        return map;
    }

    static void verifyGonnet(const Result& result, const char* accession, double n, double k, double score) {
        const Hit* hit = result.findHit(accession);
        QVERIFY2(hit, accession);
        QCOMPARE(hit->figures.at(0).value, n);
        QCOMPARE(hit->figures.at(1).value, k);
        VERIFY_NEAR(hit->score, score, 0.3);
    }

private slots:
    void initTestCase() { SKIP_WITHOUT_REAL_DATA(); }

    void identifiesRawSpectra() {
        const SearchSettings settings = in("swissprot-2014.fasta.gz");
        QVERIFY(
            QStringList({"P68082", "P68083"})
                .contains(identifiedIn(searchPeaks(peaksIn("standards/myoglobin-profile.txt"), settings))));
        for (const bool vendorPeaks : {false, true}) {
            const Result result =
                searchPeaks(peaksIn("standards/lysozyme.msd", {.useVendorPeaks = vendorPeaks}), settings);
            QCOMPARE(result.peaks.at(0).kind == Peak::Kind::AsListed, vendorPeaks);
            QCOMPARE(result.identified().at(0)->protein.accession, "P00698");
        }
        QCOMPARE(provider().open(settings, {})->parts().back().info.decoys, 0U);
    }

    void pruningLosesNoHitOfThePlate() {
        const SearchSettings settings = in("hinfluenzae.fasta.gz");
        SearchSettings withOrganism = in("swissprot-2014.fasta.gz");
        withOrganism.organism = "Rhodopirellula";
        const std::vector<Spectrum> spots = readSpectra(realData("plate/spots")).spectra;
        std::size_t significant = 0;
        for (std::size_t spot = 0; spot < spots.size(); spot += 2) {
            const SearchSettings& used = spot % 8 == 0 ? settings : withOrganism;
            const ShortlistCheck check = checkShortlist(process(spots[spot], {}).peaks, used);
            QCOMPARE(check.missed, std::vector<std::string>());
            significant += check.significant;
        }
        QVERIFY(significant > 10);
    }

    void secondPassFinishesMyoglobin() {
        const Result result = searchPeaks(peaksIn("standards/myoglobin-profile.txt"));
        const Hit& hit = *result.identified().at(0);
        std::map<long, std::string> found;
        for (const SecondPassMatch& second : hit.secondPass)
            found[std::lround(result.peaks[second.match.peak].mz)] =
                second.match.peptide.stretch.of(hit.protein.sequence);
        QCOMPARE(found[1937], "LFTGHPETLEKFDKFK");
        QCOMPARE(found[2110], "KKGHHEAELKPLAQSHATK");
        for (const Match& match : hit.matches)
            QVERIFY(std::abs(result.residualPpm(hit, match)) < 20 || !match.isProbable());
    }

    void aRelativeInTheStarterIsOnlyPossible() {
        for (const char* pig : {"standards/albumin-pig-1.txt", "standards/albumin-pig-2.txt"})
            QVERIFY(verdictKindOf(searchPeaks(peaksIn(pig))) == Verdict::Kind::Possible);
        QVERIFY(verdictKindOf(searchPeaks(peaksIn("standards/albumin-bovine.pkl"))) ==
                Verdict::Kind::Identified);
    }

    void gonnetsExamples() {
        SearchSettings settings = in("swissprot-2014.fasta.gz", "gonnet");
        settings.enzyme = Catalogue::builtIn().enzyme("Trypsin-Gonnet");
        settings.missedCleavages = 0;
        settings.fixed.clear();
        settings.variable.clear();
        settings.massType = MassType::Average;
        settings.ion = Ion::Neutral;
        settings.rangeMz = {400, 4000};
        settings.components = 1;
        const Result eleven = searchPeaks(
            peaksAt({511.3, 563.1, 717.2, 743.2, 836.4, 842.5, 1014.4, 1169.4, 1387.5, 1509.7, 1524.0}),
            settings, 2);
        QCOMPARE(eleven.hits.at(0).protein.accession, "P80049");
        verifyGonnet(eleven, "P80049", 15, 9, 147.0);
        const Result mixture = searchPeaks(peaksAt({657.7264, 656.7512, 1382.5456, 660.6899, 1408.6820,
                                                    925.9595, 795.8261, 906.0139, 1355, 1153, 1220}),
                                           settings, 2);
        verifyGonnet(mixture, "Q9WX16", 8, 4, 116.0);
        verifyGonnet(mixture, "Q06650", 19, 4, 95.8);
    }

    void findsAProteinInAGenome() {
        Random random(1);
        const auto proteome = provider().open(in("hinfluenzae.fasta.gz"), {});
        ProteinId id;
        while (digestOfAny(*proteome, random, &id).size() < 80) {
        }
        const std::string sequence = proteome->record(id).sequence;
        const PeakList peaks = simulateDigest({sequence}, {}, random);
        for (const char* score : {"bayes", "gonnet"}) {
            const Result result = searchPeaks(peaks, in("hinfluenzae-genome.fna.gz", score));
            VERIFY_CONTAINS(toQt(result.identified().at(0)->protein.sequence), toQt(sequence.substr(1)));
        }
    }

    void erikssonsFigure5() {
        const SearchSettings settings = erikssons("yeast.fasta.gz");
        const auto space = provider().open(settings, {});
        const ProteinClass largest = largestProteins(classifyProteins(*space));
        VERIFY_NEAR(largest.proteins, 134, 6);
        VERIFY_NEAR(largest.peptides, 0.85 * 283, 3);
        const std::vector<MassRegion> regions =
            measureRegions(*space, equalShareBounds(*space, 4), settings.scoring.tolerance);
        Random random(1);
        for (const auto& [rangeDa, shortcut, simulated] : {std::tuple{MassRange{1396, 4500}, 7.0, 8.0},
                                                           {{800, 4500}, 9.0, 9.0},
                                                           {{800, 1396}, 10.0, 11.0}}) {
            const std::vector<double> map = randomMap(*space, 20, rangeDa, random);
            VERIFY_NEAR(
                toDouble(BestScoreDistribution(regions, map, std::span(&largest, 1)).criticalScore(0.001)),
                shortcut, 1);
            VERIFY_NEAR(
                toDouble(BestScoreDistribution(regions, map, classifyProteins(*space)).criticalScore(0.001)),
                simulated, 1);
        }
    }

    void erikssonsModelAgreesWithSimulation() {
        for (const char* database : {"yeast.fasta.gz", "hinfluenzae.fasta.gz"}) {
            for (const auto& [masses, regions] : {std::pair{20U, 2}, {35U, 4}, {80U, 8}}) {
                SearchSettings settings = erikssons(database);
                settings.scoring.massRegions = regions;
                const auto space = provider().open(settings, {});
                Random random(masses);
                const Query query =
                    makeQuery(peaksAt(randomMap(*space, masses, {800, 4500}, random)), settings);
                const NullCurve model =
                    nullOf(*scoreInfo("count").make({space.get(), query, settings.scoring}), *space,
                           settings.scoring, {});
                const Simulation simulation =
                    simulateChance(query, settings, *space, {.searches = 3000}, {.threads = 2});
                for (const double alpha : {0.05, 0.01, 0.001}) {
                    qInfo("%s, %u masses, %g: model %g, simulation %g", database, masses, alpha,
                          model.criticalScore(alpha, true), simulation.criticalScore(alpha, true));
                    VERIFY_NEAR(model.criticalScore(alpha, true), simulation.criticalScore(alpha, true), 1);
                }
            }
        }
    }

    void erikssonsFigure6() {
        // Maps of 35 masses, of which few are one protein's, so that the top hit is often false.
        constexpr int maps = 600;
        SearchSettings settings = erikssons("yeast.fasta.gz");
        settings.top = 1;
        settings.components = 1;
        const auto space = provider().open(settings, {});
        Random random(2);
        std::vector<double> falseExpects;
        for (int map = 0; map < maps; ++map) {
            ProteinId id;
            std::vector<double> massesDa = digestOfAny(*space, random, &id);
            massesDa.resize(2 + random.below(10));
            std::ranges::copy(randomMap(*space, 35 - massesDa.size(), {800, 4500}, random),
                              std::back_inserter(massesDa));
            const Result result = searchPeaks(peaksAt(massesDa), settings);
            const std::string truth = space->record(id).accession;
            const Hit& top = result.hits.at(0);
            if (top.protein.accession != truth && std::ranges::none_of(top.homologues, [&](const Hit& hit) {
                    return hit.protein.accession == truth;
                }))
                falseExpects.push_back(top.expect);
        }
        QVERIFY(falseExpects.size() > maps / 4);
        for (const double alpha : {0.05, 0.01}) {
            const auto passed =
                std::ranges::count_if(falseExpects, [&](double expect) { return expect < alpha; });
            qInfo("%zu of %d top hits are false, and %td pass at %g", falseExpects.size(), maps, passed,
                  alpha);
            QVERIFY(toDouble(passed) <= alpha * maps);
        }
    }
};

WHORL_TEST(RealSearchTest);

} // namespace whorl::test

#include "real_search_test.moc"
