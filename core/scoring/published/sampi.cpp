// Peak-list alignment with p-value scores (Kaltenbach 2007, part II): -log10 of the Gaussian p-value of the
// alignment score among random proteins of the same size.

#include "base/numeric.h"
#include "scoring/published/alignment_null.h"
#include "scoring/published/pair_scorer.h"
#include "scoring/published/peak_alignment.h"
#include "scoring/scores.h"
#include "statistics/digest_statistics.h"

#include <ranges>

namespace whorl {
namespace {

/// A Gaussian scheme's support ends where its match score falls to 0.05.
constexpr double supportInSigmas = 1.959964;

struct SchemeFacts {
    bool isGaussian = false;
    bool usesIntensities = false;
    double additionalPenalty = 0;
    double missingPenalty = 0;
};

SchemeFacts factsOf(AlignmentScheme scheme) {
    if (scheme == AlignmentScheme::PeakCounting)
        return {false, false, 0.2, 0.2};
    return scheme == AlignmentScheme::GaussianA ? SchemeFacts{true, false, 0.1, 0.1}
                                                : SchemeFacts{true, true, 0.3, 0.4};
}

std::vector<AlignedPeak> alignedPeaks(const ScoreInput& input) {
    const SchemeFacts scheme = factsOf(input.settings.scheme);
    std::vector<double> intensities;
    for (const QueryPeak& peak : input.query.peaks)
        intensities.push_back(peak.intensity);
    intensities =
        scheme.usesIntensities ? robustIntensities(intensities) : std::vector(intensities.size(), 1.0);
    std::vector<AlignedPeak> peaks;
    for (std::size_t i = 0; i < intensities.size(); ++i) {
        const double massDa = input.query.peaks[i].massDa;
        const double reachDa = input.settings.tolerance.daAt(massDa);
        peaks.push_back({massDa, reachDa, (1 + 2 * intensities[i]) / 3,
                         scheme.isGaussian ? reachDa / supportInSigmas : 0,
                         -scheme.additionalPenalty * intensities[i]});
    }
    return peaks;
}

/// The model knows no missed cleavages or variable modifications. Its rates are scaled, band by band, to the
/// number of peptides that the index holds.
RandomProteins randomProteinsLike(const SearchSpace& space) {
    std::map<std::size_t, double> proteinsByLength;
    for (const SpaceBlock& block : space.blocks()) {
        for (std::uint32_t i = 0; i < block.size; ++i) {
            const std::size_t length = space.length(block.idOf(i));
            ++proteinsByLength[length < 100 ? length : (length + 25) / 50 * 50];
        }
    }
    const auto excess = [&](MassRange bandDa, const std::function<double(std::size_t)>& modelPeptides) {
        double indexed = 1;
        for (const SpaceBlock& block : space.blocks())
            indexed += toDouble(block.index.countBelow(static_cast<int>(bandDa.high)) -
                                block.index.countBelow(static_cast<int>(bandDa.low)));
        double modelled = 1;
        for (const auto& [length, proteins] : proteinsByLength)
            modelled += proteins * modelPeptides(length);
        return indexed / modelled;
    };
    return {space.digest(), measureFrequencies(space), excess};
}

class SampiScorer final : public ShiftablePairScorer<SampiScorer> {
public:
    explicit SampiScorer(ScoreInput made)
        : ShiftablePairScorer(std::move(made)), m_peaks(alignedPeaks(input())),
          m_missingScore(-factsOf(input().settings.scheme).missingPenalty),
          m_random(input().space->derived<RandomProteins>(
              "random proteins", [this] { return randomProteinsLike(*input().space); })),
          m_null(*m_random, m_peaks, m_missingScore) {
        for (const AlignedPeak& peak : m_peaks)
            m_additionalScores.push_back(peak.additionalScore);
    }

    /// The far tail is taken to fall as a p-value does. The bulk falls faster, but that does not last.
    [[nodiscard]] Traits traits() const override {
        return {.tailDecay = std::numbers::ln10, .decoyBudget = 6e5};
    }

    [[nodiscard]] double score(const PairEvidence& evidence) const override {
        const double alignmentScore = align(evidence).score;
        return -logGaussianTail(momentsFor(evidence.protein), alignmentScore) / std::numbers::ln10;
    }

    [[nodiscard]] std::vector<Pair> matched(const PairEvidence& evidence) const override {
        if (input().settings.manyToOne)
            return PairScorer::matched(evidence);
        std::vector<Pair> traced;
        for (const std::size_t cell : align(evidence).cells)
            traced.push_back(evidence.pairs[cell]);
        return traced;
    }

