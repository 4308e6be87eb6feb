// The published scores on real lists, against a plain calculation that shares no code with them.

#include "base/numeric.h"
#include "formats/spectra/spectrum_input.h"
#include "result/peak_roles.h"
#include "scoring/scores.h"
#include "search/second_opinion.h"
#include "spectrum/processing.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {
namespace {

constexpr double tolerancePpm = 150;

struct PlainProtein {
    std::string accession;
    double massDa = 0;
    /// A complete digest, in the order of the sequence.
    std::vector<double> peptidesDa;
};

int rowOf(double massDa) {
    return static_cast<int>(massDa / 100);
}

bool isInRange(double massDa) {
    return massDa + protonDa >= 750 && massDa + protonDa <= 4000;
}

/// Every score of one protein for one list, from the papers' formulas.
class PlainScores {
public:
    PlainScores(const std::vector<PlainProtein>& proteins, const PeakList& peaks) {
        for (const PlainProtein& protein : proteins) {
            for (const double massDa : protein.peptidesDa)
                ++m_table[static_cast<int>(protein.massDa / 10000)][rowOf(massDa)];
        }
        double mean = 0;
        double squares = 0;
        for (const Peak& peak : peaks) {
            m_peaksDa.push_back(peak.mz - protonDa);
            mean += peak.intensity / toDouble(peaks.size());
            squares += square(peak.intensity) / toDouble(peaks.size());
        }
        for (const Peak& peak : peaks)
            m_intensities.push_back(
                1 / (1 + std::exp(-(peak.intensity - mean) / std::sqrt(squares - square(mean)))));
    }

    /// `sampi` is the alignment's score under scheme A, before it is made a p-value.
    std::map<std::string, double> of(const PlainProtein& protein) {
        std::map<int, double>& column = m_table[static_cast<int>(protein.massDa / 10000)];
        double largest = 0;
        double total = 0;
        for (const auto& [row, count] : column) {
            largest = std::max(largest, count);
            total += count;
        }
        std::set<double> unmatched;
        std::ranges::copy_if(protein.peptidesDa, std::inserter(unmatched, unmatched.end()), isInRange);
        std::map<std::string, double> scores{{"mowse", 10 * std::log10(50000 / protein.massDa)}};
        std::set<std::size_t> places;
        std::vector<double> distances;
        for (std::size_t i = 0; i < m_peaksDa.size(); ++i) {
            const double peakDa = m_peaksDa[i];
            const auto nearest = std::ranges::min_element(protein.peptidesDa, {}, [&](double massDa) {
                return isInRange(massDa) ? std::abs(massDa - peakDa) : 1e9;
            });
            distances.push_back(std::max(1e-6, std::abs(std::log(peakDa / *nearest))));
            const double error = std::abs(peakDa - *nearest) / (tolerancePpm * ppm * peakDa);
            if (error > 1) {
                scores["sampi"] -= 0.1;
                continue;
            }
            const double inCell = std::max(1.0, column[rowOf(peakDa)]);
            const double own =
                std::max(1.0, toDouble(std::ranges::count(protein.peptidesDa, rowOf(peakDa), rowOf)));
            ++scores["count"];
            scores["mowse"] -= 10 * std::log10(inCell / largest);
            scores["ndsf"] += m_intensities[i] * std::exp(-2 * square(error));
            scores["pbsf"] -=
                10 * std::log10((1 - std::pow(1 - inCell / total, own)) * (1 - m_intensities[i]));
            for (const double massDa : protein.peptidesDa) {
                const double off = std::abs(peakDa - massDa) / (tolerancePpm * ppm * peakDa);
                scores["sampi"] += off <= 1 && unmatched.erase(massDa) > 0
                                       ? std::erfc(1.959964 * off / std::numbers::sqrt2)
                                       : 0;
            }
            places.insert(static_cast<std::size_t>(nearest - protein.peptidesDa.begin()));
        }
        scores["sampi"] -= 0.1 * toDouble(unmatched.size());
        addNeighbourScores(places, protein, scores);
        scores["gonnet"] = gonnet(distances, protein);
        return scores;
    }

private:
    static void addNeighbourScores(const std::set<std::size_t>& places, const PlainProtein& protein,
                                   std::map<std::string, double>& scores) {
        scores["nmowse"] = scores["mowse"];
        scores["mpbsf"] = scores["pbsf"];
        if (places.size() < 2)
            return;
        for (auto place = std::next(places.begin()); place != places.end(); ++place)
            scores["nmowse"] += 10 * std::log10(1 + 1 / toDouble(*place - *std::prev(place)));
        scores["mpbsf"] -= 10 * std::log10(toDouble(*places.rbegin() - *places.begin()) *
                                           toDouble(places.size()) / toDouble(protein.peptidesDa.size()));
    }

    [[nodiscard]] double gonnet(std::vector<double> distances, const PlainProtein& protein) const {
        const MassRange intervalDa{0.98 * m_peaksDa.front(), 1.02 * m_peaksDa.back()};
        const auto n = toDouble(std::ranges::count_if(protein.peptidesDa, [&](double massDa) {
            return isInRange(massDa) && intervalDa.contains(massDa);
        }));
        std::ranges::sort(distances);
        double best = 0;
        for (std::size_t k = 1; k <= distances.size() && n >= 2; ++k)
            best = std::max(best, -10 * toDouble(k) *
                                      std::log10(1 - std::exp(-n * 2 * distances[k - 1] /
                                                              std::log(intervalDa.high / intervalDa.low))));
        return best;
    }

