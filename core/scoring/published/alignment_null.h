#pragma once

// The distribution of an alignment score against random proteins (Kaltenbach 2007, chapters 12 and 13).

#include "chemistry/digest_settings.h"
#include "statistics/tail_bounds.h"

#include <functional>
#include <span>
#include <vector>

namespace whorl {

/// A measured peak as a scoring scheme sees it.
struct AlignedPeak {
    double massDa = 0;
    /// Half the width of its support.
    double reachDa = 0;
    /// The score of an exact match.
    double matchScore = 1;
    /// The standard deviation of a Gaussian scheme; 0 for peak counting.
    double sigmaDa = 0;
    double additionalScore = 0;

    [[nodiscard]] double scoreOf(double errorDa) const;
};

/// Section 13.1: the weakest tenth is 0, the strongest tenth 1, and the rest lies linearly between.
std::vector<double> robustIntensities(std::span<const double> intensities);

/// How often each peptide mass occurs in random proteins of a ladder of lengths.
class RandomProteins {
public:
    /// Tells how many more peptides a search predicts around a mass than the model, which knows only complete
    /// digests and no variable modifications. It is given the model's mean for a protein of each length.
    using Excess = std::function<double(MassRange bandDa,
                                        const std::function<double(std::size_t length)>& modelPeptides)>;

    RandomProteins(const DigestSettings& digest, const PerResidue<double>& frequencies,
                   const Excess& excess = {});

    [[nodiscard]] const std::vector<std::size_t>& lengths() const { return m_lengths; }
    /// Per dalton, for the length at this index.
    [[nodiscard]] double rate(std::size_t lengthIndex, double massDa) const;
    /// Of the number of distinct masses in the range, for the length at this index.
    [[nodiscard]] const Cumulants& peakCount(std::size_t lengthIndex) const {
        return m_peakCounts[lengthIndex];
    }
    [[nodiscard]] double precisionDa() const { return m_precisionDa; }

private:
    double m_precisionDa;
    double m_terminiDa;
    std::vector<std::size_t> m_lengths;
    std::vector<std::vector<float>> m_rates;
    std::vector<Cumulants> m_peakCounts;
};

/// The moments of the many-to-one alignment score of one peak list (Lemmas 12.1 to 12.4), by protein length.
class AlignmentNull {
public:
    /// `peaks` are by ascending mass. Where supports overlap, they are cut back to the middle.
    AlignmentNull(const RandomProteins& proteins, std::span<const AlignedPeak> peaks, double missingScore);

    [[nodiscard]] Cumulants at(std::size_t length) const;

private:
    std::vector<std::size_t> m_lengths;
    std::vector<Cumulants> m_moments;
};

} // namespace whorl
