#include "scoring/published/alignment_null.h"

#include "base/numeric.h"
#include "chemistry/digester.h"
#include "statistics/mass_occurrence.h"

namespace whorl {
namespace {

/// The thesis's 0.1 Da, stretched like the clusters so that rounding the residues does not shift them. Very
/// wide ranges get a coarser one.
double precisionFor(const DigestSettings& digest) {
    return 0.1 * clusterSpacingDa * std::ceil(digest.rangeDa.high / 5000);
}

std::vector<std::size_t> lengthLadder() {
    std::vector<std::size_t> lengths;
    for (std::size_t length = 5; length < 50'000; length = length * 4 / 3)
        lengths.push_back(length);
    return lengths;
}

/// The cumulants of `factor` times the variable.
Cumulants scaled(const Cumulants& of, double factor) {
    const double squared = square(factor);
    return {factor * of.mean, squared * of.variance, squared * factor * of.third, square(squared) * of.fourth,
            squared * of.squaredRanges};
}

/// A slice of a peak's support, narrow enough for one score.
struct Slice {
    double massDa = 0;
    double widthDa = 0;
    double score = 0;
};

std::vector<Slice> sliceSupport(std::span<const AlignedPeak> peaks, std::size_t i, double precisionDa) {
    constexpr double fewestSlices = 6;
    const AlignedPeak& peak = peaks[i];
    const double lowDa =
        std::max(peak.massDa - peak.reachDa, i > 0 ? std::midpoint(peaks[i - 1].massDa, peak.massDa) : 0);
    const double highDa =
        std::min(peak.massDa + peak.reachDa,
                 i + 1 < peaks.size() ? std::midpoint(peak.massDa, peaks[i + 1].massDa) : 1e9);
    const double count = std::max(fewestSlices, std::round((highDa - lowDa) / precisionDa));
    std::vector<Slice> slices;
    for (int slice = 0; slice < count; ++slice) {
        const double massDa = std::lerp(lowDa, highDa, (slice + 0.5) / count);
        slices.push_back({massDa, (highDa - lowDa) / count, peak.scoreOf(massDa - peak.massDa)});
    }
    return slices;
}

} // namespace

double AlignedPeak::scoreOf(double errorDa) const {
    return sigmaDa > 0 ? matchScore * 2 * normalTail(std::abs(errorDa) / sigmaDa) : matchScore;
}

std::vector<double> robustIntensities(std::span<const double> intensities) {
    std::vector<double> scaledValues(intensities.begin(), intensities.end());
    std::vector<double> sorted = scaledValues;
    std::ranges::sort(sorted);
    const std::size_t clipped = std::max<std::size_t>(1, sorted.size() / 10);
    for (double& value : scaledValues) {
        const double low = sorted[clipped - 1];
        const double high = sorted[sorted.size() - clipped];
        value = high > low ? std::clamp((value - low) / (high - low), 0.0, 1.0) : 0.5;
    }
    return scaledValues;
}

RandomProteins::RandomProteins(const DigestSettings& digest, const PerResidue<double>& frequencies,
                               const Excess& excess)
    : m_precisionDa(precisionFor(digest)), m_terminiDa(Digester(digest).terminiDa()),
      m_lengths(lengthLadder()) {
    constexpr double bandDa = 100;
    const auto binOf = [&](double massDa) {
        return static_cast<std::size_t>(std::max(0L, std::lround((massDa - m_terminiDa) / m_precisionDa)));
    };
    const std::size_t endBin = binOf(digest.rangeDa.high);
    const OccurrenceByLength occurrence(proteinAlphabet(digest, frequencies, m_precisionDa), endBin);
    m_rates.assign(m_lengths.size(), std::vector<float>(endBin + 2));
    m_peakCounts.resize(m_lengths.size());

    for (int band = 0; digest.rangeDa.low + band * bandDa < digest.rangeDa.high; ++band) {
        const MassRange rangeDa{digest.rangeDa.low + band * bandDa,
                                std::min(digest.rangeDa.high, digest.rangeDa.low + (band + 1) * bandDa)};
        const auto modelPeptides = [&](std::size_t length) {
            double total = 0;
            for (std::size_t bin = binOf(rangeDa.low); bin < binOf(rangeDa.high); ++bin)
                total += occurrence.rate(length, bin);
            return total;
        };
        const double factor = excess ? excess(rangeDa, modelPeptides) : 1;
        for (std::size_t i = 0; i < m_lengths.size(); ++i) {
            for (std::size_t bin = binOf(rangeDa.low); bin < binOf(rangeDa.high); ++bin) {
                const double binRate = factor * occurrence.rate(m_lengths[i], bin);
                m_rates[i][bin] = static_cast<float>(binRate / m_precisionDa);
                m_peakCounts[i] += Cumulants::ofIndicator(1, -std::expm1(-binRate));
            }
        }
    }
}

double RandomProteins::rate(std::size_t lengthIndex, double massDa) const {
    return m_rates[lengthIndex]
                  [clampedIndex((massDa - m_terminiDa) / m_precisionDa + 0.5, m_rates[lengthIndex].size())];
}

AlignmentNull::AlignmentNull(const RandomProteins& proteins, std::span<const AlignedPeak> peaks,
                             double missingScore)
    : m_lengths(proteins.lengths()) {
    for (std::size_t i = 0; i < m_lengths.size(); ++i)
        m_moments.push_back(scaled(proteins.peakCount(i), missingScore));
    for (std::size_t peak = 0; peak < peaks.size(); ++peak) {
        const std::vector<Slice> slices = sliceSupport(peaks, peak, proteins.precisionDa());
        double highest = -peaks[peak].additionalScore;
        for (const Slice& slice : slices)
            highest += slice.score;
        for (std::size_t i = 0; i < m_lengths.size(); ++i) {
            // Lemma 12.4 subtracts the square of the whole sum; it must be taken peak by peak, as here.
            Cumulants matches;
            double unmatched = 1;
            for (const Slice& slice : slices) {
                const double present = 1 - std::exp(-proteins.rate(i, slice.massDa) * slice.widthDa);
                matches += Cumulants::ofIndicator(slice.score, present);
                m_moments[i].add(Cumulants::ofIndicator(missingScore, present), -1);
                m_moments[i].squaredRanges += present > 0 ? square(missingScore) : 0;
                unmatched *= 1 - present;
            }
            matches = matches.withValueInstead(peaks[peak].additionalScore, unmatched);
            matches.squaredRanges = square(highest);
            m_moments[i] += matches;
        }
    }
}

Cumulants AlignmentNull::at(std::size_t length) const {
    // The moments are nearly linear in the length (section 12.4).
    const std::size_t upper =
        std::clamp<std::size_t>(lowerIndex(m_lengths, toDouble(length)), 1, m_lengths.size() - 1);
    const double share = std::clamp((toDouble(length) - toDouble(m_lengths[upper - 1])) /
                                        toDouble(m_lengths[upper] - m_lengths[upper - 1]),
                                    0.0, 1.0);
    return Cumulants().add(m_moments[upper - 1], 1 - share).add(m_moments[upper], share);
}

} // namespace whorl
