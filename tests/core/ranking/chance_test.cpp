// What the default score finds in awkward lists, and whether its expect values hold on them.

#include "base/numeric.h"
#include "result/query.h"
#include "scoring/bayes/mass_response.h"
#include "scoring/scores.h"
#include "support/exhaustive.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class ChanceTest : public QObject {
    Q_OBJECT

    std::vector<ProteinRecord> m_proteins;
    SearchSettings m_settings;
    /// Of all kinds of random list.
    std::vector<double> m_expects;

    static PeakList randomList(std::size_t peaks, Random& random, double scatterPpm = 8) {
        return simulateDigest({}, {.foreignPeaks = peaks, .scatterPpm = scatterPpm}, random);
    }

    static PeakList joined(PeakList peaks, const PeakList& more) {
        peaks.insert(peaks.end(), more.begin(), more.end());
        std::ranges::sort(peaks, {}, &Peak::mz);
        return peaks;
    }

    /// Oxidised, deamidated and sodiated forms of half the peaks each.
    static PeakList withSatellites(const PeakList& peaks, Random& random) {
        PeakList satellites;
        for (const Peak& peak : peaks) {
            for (const double shiftDa : {15.9949, 0.9840, 21.9819}) {
                if (random.uniform() < 0.5)
                    satellites.push_back({(peak.mz + shiftDa) * (1 + ppm * random.normal(0, 6)),
                                          peak.intensity * random.uniform(0.2, 2)});
            }
        }
        return joined(peaks, satellites);
    }

    /// Cysteine and aspartate put its peptides below the usual masses.
    static std::string besideTheClusters(std::size_t length, Random& random) {
        std::string sequence = randomSequence(length, random);
        std::ranges::replace(sequence, 'L', 'C');
        std::ranges::replace(sequence, 'I', 'D');
        std::ranges::replace(sequence, 'V', 'C');
        return sequence;
    }

    const ProteinRecord& pick(Random& random) const {
        const ProteinRecord& protein = m_proteins[random.below(m_proteins.size())];
        return protein.sequence.size() > 400 ? protein : pick(random);
    }

    /// Nine of a protein's peptides and three others, above 250 weaker peaks.
    static PeakList buried(const ProteinRecord& protein, Random& random) {
        PeakList strong = simulateDigest({protein.sequence}, {.peptides = 9, .foreignPeaks = 3}, random);
        PeakList weak = randomList(250, random, 60);
        for (Peak& peak : strong)
            peak.intensity = random.uniform(1000, 5000);
        for (Peak& peak : weak)
            peak.intensity = random.uniform(50, 900);
        return joined(strong, weak);
    }

