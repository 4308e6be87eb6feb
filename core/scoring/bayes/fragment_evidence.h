#pragma once

#include "base/random.h"
#include "fragments/fragment_search.h"

namespace whorl {

/// What the fragment spectra of one spot say of the peptides at its peaks. It looks at the fragments alone:
/// the precursor's mass is the fingerprint's evidence. Safe to share between threads.
class FragmentEvidence {
public:
    /// They must outlive it.
    explicit FragmentEvidence(std::span<const SearchedFragments> spectra);

    /// By the peak's index in the spectrum's whole list.
    [[nodiscard]] bool covers(std::uint32_t peak) const { return m_byPeak.contains(peak); }
    /// The probability that a wrong peptide fits the peak's fragments as well as this one.
    [[nodiscard]] double chanceOf(std::uint32_t peak, ProteinView protein, const Peptide& peptide,
                                  FragmentScorer::Scratch& scratch) const;
    /// Ascending. They deserve a full score whatever their fingerprint.
    [[nodiscard]] const std::vector<ProteinId>& favoured() const { return m_favoured; }

    /// How much likelier such a chance is for the true peptide than for another. Its mean over wrong peptides
    /// is 1 (Vovk & Wang 2021).
    static double ratioOf(double chance);
    /// As the true peptide has it, or as a wrong one has.
    static double drawChance(bool isTrue, Random& random);

private:
    std::multimap<std::uint32_t, const SearchedFragments*> m_byPeak;
    std::vector<ProteinId> m_favoured;
};

} // namespace whorl
