#include "base/numeric.h"
#include "scoring/published/alignment_null.h"
#include "scoring/published/occurrence_table.h"
#include "scoring/published/peak_alignment.h"
#include "search/search.h"
#include "statistics/balls_and_boxes.h"
#include "statistics/random_matching.h"
#include "statistics/weighted_alphabet.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class PaperFormulasTest : public QObject {
    Q_OBJECT

    using MatchScore = std::function<double(double distanceDa)>;

    static std::vector<BandCell> bandOf(const std::vector<double>& measured,
                                        const std::vector<double>& predicted, double reachDa,
                                        const MatchScore& score) {
        std::vector<BandCell> band;
        for (std::size_t m = 0; m < measured.size(); ++m) {
            for (std::size_t p = 0; p < predicted.size(); ++p) {
                if (const double distanceDa = std::abs(measured[m] - predicted[p]); distanceDa <= reachDa)
                    band.push_back({m, p, score(distanceDa)});
            }
        }
        return band;
    }

    /// The best of all order-preserving matchings of the cells from `from` on, as its gain over matching
    /// nothing.
    static double bestGain(const AlignmentProblem& problem, std::size_t from, const BandCell* last) {
        double best = 0;
        for (std::size_t i = from; i < problem.band.size(); ++i) {
            const BandCell& cell = problem.band[i];
            if (!last || (cell.measured > last->measured && cell.predicted > last->predicted))
                best = std::max(best, cell.matchScore - problem.additionalScores[cell.measured] -
                                          problem.missingScore + bestGain(problem, i + 1, &cell));
        }
        return best;
    }

    /// Of the first protein, among two short ones.
    static double scoreOf(const SearchSettings& settings, const PeakList& peaks) {
        const SearchSpace space(
            settings.digest(),
            {makeMemoryPart({{.accession = "A", .sequence = "AAAAAAAAAAKGGGGGGGGGGGGKLLLLLLLLLLRWWWWWWWK"},
                             {.accession = "B", .sequence = "SSSSSSSSKTTTTTTTK"}},
                            settings.digest())});
        return search({.peaks = peaks}, settings, space).hits.at(0).score;
    }

    static PeakList peaksOf(std::initializer_list<const char*> peptides) {
        std::vector<double> mz;
        for (const char* peptide : peptides)
            mz.push_back(tabulatedMassDa(peptide) + protonDa);
        return peaksAt(mz);
    }

