#pragma once

#include "chemistry/detectability.h"
#include "chemistry/digester.h"
#include "index/search_space.h"
#include "result/result.h"

namespace whorl {

/// The peaks that one identified protein can have given, at its own calibration and precision. It weighs that
/// protein's relatives on equal terms: only the peaks that they explain tell them apart, and not their sizes.
class PeakOdds {
public:
    /// For each of peaks(), how much likelier its mass is under a sequence than by chance.
    using Gains = std::vector<double>;

    PeakOdds(const Result& result, const Hit& hit, const SearchSpace& space);

    /// Indices into the result's peaks.
    [[nodiscard]] const std::vector<std::uint32_t>& peaks() const { return m_peaks; }
    /// Their neutral masses, with the fitted error removed.
    [[nodiscard]] const std::vector<double>& massesDa() const { return m_massesDa; }
    [[nodiscard]] double scatterPpm() const { return m_scatterPpm; }
    /// Adds what one peptide of `sequence` explains. Its mass can be uncertain by `massSdDa`.
    void addGains(const Peptide& peptide, std::string_view sequence, Gains& gains, double massSdDa = 0) const;
    /// `peptides`, if given, gets the stretch that explains each peak best.
    Gains gainsOf(ProteinView protein, std::vector<Stretch>* peptides = nullptr);
    [[nodiscard]] double logRatioAt(std::size_t peak, double gain) const {
        return std::log1p(m_shares[peak] * (gain - 1));
    }
    [[nodiscard]] double logRatio(const Gains& gains) const;

private:
    void fitErrors(const Result& result, const Hit& hit);
    void fitShares(const Result& result, const Hit& hit);

    const SearchSpace& m_space;
    Digester m_digester;
    detectability::Shares m_signal;
    std::vector<std::uint32_t> m_peaks;
    /// With the fitted error removed; ascending, but for near ties.
    std::vector<double> m_massesDa;
    /// For each whole dalton, the first of those that is no lower.
    std::vector<std::size_t> m_firstAtDalton;
    /// For each peak, by its intensity, the probability that it is the protein's.
    std::vector<double> m_shares;
    /// For each peak, the sequence that MS/MS leaves no doubt of; else empty.
    std::vector<std::string_view> m_sequenced;
    double m_scatterPpm = 0;
};

} // namespace whorl
