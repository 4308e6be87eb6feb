#pragma once

#include "spectrum/envelope_fit.h"
#include "spectrum/peak.h"

namespace whorl {

/// The singly charged envelopes in a ladder: peaks that follow each other a dalton apart. Rungs before and
/// after the ladder stand for peaks too faint to have been picked.
class LadderFit {
public:
    LadderFit(PeakList ladder, double noise, bool allowUnseenStart);
    /// The envelopes point at its shapes.
    LadderFit(const LadderFit&) = delete;
    LadderFit& operator=(const LadderFit&) = delete;

    [[nodiscard]] const std::vector<Envelope>& envelopes() const { return m_envelopes; }
    [[nodiscard]] std::size_t rungOf(std::size_t step) const { return m_lead + step; }
    [[nodiscard]] double explainedAt(std::size_t rung) const { return totalHeightAt(m_envelopes, rung); }
    [[nodiscard]] bool startsEnvelope(std::size_t rung) const;
    [[nodiscard]] double monoisotopicMz(const Envelope& envelope) const;
    [[nodiscard]] bool isSaturated(const Envelope& envelope) const;

private:
    void allowForSulphur(std::span<const Rung> rungs, std::vector<Envelope> candidates);

    PeakList m_ladder;
    double m_faintest;
    std::vector<double> m_shape;
    std::size_t m_lead = 0;
    std::vector<std::vector<double>> m_sulphurShapes;
    std::vector<Envelope> m_envelopes;
};

} // namespace whorl