    std::map<int, std::map<int, double>> m_table;
    std::vector<double> m_peaksDa;
    std::vector<double> m_intensities;
};

} // namespace

class RealPublishedTest : public QObject {
    Q_OBJECT

    static SearchSettings inHuman(const std::string& score) {
        SearchSettings settings = settingsForScore(score);
        settings.databases = {realData("databases/human.fasta.gz").toStdString()};
        settings.proteinMassKda = {0, 100};
        return settings;
    }

    static PeakList peaksIn(const QString& name) {
        PeakList peaks = process(readSpectra(realData(name)).spectra.at(0), {}).peaks;
        std::erase_if(peaks, [](const Peak& peak) {
            return peak.status != PeakStatus::Used || !isInRange(peak.mz - protonDa);
        });
        return peaks;
    }

    static SearchSettings plainly(const std::string& score) {
        SearchSettings settings = inHuman(score);
        settings.missedCleavages = 0;
        settings.variable.clear();
        settings.components = 1;
        settings.scoring.tolerance = {tolerancePpm, Tolerance::Unit::Ppm};
        settings.scoring.scheme = AlignmentScheme::GaussianA;
        return settings;
    }

    static std::vector<PlainProtein> plainProteins() {
        const auto space = provider().open(plainly("count"), {});
        std::vector<PlainProtein> proteins;
        space->forEachSearched([&](ProteinId id) {
            const ProteinRecord record = space->record(id);
            if (record.sequence.find_first_of("BJOUXZ*") != std::string::npos)
                return;
            PlainProtein& protein = proteins.emplace_back(PlainProtein{record.accession, space->massDa(id)});
            for (const std::string& peptide : trypticPeptides(record.sequence, 0))
                protein.peptidesDa.push_back(tabulatedMassDa(peptide));
        });
        return proteins;
    }

private slots:
    void initTestCase() { SKIP_WITHOUT_REAL_DATA(); }

    void everyScoreRanksAlbuminFirst() {
        for (const ScoreInfo& info : allScores())
            QVERIFY2(searchPeaks(peaksIn("standards/albumin-human.txt"), inHuman(info.id), 2)
                             .hits.at(0)
                             .protein.accession == "P02768",
                     info.id.c_str());
    }

    void rankingsAgreeWithAPlainCalculation() {
        const std::vector<PlainProtein> proteins = plainProteins();
        for (const char* list : {"standards/albumin-human.txt", "gel/spot-06.txt"}) {
            const PeakList peaks = peaksIn(list);
            PlainScores plain(proteins, peaks);
            std::map<std::string, std::map<std::string, double>> byAccession;
            for (const PlainProtein& protein : proteins)
                byAccession[protein.accession] = plain.of(protein);
            for (const char* score :
                 {"count", "gonnet", "mowse", "nmowse", "ndsf", "pbsf", "mpbsf", "sampi"}) {
                const bool isSampi = score == std::string_view("sampi");
                const Result result = searchPeaks(peaks, plainly(score), 2);
                std::vector<double> best;
                for (auto& [accession, scores] : byAccession)
                    best.push_back(scores[score]);
                std::ranges::sort(best, std::greater());
                std::size_t rank = 0;
                for (const ListedHit listed : listHits(result)) {
                    const auto own = byAccession.find(listed.hit->protein.accession);
                    if (own == byAccession.end() || rank == 10)
                        continue;
                    const double value = isSampi ? listed.hit->figures.at(0).value : listed.hit->score;
                    // The table here lacks the few proteins with an unusual residue.
                    const double slack = 0.005 * std::abs(value) + 0.01;
                    const QByteArray what = QString("%1 %2 %3: %4, plainly %5")
                                                .arg(list, score, toQt(own->first))
                                                .arg(value)
                                                .arg(own->second[score])
                                                .toUtf8();
                    QVERIFY2(std::abs(value - own->second[score]) <= slack, what);
                    QVERIFY2(isSampi || std::abs(value - best[rank]) <= slack, what);
                    ++rank;
                }
                QCOMPARE(rank, 10U);
            }
        }
    }

    void noScoreRejectsMyoglobinWithoutAReason() {
        SearchSettings settings = defaultSearchSettings();
        settings.databases = {realData("databases/swissprot-2014.fasta.gz").toStdString()};
        const Result result = searchPeaks(peaksIn("standards/myoglobin-profile.txt"), settings, 2);
        const auto open = [](const SearchSettings& own) { return provider().open(own, {.threads = 2}); };
        for (const Opinion& opinion : secondOpinions(result, *result.leadingHit(), open, {.threads = 2}))
            QVERIFY2(opinion.isSignificant || opinion.obstacle == Opinion::Obstacle::ProteinTooSmall,
                     opinion.scoreId.c_str());
    }
};

WHORL_TEST(RealPublishedTest);

} // namespace whorl::test

#include "real_published_test.moc"
