#include "scoring/published/pair_scorer.h"

#include "base/numeric.h"
#include "chemistry/digester.h"
#include "scoring/peak_reaches.h"

namespace whorl {
namespace {

/// An index entry near a peak, in a quarter of a Pair's size: sorting these is most of the work.
struct Posting {
    IndexEntry entry;
    std::uint16_t peak = 0;
    std::uint16_t dalton = 0;
};

class PairWorker final : public Scorer::Worker {
public:
    explicit PairWorker(const PairScorer& scorer) : m_scorer(scorer), m_input(scorer.input()) {
        const double driftPpm = std::abs(scorer.offsetsPpm().back());
        for (const QueryPeak& peak : m_input.query.peaks) {
            const double toleranceDa = m_input.settings.tolerance.daAt(peak.massDa);
            m_reaches.append({peak.massDa / (1 + driftPpm * ppm) - toleranceDa,
                              peak.massDa / (1 - driftPpm * ppm) + toleranceDa});
        }
    }

    void estimate(const SpaceBlock& block, float floor, std::vector<BlockEstimate>& estimates) override {
        std::vector<std::uint32_t> next(block.size + 1);
        m_found.clear();
        for (std::size_t peak = 0; peak < m_reaches.size(); ++peak) {
            block.index.forRuns(m_reaches.of(peak), [&](int dalton, std::span<const IndexEntry> run) {
                std::size_t at = m_found.size();
                m_found.resize(at + run.size());
                for (const IndexEntry entry : run) {
                    m_found[at++] = {entry, static_cast<std::uint16_t>(peak),
                                     static_cast<std::uint16_t>(dalton)};
                    ++next[entry.protein() + 1];
                }
            });
        }
        std::partial_sum(next.begin(), next.end(), next.begin());
        m_byProtein.resize(m_found.size());
        for (const Posting posting : m_found)
            m_byProtein[next[posting.entry.protein()]++] = posting;

        std::vector<Pair> reached;
        for (std::uint32_t protein = 0, begin = 0; protein < block.size; begin = next[protein++]) {
            if (begin == next[protein])
                continue;
            reached.resize(next[protein] - begin);
            for (std::size_t i = 0; i < reached.size(); ++i) {
                const Posting posting = m_byProtein[begin + i];
                reached[i].peak = posting.peak;
                reached[i].massDa = posting.dalton + posting.entry.fractionDa();
                reached[i].hasMissedCleavage = posting.entry.hasMissedCleavage();
            }
            const double bound = bestOffset(block.idOf(protein), reached, nullptr).second;
            if (bound >= floor)
                estimates.push_back({protein, roundedUp(bound)});
        }
    }

    Candidate score(ProteinId protein) override {
        if (!m_digester)
            m_digester.emplace(m_input.space->digest());
        const std::vector<Peptide>& digest = m_digester->digest(m_input.space->view(protein));
        std::vector<Pair> reached;
        for (std::uint32_t i = 0; i < digest.size(); ++i) {
            const double massDa = digest[i].massDa;
            m_reaches.forEachPeakAt(massDa, [&](std::uint32_t peak) {
                reached.push_back({peak, i, massDa, 0, digest[i].missedCleavages > 0});
            });
        }
        std::ranges::sort(reached, {},
                          [](const Pair& pair) { return std::tuple(pair.peak, pair.massDa, pair.peptide); });

        const auto [offsetPpm, best] = bestOffset(protein, reached, &digest);
        Candidate candidate{protein, best, {offsetPpm, 0}, {}};
        if (best > noScore) {
            keepWithinTolerance(reached, offsetPpm, 0);
            for (const Pair& pair : m_scorer.matched({protein, m_within, &digest}))
                candidate.matches.push_back({m_input.query.peaks[pair.peak].peak, digest[pair.peptide], 1});
        }
        return candidate;
    }

private:
    void keepWithinTolerance(std::span<const Pair> reached, double offsetPpm, double slackDa) {
        const double correction = 1 / (1 + offsetPpm * ppm);
        m_within.clear();
        for (const Pair& pair : reached) {
            const double measuredDa = m_input.query.peaks[pair.peak].massDa;
            const double errorDa = measuredDa * correction - pair.massDa;
            const double distanceDa = std::max(0.0, std::abs(errorDa) - slackDa);
            if (distanceDa <= m_input.settings.tolerance.daAt(measuredDa)) {
                // Member by member: a whole copy would wait for the stores that made it.
                Pair& kept = m_within.emplace_back();
                kept.peak = pair.peak;
                kept.peptide = pair.peptide;
                kept.massDa = pair.massDa;
                kept.errorDa = std::copysign(distanceDa, errorDa);
                kept.hasMissedCleavage = pair.hasMissedCleavage;
            }
        }
    }

    /// The offset in ppm, and the score there.
    std::pair<double, double> bestOffset(ProteinId protein, std::span<const Pair> reached,
                                         const std::vector<Peptide>* digest) {
        std::pair best{0.0, noScore};
        for (const double offsetPpm : m_scorer.offsetsPpm()) {
            keepWithinTolerance(reached, offsetPpm, digest ? 0 : 1.001 * IndexEntry::roundingDa);
            const double score = m_within.empty() ? noScore : m_scorer.score({protein, m_within, digest});
            if (score > best.second)
                best = {offsetPpm, score};
        }
        return best;
    }

    const PairScorer& m_scorer;
    const ScoreInput& m_input;
    /// At any offset.
    PeakReaches m_reaches;
    std::optional<Digester> m_digester;
    std::vector<Pair> m_within;
    std::vector<Posting> m_found;
    std::vector<Posting> m_byProtein;
};

} // namespace

std::vector<double> driftOffsetsPpm(const ScoreSettings& settings) {
    constexpr double mostEachSide = 25;
    const double steps = std::min(
        mostEachSide, std::ceil(2 * settings.driftPpm / settings.tolerance.ppmAt(Calibration::pivotMz)));
    std::vector<double> offsets{0};
    for (int step = 1; step <= steps; ++step)
        offsets.insert(offsets.end(), {step * settings.driftPpm / steps, -step * settings.driftPpm / steps});
    return offsets;
}

std::unique_ptr<Scorer::Worker> PairScorer::makeWorker() const {
    return std::make_unique<PairWorker>(*this);
}

std::vector<Pair> PairScorer::matched(const PairEvidence& evidence) const {
    std::vector<Pair> nearest;
    evidence.forEachPeak([&](std::span<const Pair> pairs) {
        nearest.push_back(
            std::ranges::min(pairs, {}, [](const Pair& pair) { return std::abs(pair.errorDa); }));
    });
    return nearest;
}

} // namespace whorl
