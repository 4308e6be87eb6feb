#pragma once

#include "fragments/fragment_ions.h"
#include "fragments/fragment_result.h"
#include "fragments/ladder_estimate.h"

namespace whorl {

/// Holds peptides against one fragment spectrum. Each peak is the peptide's or something else's, and the
/// likelihood ratio is averaged over the fragments' calibration and precision. Safe to share between threads.
class FragmentScorer {
public:
    struct Score {
        double nats = 0;
        /// The likeliest.
        FragmentFit fit;
    };
    struct PlacedScore {
        Score score;
        std::vector<ModifiedSite> sites;
    };
    /// One for each thread.
    struct Scratch {
        explicit Scratch(const DigestSettings& settings) : choices(settings) {}

        SiteChoices choices;
        std::vector<double> residuesDa;
        std::vector<FragmentIon> ions;
        /// A peak, its distance from an ion, and that ion's weight.
        std::vector<std::tuple<std::uint32_t, float, float>> pairs;
    };

    /// `peaks` are by ascending m/z.
    FragmentScorer(Profile peaks, double precursorMz);

    /// For a slightly lower precursor, whose random peptides have the same ions.
    [[nodiscard]] FragmentScorer withPrecursor(double mz) const;

    [[nodiscard]] const Profile& peaks() const { return m_peaks; }
    [[nodiscard]] const BondTable& bonds() const { return m_bonds; }
    [[nodiscard]] Score score(std::string_view sequence, std::span<const double> residuesDa,
                              Scratch& scratch) const;
    /// Averaged over the sites that its modifications can have.
    [[nodiscard]] PlacedScore score(ProteinView protein, const Peptide& peptide, Scratch& scratch) const;

private:
    [[nodiscard]] std::size_t binOf(double mz) const;
    /// For each class of peaks and each nominal mass, the share of a random peptide's ions there.
    [[nodiscard]] std::array<std::vector<double>, 3> chanceShares() const;

    Profile m_peaks;
    double m_precursorMz;
    /// For each peak, the odds that it is the peptide's over the density of a random peptide's ions there.
    std::vector<double> m_gains;
    /// By its intensity: 0 for the strongest.
    std::vector<std::uint8_t> m_classes;
    double m_logUnseen = 0;
    /// For each peak, about what a y ion there adds to a score.
    std::vector<double> m_natsOfPeaks;
    BondTable m_bonds;
    /// For each nominal mass, the first peak that an ion there could be.
    std::vector<std::uint16_t> m_firstPeaks;
};

} // namespace whorl