private slots:
    void erikssonEquationA1() {
        for (const auto& [region, delta] : {std::pair{0U, 0.8455}, {1U, 0.7724}, {2U, 0.7056}, {3U, 0.5669}})
            VERIFY_NEAR(publishedDelta(region, 0.1), delta, 1e-4);
    }

    void erikssonEquations1To5ByHand() {
        // p' = 1 * 100 / 1000 * 0.5 for each of two masses, and ten such proteins.
        const std::vector<MassRegion> regions{{{1000, 2000}, 1, 0.5}};
        const std::vector<double> massesDa{1200, 1700};
        const std::vector<double> matches = matchCountDistribution(regions, massesDa, 100);
        VERIFY_NEAR(matches.at(0), 0.9025, 1e-4);
        VERIFY_NEAR(matches.at(2), 0.0025, 1e-5);
        const BestScoreDistribution best(regions, massesDa, std::vector<ProteinClass>{{100, 10}});
        VERIFY_NEAR(best.frequency(1), std::pow(0.9975, 10) - std::pow(0.9025, 10), 1e-3);
        QCOMPARE(best.criticalScore(0.05), 2U);
        QCOMPARE(best.criticalScore(0.01), 3U);
    }

    void gonnetsThreeMassTable() {
        const auto box = [](double a, double b) {
            return 2 * std::abs(std::log(a / b)) / std::log(1500.0 / 400);
        };
        VERIFY_NEAR(*allBoxesHitExactly(1, 5, box(893, 892)), 0.0084, 1e-4);
        VERIFY_NEAR(*allBoxesHitExactly(2, 5, box(1415, 1421)), 0.00080, 1e-5);
        VERIFY_NEAR(*allBoxesHitExactly(3, 5, box(441, 410)), 0.056, 1e-3);
        QVERIFY(!allBoxesHitExactly(30, 40, 1e-5));
    }

    void mowseByHand() {
        // Without missed cleavages the peptides weigh 856, 830, 1304 and 1448 in A, and 842 and 853 in B.
        SearchSettings settings = settingsForScore("mowse");
        settings.missedCleavages = 0;
        const PeakList peaks = peaksOf({"AAAAAAAAAAK", "GGGGGGGGGGGGK", "WWWWWWWK"});
        const double proteinDa = 4388.1;
        const double mowse = 10 * std::log10(50'000 / (proteinDa * 1 * 1 * 0.25));
        VERIFY_NEAR(scoreOf(settings, peaks), mowse, 0.01);
        settings.score = "nmowse";
        VERIFY_NEAR(scoreOf(settings, peaks), mowse + 10 * std::log10(2 * 1.5), 0.01);
    }

    void kaltenbachsExamples11_8And11_9() {
        using Matrix = std::vector<std::vector<double>>;
        const std::vector<double> measured{200, 300, 500, 515, 700};
        const std::vector<double> predicted{200, 510, 705, 850};
        const std::vector<double> free(5, 0);
        const std::vector<BandCell> counting = bandOf(measured, predicted, 10, [](double) { return 1; });
        QCOMPARE(alignOneToOne({counting, free, 4, 0}).score, 3.0);
        QVERIFY((alignmentMatrix({counting, free, 4, 0}) == Matrix{{0, 0, 0, 0, 0, 0},
                                                                   {0, 1, 1, 1, 1, 1},
                                                                   {0, 1, 1, 2, 2, 2},
                                                                   {0, 1, 1, 2, 2, 3},
                                                                   {0, 1, 1, 2, 2, 3}}));

        const std::vector<double> penalties(5, -1);
        const std::vector<BandCell> sloped =
            bandOf(measured, predicted, 20, [](double distanceDa) { return 2 - distanceDa / 5; });
        const Alignment alignment = alignOneToOne({sloped, penalties, 4, -1});
        QCOMPARE(alignment.score, 1.0);
        QCOMPARE(alignment.cells.size(), 3U);
        QCOMPARE(sloped[alignment.cells[1]].measured, 3U);
        QVERIFY((alignmentMatrix({sloped, penalties, 4, -1}) == Matrix{{0, -1, -2, -3, -4, -5},
                                                                       {-1, 2, 1, 0, -1, -2},
                                                                       {-2, 1, 0, 1, 1, 0},
                                                                       {-3, 0, -1, 0, 0, 2},
                                                                       {-4, -1, -2, -1, -1, 1}}));
    }

    void bandedAlignmentAgreesWithEveryMatching() {
        Random random(1);
        for (int trial = 0; trial < 300; ++trial) {
            std::vector<double> measured(6);
            std::vector<double> predicted(7);
            for (auto* masses : {&measured, &predicted}) {
                std::ranges::generate(*masses, [&] { return random.uniform(0, 20); });
                std::ranges::sort(*masses);
            }
            const std::vector<BandCell> band =
                bandOf(measured, predicted, 3, [](double distanceDa) { return 1 - distanceDa / 2; });
            const std::vector<double> additional(6, -0.3);
            const AlignmentProblem problem{band, additional, 7, -0.1};
            VERIFY_NEAR(alignOneToOne(problem).score, -1.8 - 0.7 + bestGain(problem, 0, nullptr), 1e-9);
        }
    }

    void manyToOneByHand() {
        const std::vector<BandCell> band = bandOf({100, 200}, {99, 101, 300}, 2, [](double) { return 1; });
        QCOMPARE(alignManyToOne({band, std::vector{-0.5, -0.5}, 3, -0.25}), 2 - 0.5 - 0.25);
    }

    void kaltenbachsSection12_4() {
        std::vector<AlignedPeak> peaks;
        for (const double mz : {917.53,  1046.50, 1086.54, 1113.65, 1310.25, 1347.69, 1363.69, 1549.76,
                                1779.90, 1800.89, 1833.90, 1862.89, 1990.69, 2093.04, 2104.51, 2119.07,
                                2124.08, 2141.06, 2370.21, 2469.26, 2678.46, 2778.38})
            peaks.push_back({.massDa = mz - protonDa, .reachDa = 1, .additionalScore = -0.2});
        const RandomProteins proteins(
            {.enzyme = Catalogue::builtIn().enzyme("Trypsin"), .missedCleavages = 0, .rangeDa = {500, 3500}},
            swissProtFrequencies());
        const AlignmentNull null(proteins, peaks, -0.2);
        // The mean and variance by simulation, and the variance that the thesis computes as we do, taking
        // masses as independent.
        for (const auto& [length, mean, simulated, computed] :
             {std::tuple{500U, -10.5, 1.6, 1.97}, {1000U, -16.4, 3.3, 3.85}, {4000U, -50.8, 11.0, 13.96}}) {
            VERIFY_NEAR(null.at(length).mean, mean, 0.04 * -mean);
            VERIFY_NEAR(null.at(length).variance, (simulated + computed) / 2, 0.2 * computed);
        }
    }

    void boundsHoldForABinomial() {
        Cumulants sum;
        sum.add(Cumulants::ofIndicator(1, 0.5), 20);
        // P(S >= 18) = (190 + 20 + 1) / 2^20.
        const double exact = 211.0 / 1048576;
        VERIFY_NEAR(hoeffdingBound(sum, 18), std::exp(-2.0 * 64 / 20), 1e-9);
        QVERIFY(exact < zelenBound(sum, 18) && zelenBound(sum, 18) < chebyshevBound(sum, 18) &&
                chebyshevBound(sum, 18) <= 5.0 / 64);
        VERIFY_NEAR(std::exp(logGaussianTail(sum, 10 + 1.96 * std::sqrt(5))), 0.025, 1e-4);
    }

    void intensitiesAreRobust() {
        std::vector<double> intensities(21);
        std::iota(intensities.begin(), intensities.end(), 0);
        intensities.back() = 1e9;
        const std::vector<double> robust = robustIntensities(intensities);
        QVERIFY(robust[1] == 0 && robust[19] == 1 && robust[20] == 1);
        VERIFY_NEAR(robust[10], 0.5, 0.04);
    }

    void qValuesByHand() {
        const std::vector<double> q = qValues(std::vector{0.003, 0.0001, 0.0031, 50.0});
        VERIFY_NEAR(q[1], 0.0004, 1e-6);
        VERIFY_NEAR(q[0], 0.0031 * 4 / 3, 1e-5);
        VERIFY_NEAR(q[3], 1, 1e-9);
    }
};

WHORL_TEST(PaperFormulasTest);

} // namespace whorl::test

#include "paper_formulas_test.moc"
