#pragma once

#include "base/numeric.h"
#include "scoring/grid_likelihood.h"
#include "scoring/stray_sources.h"

namespace whorl {

/// The density per ppm, at this mass, of peaks that are not the protein's.
inline float backgroundPerPpm(const MassDensity& density, double massDa) {
    constexpr float nonPeptideShare = 0.15F;
    return ((1 - nonPeptideShare) * density.fine(massDa) + nonPeptideShare * density.mean(massDa)) *
           static_cast<float>(massDa * ppm);
}

/// What a spectrum says before any protein is looked at.
struct SpectrumEvidence {
    /// For each cell of the grid, the probability of that calibration.
    std::vector<float> calibration;
    /// For each peak, how much more likely than the average one it is the sample's.
    std::vector<float> tilt;
    /// For each peak, how far to distrust the peptides' detectabilities: weak peaks are often unlikely
    /// peptides.
    std::vector<float> evenness;
    /// The number of peaks that look like peptides and that no stray source explains.
    double freePeaks = 0;
};

/// Learns the calibration from where the peaks lie in the clusters of peptide masses, from earlier components
/// and from stray sources; and which peaks those sources explain.
class SpectrumReading {
public:
    SpectrumReading(const SearchSpace& space, const Query& query, const ScoreSettings& settings);

    [[nodiscard]] const GridLikelihood& likelihood() const { return m_likelihood; }
    [[nodiscard]] const SpectrumEvidence& forSample() const { return m_forSample; }
    /// Without the stray sources: a keratin must not be explained away by itself.
    [[nodiscard]] const SpectrumEvidence& forContaminants() const { return m_forContaminants; }
    [[nodiscard]] const std::vector<StrayPeak>& strayPeaks() const { return m_strayPeaks; }

private:
    GridLikelihood m_likelihood;
    SpectrumEvidence m_forSample;
    SpectrumEvidence m_forContaminants;
    std::vector<StrayPeak> m_strayPeaks;
};

} // namespace whorl