private slots:
    void initTestCase() {
        Random random(1);
        m_proteins = randomProteins(5000, random);
        m_settings = defaultSearchSettings();
        m_settings.databases = {writeScratch("chance.fasta", toFasta(m_proteins)).toStdString()};
    }

    void expectMeansWhatItSays_data() {
        QTest::addColumn<QString>("enzyme");
        QTest::addColumn<int>("peaks");
        QTest::addColumn<QString>("twist");
        QTest::newRow("short lists") << "Trypsin" << 10 << "";
        QTest::newRow("long lists") << "Trypsin" << 90 << "";
        QTest::newRow("dense lists") << "Trypsin" << 300 << "";
        QTest::newRow("satellites") << "Trypsin" << 60 << "satellites";
        QTest::newRow("low masses only") << "Trypsin" << 250 << "low";
        QTest::newRow("another enzyme") << "Chymotrypsin" << 30 << "";
        QTest::newRow("a small database") << "Trypsin" << 30 << "starter";
        QTest::newRow("a precise instrument") << "Trypsin" << 25 << "precise";
        QTest::newRow("few peptides") << "CNBr" << 25 << "precise";
        QTest::newRow("high masses only") << "Trypsin" << 250 << "high";
    }

    void expectMeansWhatItSays() {
        QFETCH(QString, enzyme);
        QFETCH(int, peaks);
        QFETCH(QString, twist);
        SearchSettings settings = twist == "starter" ? defaultSearchSettings() : m_settings;
        settings.enzyme = Catalogue::builtIn().enzyme(enzyme);
        if (twist == "precise")
            settings.scoring = {.tolerance = {4, Tolerance::Unit::Ppm}, .driftPpm = 0};
        std::vector<double> expects(200);
        parallelFor(expects.size(), {.threads = 2}, [&](std::size_t i, unsigned) {
            Random random(100 + m_expects.size() + i);
            PeakList list = randomList(static_cast<std::size_t>(peaks), random, twist == "precise" ? 0.5 : 8);
            std::erase_if(list, [&](const Peak& peak) {
                return (twist == "low" && peak.mz > 1300) || (twist == "high" && peak.mz < 2600);
            });
            expects[i] = searchPeaks(twist == "satellites" ? withSatellites(list, random) : list, settings)
                             .bestExpect();
        });
        const auto below = [&](double level) {
            return std::ranges::count_if(expects, [&](double expect) { return expect < level; });
        };
        qInfo("of 200 random lists %td below 0.05 and %td below 0.5", below(0.05), below(0.5));
        m_expects.insert(m_expects.end(), expects.begin(), expects.end());
        // An honest value gives 10 and 79. So few lists show only a gross fault of one kind.
        QVERIFY(below(0.05) <= 18);
        QVERIFY(below(0.5) <= 100);
        // With few peptides chance seldom matches two of one protein at all, and one counts for nothing.
        QVERIFY(below(0.5) >= (enzyme == "CNBr" ? 1 : 25));
    }

    void expectHoldsOverAllKindsTogether() {
        QCOMPARE(m_expects.size(), 2000U);
        const auto significant =
            std::ranges::count_if(m_expects, [](double expect) { return expect < 0.05; });
        qInfo("of 2000 random lists %td below 0.05", significant);
        // An honest value gives 98 ± 10 and passes 99 times in 100. A true rate of 8% gives 160 ± 12, and
        // passes once in 2,000 times.
        QCOMPARE_LE(significant, 120);
    }

    void theCurveAndTheHistogramAgreeWithBruteForce() {
        constexpr int lists = 20;
        const auto space = provider().open(m_settings, {});
        double counted = 0;
        double shown = 0;
        for (std::uint64_t seed = 0; seed < lists; ++seed) {
            Random random(seed);
            const Result result = searchPeaks(randomList(15 + 4 * seed, random), m_settings);
            const Round& round = result.rounds.at(0);
            const auto scorer = scoreInfo("bayes").make(
                {space.get(), makeQuery(result.peaks, m_settings), m_settings.scoring});
            counted += toDouble(scoreEveryProtein(*scorer, *space, round.null.scoreAt(10)).size());
            shown += toDouble(round.scores.size()) /
                     toDouble(scoreEveryProtein(*scorer, *space, round.scores.back() - 1e-9).size());
        }
        // The mass response makes the score a little less than a likelihood ratio, so the curve may be shy.
        QVERIFY2(counted / lists > 6.5 && counted / lists < 11.5, QByteArray::number(counted / lists));
        QVERIFY2(shown / lists > 0.9, QByteArray::number(shown / lists));
    }

    void weakPeaksDoNotDrownStrongOnes() {
        int found = 0;
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const ProteinRecord& protein = pick(random);
            const PeakList peaks = buried(protein, random);
            found +=
                identifiedIn(searchPeaks(peaks, m_settings)).split(u' ').contains(toQt(protein.accession))
                    ? 1
                    : 0;
            QCOMPARE(checkShortlist(peaks, m_settings).missed, std::vector<std::string>());
        }
        QVERIFY2(found >= 19, QByteArray::number(found));
    }

    void aProteinBesideTheClustersIsNotLost() {
        // The other peaks lie lower still.
        Random random(4);
        const std::string sequence = besideTheClusters(160, random);
        std::vector<ProteinRecord> proteins = m_proteins;
        proteins.push_back({.accession = "odd", .sequence = sequence});
        SearchSettings settings = m_settings;
        settings.databases = {writeScratch("odd.fasta", toFasta(proteins)).toStdString()};
        const PeakList peaks =
            joined(simulateDigest({sequence}, {.peptides = 10, .foreignPeaks = 0}, random),
                   simulateDigest({}, {.foreignPeaks = 25, .offsetPpm = -200, .scatterPpm = 30}, random));
        QCOMPARE(identifiedIn(searchPeaks(peaks, settings)), "odd");
    }

    void aProteinBesideTheClustersDoesNotClaimDenseLists() {
        // Under a calibration that is far off, all its peptides would lie on the clusters.
        Random random(5);
        const std::string sequence = besideTheClusters(2500, random);
        SearchSettings settings = m_settings;
        settings.databases = {
            writeScratch("sulphur.fasta", toFasta({{.accession = "odd", .sequence = sequence}}))
                .toStdString()};
        int claimed = 0;
        for (int list = 0; list < 40; ++list) {
            // Trypsin is a first component, whose peaks then serve as calibrants.
            const PeakList peaks =
                simulateDigest({}, {.foreignPeaks = 350, .hasTrypsin = list % 2 == 0}, random);
            for (const Hit& hit : searchPeaks(peaks, settings).hits)
                claimed += hit.protein.accession == "odd" && hit.expect < 0.001 ? 1 : 0;
        }
        // 0.04 are expected, and more than 1 come once in 1,300 times.
        QCOMPARE_LE(claimed, 1);
    }

    void aShortListShowsWhereItsPeaksLie() {
        std::vector<QueryPeak> peaks;
        while (peaks.size() < 25)
            peaks.push_back({3000 + 40 * toDouble(peaks.size())});
        const MassResponse response(peaks, std::vector<double>(peaks.size(), 1),
                                    *provider().open(m_settings, {}));
        // By the rule of three, a stretch that none of 25 peaks fell into gets under 3/25 of them.
        QCOMPARE_LT(response.at(1200), 3.0F / 25);
        QCOMPARE_GT(response.at(3500), 5.0F);
    }

    void massesAloneWillDo() {
        Random random(3);
        const ProteinRecord& protein = pick(random);
        PeakList peaks = simulateDigest({protein.sequence}, {.peptides = 16, .foreignPeaks = 60}, random);
        for (Peak& peak : peaks)
            peak.intensity = 1;
        QCOMPARE(identifiedIn(searchPeaks(peaks, m_settings)), toQt(protein.accession));
    }

    void theNumberOfHitsShownChangesNoVerdict() {
        for (std::uint64_t seed = 0; seed < 12; ++seed) {
            Random random(seed);
            const PeakList peaks =
                seed % 2 == 0
                    ? buried(pick(random), random)
                    : simulateDigest({pick(random).sequence}, {.peptides = 4, .hasTrypsin = true}, random);
            const Result usual = searchPeaks(peaks, m_settings);
            for (const int top : {1, 500}) {
                SearchSettings settings = m_settings;
                settings.top = top;
                const Result other = searchPeaks(peaks, settings);
                QCOMPARE(identifiedIn(other), identifiedIn(usual));
                QCOMPARE(other.bestExpect(), usual.bestExpect());
                QVERIFY(top == 1 || other.hits.size() > 400);
            }
        }
    }

    void onePeptideDoesNotExplainACrowdOfPeaks() {
        // Two of a small protein's peptides, each met by one peak, or by three that lie 60 ppm apart.
        SearchSettings settings = m_settings;
        settings.databases.push_back(
            writeScratch("small.fasta",
                         toFasta({{.accession = "small", .sequence = "DAFLGSFLYEYSRLVNELTEFAGHYWSTR"}}))
                .toStdString());
        settings.top = 500;
        settings.components = 1;
        const auto scoreWith = [&](std::initializer_list<double> errorsPpm) {
            Random random(1);
            PeakList own;
            for (const char* peptide : {"DAFLGSFLYEYSR", "LVNELTEFAGHYWSTR"}) {
                for (const double error : errorsPpm)
                    own.push_back(
                        {(tabulatedMassDa(peptide) + protonDa) * (1 + ppm * error), 5e4 - std::abs(error)});
            }
            return searchPeaks(joined(randomList(20, random), own), settings).findHit("small")->score;
        };
        VERIFY_NEAR(scoreWith({-60, 0, 60}), scoreWith({0}), 3);
    }

    void onePeakIdentifiesNothing() {
        // Its only peptide, on a precise instrument, among two proteins.
        const std::string peptide = "LVNELTEFAGHYWSTR";
        for (const ScoreInfo& info : allScores()) {
            SearchSettings settings = settingsForScore(info.id);
            settings.databases = {
                writeScratch("tiny.fasta",
                             toFasta({{.accession = "tiny", .sequence = peptide}, m_proteins[0]}))
                    .toStdString()};
            settings.scoring = {.tolerance = {2, Tolerance::Unit::Ppm}, .driftPpm = 0};
            const Result result =
                searchPeaks(peaksAt({901.43, 1333.61, tabulatedMassDa(peptide) + protonDa}), settings);
            QVERIFY2(result.identified().empty(), info.id.c_str());
            QVERIFY(info.id != "bayes" || result.findHit("tiny")->matches.size() == 1);
        }
    }
};

WHORL_TEST(ChanceTest);

} // namespace whorl::test

#include "chance_test.moc"
