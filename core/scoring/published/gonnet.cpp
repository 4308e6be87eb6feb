// The tolerance-free score of Gonnet & Cannarozzi (2009): of all k, the least probable event "k peaks lie
// this close to one of the protein's n peptides".

#include "base/numeric.h"
#include "chemistry/digester.h"
#include "scoring/published/pair_scorer.h"
#include "scoring/scores.h"
#include "statistics/balls_and_boxes.h"

#include <array>
#include <bit>
#include <ranges>

namespace whorl {
namespace {

/// The paper's code skips a distance of 0. No mass is known better than this.
constexpr double smallestRelativeDistance = 1 * ppm;

/// The peaks under one offset, and the interval that the paper spans around them.
struct GonnetPeaks {
    double offsetPpm = 0;
    std::vector<double> massesDa;
    MassRange intervalDa;
    /// Turns a difference of log masses into the length of a box.
    double boxPerLogMass = 0;

    GonnetPeaks(const Query& query, double offset) : offsetPpm(offset) {
        for (const QueryPeak& peak : query.peaks)
            massesDa.push_back(peak.massDa / (1 + offset * ppm));
        intervalDa = {0.98 * massesDa.front(), 1.02 * massesDa.back()};
        boxPerLogMass = 2 / std::log(intervalDa.high / intervalDa.low);
    }
};

/// Bounds a block's scores without sorting or logarithms. Sweeps up and down the index find each protein's
/// nearest peptide on either side of each peak, and the values of n * epsilon are counted into bins.
class GonnetBounds {
public:
    /// Raises each of `bounds`, in nats, to what these peaks could give.
    void raise(const GonnetPeaks& peaks, const SpaceBlock& block, double natsPerMatch,
               std::span<double> bounds) {
        m_distances.assign(peaks.massesDa.size() * block.size, farAway);
        sweep(peaks, block, true);
        sweep(peaks, block, false);
        std::vector<std::uint32_t> surelyInside(block.size);
        constexpr double marginDa = 4 * IndexEntry::roundingDa;
        block.index.forEach({peaks.intervalDa.low + marginDa, peaks.intervalDa.high - marginDa},
                            [&](IndexEntry entry, double) { ++surelyInside[entry.protein()]; });

        for (std::uint32_t protein = 0; protein < block.size; ++protein) {
            // With fewer than two peptides there is no score.
            const auto scale =
                static_cast<float>(std::max(surelyInside[protein], 2U) * peaks.boxPerLogMass * 0.9999);
            std::array<std::uint16_t, bins> counts{};
            for (std::size_t peak = 0; peak < peaks.massesDa.size(); ++peak)
                ++counts[binOf(scale * m_distances[peak * block.size + protein])];
            double matches = 0;
            for (std::size_t bin = 0; bin < bins; ++bin) {
                matches += counts[bin];
                bounds[protein] = std::max(bounds[protein], matches * (natsAtBin()[bin] + natsPerMatch));
            }
        }
    }

private:
    static constexpr float farAway = 10;
    /// Four bins to an octave, by the leading bits of a float, from 2^-24 to 2^3.
    static constexpr std::uint32_t droppedBits = 21;
    static constexpr std::uint32_t firstKey = std::bit_cast<std::uint32_t>(0x1p-24F) >> droppedBits;
    static constexpr std::size_t bins = 108;

    static std::size_t binOf(float value) {
        return std::clamp<std::uint32_t>(std::bit_cast<std::uint32_t>(value) >> droppedBits, firstKey,
                                         firstKey + bins - 1) -
               firstKey;
    }

    /// What one match is worth at the low edge of each bin.
    static const std::array<double, bins>& natsAtBin() {
        static const auto table = [] {
            std::array<double, bins> nats{};
            for (std::uint32_t bin = 0; bin < bins; ++bin)
                nats[bin] = -logAllBoxesHit(1, 1, std::bit_cast<float>((firstKey + bin) << droppedBits));
            return nats;
        }();
        return table;
    }

    void sweep(const GonnetPeaks& peaks, const SpaceBlock& block, bool upwards) {
        // Covers the index's rounding and a float's.
        constexpr float slackDa = 1e-3F;
        std::vector<float> lastSeenDa(block.size, upwards ? 0 : 1e9F);
        double fromDa = upwards ? 0 : maxPeptideMassDa + 10;
        for (std::size_t step = 0; step < peaks.massesDa.size(); ++step) {
            const std::size_t peak = upwards ? step : peaks.massesDa.size() - 1 - step;
            const double toDa = peaks.massesDa[peak];
            if (upwards)
                block.index.forEach({fromDa, toDa}, [&](IndexEntry entry, double massDa) {
                    lastSeenDa[entry.protein()] = static_cast<float>(massDa);
                });
            else
                block.index.forEach({toDa, fromDa}, [&](IndexEntry entry, double massDa) {
                    lastSeenDa[entry.protein()] =
                        std::min(lastSeenDa[entry.protein()], static_cast<float>(massDa));
                });
            fromDa = toDa;
            const auto peakDa = static_cast<float>(toDa);
            const auto distances = std::span(m_distances).subspan(peak * block.size, block.size);
            for (std::size_t protein = 0; protein < distances.size(); ++protein) {
                // 2|a - b| / (a + b) never exceeds |ln a - ln b|.
                const float distance =
                    2 * (std::abs(lastSeenDa[protein] - peakDa) - slackDa) / (lastSeenDa[protein] + peakDa);
                distances[protein] = std::min(
                    distances[protein], std::max(distance, static_cast<float>(smallestRelativeDistance)));
            }
        }
    }

