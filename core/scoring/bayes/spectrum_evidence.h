#pragma once

#include "base/numeric.h"
#include "scoring/bayes/abundance.h"
#include "scoring/bayes/grid_likelihood.h"
#include "scoring/bayes/mass_response.h"
#include "scoring/bayes/model.h"
#include "scoring/bayes/stray_sources.h"

namespace whorl {

/// The density per ppm, at this mass, of the peptides that chance offers. Any less, and the mean likelihood
/// ratio of a false protein would grow with every peak.
inline float backgroundPerPpm(const MassDensity& density, double massDa) {

    return std::max(density.fine(massDa), model::betweenClusters * density.mean(massDa)) *
           static_cast<float>(massDa * ppm);
}

/// What a spectrum says before any protein is looked at.
struct SpectrumEvidence {
    /// For each cell of the grid, the probability of that calibration.
    std::vector<float> calibration;
    /// The same where only the strongest peaks are trusted.
    std::vector<float> strongCalibration;
    /// For each peak, the probability that it is a peptide in its own right, and no stray source's.
    std::vector<double> freedom;
    Abundances abundances;
    MassResponse response;
    /// The running sums of the two calibrations, to draw from.
    std::vector<double> runningCalibration;
    std::vector<double> runningStrongCalibration;
};

/// Learns the calibration from where the peaks lie in the clusters of peptide masses, from earlier components
/// and from stray sources; and which peaks those sources explain.
class SpectrumReading {
public:
    SpectrumReading(const SearchSpace& space, const Query& query, const ScoreSettings& settings);

    /// By ascending peak.
    static std::vector<StrayPeak> findStrayPeaks(const SearchSpace& space, const Query& query,
                                                 const ScoreSettings& settings);

    [[nodiscard]] const GridLikelihood& likelihood() const { return m_likelihood; }
    [[nodiscard]] const SpectrumEvidence& forSample() const { return m_forSample; }
    /// Without the stray sources: a keratin must not be explained away by itself.
    [[nodiscard]] const SpectrumEvidence& forContaminants() const { return m_forContaminants; }

private:
    /// Only the calibration, the strays and the freedom of the peaks.
    struct FirstLook {};
    SpectrumReading(const SearchSpace& space, const Query& query, const ScoreSettings& settings,
                    FirstLook /*unused*/);

    GridLikelihood m_likelihood;
    SpectrumEvidence m_forSample;
    SpectrumEvidence m_forContaminants;
    std::vector<StrayPeak> m_strayPeaks;
};

} // namespace whorl