    [[nodiscard]] std::vector<Figure> figures(const Candidate& candidate) const override {
        const Cumulants moments = momentsFor(candidate.protein);
        const Cumulants atOwnLength = m_null.at(input().space->length(candidate.protein));
        const double alignmentScore = alignmentScoreOf(moments, candidate.score);
        return {{"alignment", alignmentScore},
                {"mean", moments.mean},
                {"sd", std::sqrt(moments.variance)},
                {"p_gaussian", std::pow(10, -candidate.score)},
                {"p_own_length", std::exp(logGaussianTail(atOwnLength, alignmentScore))},
                {"p_chebyshev", chebyshevBound(moments, alignmentScore)},
                {"p_hoeffding", hoeffdingBound(moments, alignmentScore)},
                {"p_zelen", zelenBound(moments, alignmentScore)}};
    }

private:
    /// At the length of the random proteins that give as many peptides. At its own length, as in the thesis,
    /// a protein with few cleavage sites escapes the penalty for missing peaks, and mucins win every search.
    [[nodiscard]] Cumulants momentsFor(ProteinId protein) const {
        const std::vector<std::size_t>& lengths = m_random->lengths();
        // A sum of a few terms is far from Gaussian, and one match of a tiny protein would look like a
        // discovery.
        constexpr double fewestPeptides = 30;
        const double own = input().space->peptideCount(protein);
        const double peptides = std::max(own, fewestPeptides);
        const auto peptidesAt = [this](std::size_t i) { return m_random->peakCount(i).mean; };
        const std::size_t upper =
            1 + lowerIndex(std::views::iota(std::size_t{1}, lengths.size() - 1), peptides, peptidesAt);
        const double share =
            (peptides - peptidesAt(upper - 1)) / std::max(1e-9, peptidesAt(upper) - peptidesAt(upper - 1));
        Cumulants moments = m_null.at(static_cast<std::size_t>(
            std::lerp(toDouble(lengths[upper - 1]), toDouble(lengths[upper]), std::clamp(share, 0.0, 1.0))));
        moments.mean -= m_missingScore * (peptides - own);
        return moments;
    }

    /// Inverts the p-value score by bisection.
    static double alignmentScoreOf(const Cumulants& moments, double score) {
        double low = moments.mean - 40 * std::sqrt(moments.variance);
        double high = moments.mean + 1e4;
        for (int step = 0; step < 60; ++step) {
            const double middle = std::midpoint(low, high);
            (-logGaussianTail(moments, middle) / std::numbers::ln10 < score ? low : high) = middle;
        }
        return high;
    }

    /// Whether a neighbouring peak has the better claim to the pair's peptide.
    [[nodiscard]] static bool isClaimedElsewhere(std::span<const Pair> pairs, const Pair& pair) {
        return std::ranges::any_of(pairs, [&](const Pair& other) {
            return other.peptide == pair.peptide && std::pair(std::abs(other.errorDa), other.peak) <
                                                        std::pair(std::abs(pair.errorDa), pair.peak);
        });
    }

    [[nodiscard]] Alignment align(const PairEvidence& evidence) const {
        std::vector<BandCell> band;
        band.reserve(evidence.pairs.size());
        const bool manyToOne = evidence.isBound() || input().settings.manyToOne;
        std::size_t predicted = input().space->peptideCount(evidence.protein);
        for (std::size_t i = 0; i < evidence.pairs.size(); ++i) {
            const Pair& pair = evidence.pairs[i];
            BandCell cell{pair.peak, 0, m_peaks[pair.peak].scoreOf(pair.errorDa)};
            if (!manyToOne) {
                // Only the order of the ranks matters, so counting the pairs below will do.
                cell.predicted =
                    static_cast<std::size_t>(std::ranges::count_if(evidence.pairs, [&](const Pair& other) {
                        return std::pair(other.massDa, other.peptide) < std::pair(pair.massDa, pair.peptide);
                    }));
            } else if (!evidence.isBound() && isClaimedElsewhere(evidence.pairs, pair)) {
                continue;
            } else if (!evidence.isBound() && i > 0 && evidence.pairs[i - 1].peak == pair.peak &&
                       pair.massDa - evidence.pairs[i - 1].massDa < 1e-6) {
                // Peptides of one mass are one predicted peak.
                --predicted;
                continue;
            }
            band.push_back(cell);
        }
        const AlignmentProblem problem{band, m_additionalScores, predicted, m_missingScore};
        return manyToOne ? Alignment{alignManyToOne(problem) + (evidence.isBound() ? 1e-9 : 0), {}}
                         : alignOneToOne(problem);
    }

    std::vector<AlignedPeak> m_peaks;
    double m_missingScore;
    std::shared_ptr<const RandomProteins> m_random;
    AlignmentNull m_null;
    std::vector<double> m_additionalScores;
};

} // namespace

ScoreInfo sampiScore() {
    return {.id = "sampi",
            .title = translate("Core", "Peak alignment (Kaltenbach)"),
            .summary = translate("Core", "Aligns the peak lists, with penalties for additional and missing "
                                         "peaks, and compares with random proteins of the same size."),
            .make = makeScorerOf<SampiScorer>,
            .mostPeaks = 90};
}

} // namespace whorl
