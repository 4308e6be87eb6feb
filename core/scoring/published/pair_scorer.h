#pragma once

#include "scoring/scorer.h"

namespace whorl {

/// A peak, and a peptide within the tolerance of it.
struct Pair {
    /// The index in the query.
    std::uint32_t peak = 0;
    /// The index in the protein's digest. Unknown, and 0, in a bound.
    std::uint32_t peptide = 0;
    double massDa = 0;
    /// Measured minus exact, with the drift removed. In a bound, the smallest that it can be.
    double errorDa = 0;
    bool hasMissedCleavage = false;
};

struct PairEvidence {
    ProteinId protein;
    /// By peak, and then by mass. Never empty.
    std::span<const Pair> pairs;
    /// Null where only the index was read. The score must then be at least what the digest would give, even
    /// if some of the pairs turn out to lie just outside the tolerance.
    const std::vector<Peptide>* digest = nullptr;

    [[nodiscard]] bool isBound() const { return digest == nullptr; }

    /// Calls `visit(pairs)` with the pairs of each peak in turn.
    template <class Visit>
    void forEachPeak(Visit visit) const {
        for (std::span<const Pair> rest = pairs; !rest.empty();) {
            std::size_t count = 1;
            while (count < rest.size() && rest[count].peak == rest[0].peak)
                ++count;
            visit(rest.first(count));
            rest = rest.subspan(count);
        }
    }
};

/// The offsets at which a score without a model of the calibration is tried, nearest to 0 first.
std::vector<double> driftOffsetsPpm(const ScoreSettings& settings);

/// The base of the scores that look only at the peptides within the tolerance of a peak. It finds those
/// pairs, in the index or in a digest, and keeps the best offset.
class PairScorer : public Scorer {
public:
    explicit PairScorer(ScoreInput input)
        : m_input(std::move(input)), m_offsetsPpm(driftOffsetsPpm(m_input.settings)) {}

    [[nodiscard]] Traits traits() const override { return {}; }
    [[nodiscard]] std::unique_ptr<Worker> makeWorker() const override;

    [[nodiscard]] virtual double score(const PairEvidence& evidence) const = 0;
    /// The pairs to show as matches: unless overridden, the nearest peptide of each peak.
    [[nodiscard]] virtual std::vector<Pair> matched(const PairEvidence& evidence) const;

    [[nodiscard]] const ScoreInput& input() const { return m_input; }
    [[nodiscard]] const std::vector<double>& offsetsPpm() const { return m_offsetsPpm; }

protected:
    [[nodiscard]] ScoreInput shiftedInput(double shiftDa) const {
        return {m_input.space, m_input.query.shifted(shiftDa), m_input.settings};
    }

private:
    ScoreInput m_input;
    std::vector<double> m_offsetsPpm;
};

/// Gives a score that is made from its input alone the way to make its decoys.
template <class Score>
class ShiftablePairScorer : public PairScorer {
public:
    using PairScorer::PairScorer;

    [[nodiscard]] std::unique_ptr<Scorer> shifted(double shiftDa) const override {
        return std::make_unique<Score>(shiftedInput(shiftDa));
    }
};

} // namespace whorl
