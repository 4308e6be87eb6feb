#pragma once

#include "scoring/bayes/spectrum_evidence.h"
#include "scoring/peak_reaches.h"

namespace whorl {

/// The default score's likelihood ratio for one digest after another. It holds one thread's scratch space.
class ProteinLikelihood {
public:
    /// All three must outlive it.
    ProteinLikelihood(const ScoreInput& input, const GridLikelihood& likelihood, const PeakReaches& reaches)
        : m_input(input), m_likelihood(likelihood), m_reaches(reaches) {}

    /// FragmentEvidence's chance for a fragmented peak and a peptide, by their indices in the spectrum's
    /// whole list and among the peptides.
    using ChanceOf = std::function<double(std::uint32_t peak, std::uint32_t peptide)>;

    /// ln of the Bayes factor, averaged over the evidence's calibrations and abundances.
    double logRatio(std::span<const Peptide> peptides, const SpectrumEvidence& evidence,
                    const ChanceOf& chanceOf);
    /// ln of what the fragments of these matches add to that. Their ratios can be too large for the grid's
    /// floats, which get only a part.
    static double logRatioBeyond(std::span<const Match> matches);

    /// Sets the calibration and the matches that the last call found likeliest, for the same peptides.
    void describeFit(std::span<const Peptide> peptides, const SpectrumEvidence& evidence,
                     Candidate& candidate);

    /// How densely the last call took the peaks to lie around its peptides, where 1 is as around the
    /// database's.
    [[nodiscard]] double exposure() const { return m_exposure; }
    /// Moves some peptides onto peaks, so that masses come up as often as chance gives them times their Bayes
    /// factor. Returns the weight of the draw.
    double plantMatches(std::span<Peptide> peptides, const SpectrumEvidence& evidence, double highestLogRatio,
                        Random& random);

    /// Whether the last call put that peptide on that peak of the spectrum's whole list.
    [[nodiscard]] bool wasPlanted(std::uint32_t peak, std::uint32_t peptide) const {
        return std::ranges::find(m_planted, std::pair(peak, peptide)) != m_planted.end();
    }

private:
    void explain(std::span<const Peptide> peptides, const SpectrumEvidence& evidence);
    void weighFragments(const ChanceOf& chanceOf);
    /// Multiplies the strong peaks' plane down to each of `cuts` in turn, and notes each one's share of the
    /// factor.
    void weighCuts(const SpectrumEvidence& evidence, std::span<const StrongPeaks::Cut> cuts);
    [[nodiscard]] std::span<const Explanation> explanationsOf(std::uint32_t peak) const;

    const ScoreInput& m_input;
    const GridLikelihood& m_likelihood;
    const PeakReaches& m_reaches;

    float m_exposure = 1;
    std::vector<Explanation> m_explanations;
    std::vector<Explanation> m_unsorted;
    std::vector<std::uint32_t> m_reached;
    /// For each peak and one more, where its explanations start.
    std::vector<std::uint32_t> m_firstExplanations;
    std::vector<LikelihoodPlane> m_planes;
    LikelihoodPlane m_strongPlane;
    /// The logarithms of the Bayes factor's terms: one for each plane, and one for each cut.
    std::vector<double> m_planeTerms;
    std::vector<double> m_cutTerms;
    std::vector<double> m_runningShares;
    /// One for each explanation; empty for a spot without MS/MS.
    std::vector<std::optional<double>> m_fragmentChances;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> m_planted;
};

} // namespace whorl