    /// By peak, then by protein.
    std::vector<float> m_distances;
};

class GonnetScorer final : public Scorer {
public:
    explicit GonnetScorer(ScoreInput input) : m_input(std::move(input)) {
        for (const double offsetPpm : driftOffsetsPpm(m_input.settings))
            m_offsets.emplace_back(m_input.query, offsetPpm);
    }

    [[nodiscard]] Traits traits() const override { return {.decoyBudget = 1.8e5}; }
    [[nodiscard]] std::unique_ptr<Worker> makeWorker() const override {
        return std::make_unique<GonnetWorker>(*this);
    }
    [[nodiscard]] std::unique_ptr<Scorer> shifted(double shiftDa) const override {
        return std::make_unique<GonnetScorer>(
            ScoreInput{m_input.space, m_input.query.shifted(shiftDa), m_input.settings});
    }

    [[nodiscard]] std::vector<Figure> figures(const Candidate& candidate) const override {
        const GonnetPeaks peaks(m_input.query, candidate.calibration.offsetPpm);
        Digester digester(m_input.space->digest());
        return {{"n", toDouble(countInside(peaks, digester.digest(m_input.space->view(candidate.protein))))},
                {"k", toDouble(candidate.matches.size())}};
    }

private:
    static std::size_t countInside(const GonnetPeaks& peaks, const std::vector<Peptide>& peptides) {
        return static_cast<std::size_t>(std::ranges::count_if(
            peptides, [&](const Peptide& peptide) { return peaks.intervalDa.contains(peptide.massDa); }));
    }

    /// `peptides` are by ascending mass.
    [[nodiscard]] Candidate scoreAt(const GonnetPeaks& peaks, const std::vector<Peptide>& peptides) const {
        Candidate candidate{.calibration = {peaks.offsetPpm, 0}};
        const std::size_t inside = countInside(peaks, peptides);
        if (inside < 2)
            return candidate;
        std::vector<std::pair<double, Match>> nearest;
        for (std::size_t i = 0; i < peaks.massesDa.size(); ++i) {
            const Peptide& peptide = peptides[nearestIndex(peptides, peaks.massesDa[i], &Peptide::massDa)];
            const double distance =
                std::max(smallestRelativeDistance, std::abs(std::log(peaks.massesDa[i] / peptide.massDa)));
            nearest.push_back({distance * peaks.boxPerLogMass, {m_input.query.peaks[i].peak, peptide, 1}});
        }
        std::ranges::sort(nearest, {},
                          [](const auto& entry) { return std::pair(entry.first, entry.second.peak); });

        std::size_t bestCount = 0;
        for (std::size_t count = 1; count <= nearest.size(); ++count) {
            const double epsilon = nearest[count - 1].first;
            const auto exact =
                m_input.settings.exactProbability ? allBoxesHitExactly(count, inside, epsilon) : std::nullopt;
            const double score =
                -decibansPerNat * (exact ? std::log(*exact) : logAllBoxesHit(count, inside, epsilon));
            if (score > candidate.score) {
                candidate.score = score;
                bestCount = count;
            }
        }
        for (const auto& [epsilon, match] : std::span(nearest).first(bestCount))
            candidate.matches.push_back(match);
        std::ranges::sort(candidate.matches, {}, &Match::peak);
        return candidate;
    }

    class GonnetWorker final : public Worker {
    public:
        explicit GonnetWorker(const GonnetScorer& scorer)
            : m_scorer(scorer), m_digester(scorer.m_input.space->digest()) {}

        void estimate(const SpaceBlock& block, float floor, std::vector<BlockEstimate>& estimates) override {
            // The exact probability is at least k! / k^k > exp(-k) times the approximate one.
            const double natsPerMatch = m_scorer.m_input.settings.exactProbability ? 1 : 0;

            std::vector<double> bounds(block.size);
            for (const GonnetPeaks& peaks : m_scorer.m_offsets)
                m_bounder.raise(peaks, block, natsPerMatch, bounds);
            for (std::uint32_t protein = 0; protein < block.size; ++protein) {
                if (const float bound = roundedUp(decibansPerNat * bounds[protein]); bound >= floor)
                    estimates.push_back({protein, bound});
            }
        }

        Candidate score(ProteinId protein) override {
            std::vector<Peptide> peptides = m_digester.digest(m_scorer.m_input.space->view(protein));
            std::ranges::stable_sort(peptides, {}, &Peptide::massDa);
            Candidate best;
            for (const GonnetPeaks& peaks : m_scorer.m_offsets) {
                if (Candidate candidate = m_scorer.scoreAt(peaks, peptides); candidate.score > best.score)
                    best = std::move(candidate);
            }
            best.protein = protein;
            return best;
        }

    private:
        const GonnetScorer& m_scorer;
        Digester m_digester;
        GonnetBounds m_bounder;
    };

    ScoreInput m_input;
    std::vector<GonnetPeaks> m_offsets;
};

} // namespace

ScoreInfo gonnetScore() {
    return {
        .id = "gonnet",
        .title = translate("Core", "Tolerance-free (Gonnet & Cannarozzi)"),
        .summary = translate(
            "Core",
            "How unlikely it is that k peaks lie this near the protein's n peptides. Needs no tolerance."),
        .make = makeScorerOf<GonnetScorer>,
        .mostPeaks = 20};
}

} // namespace whorl
