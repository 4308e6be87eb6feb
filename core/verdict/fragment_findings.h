#pragma once

#include "fragments/fragment_search.h"
#include "result/result.h"

namespace whorl {

FragmentSettings fragmentSettingsOf(const SearchSettings& settings);

/// Gives the result its fragment spectra, each also with the peptide that an identified protein has at its
/// peak.
void addFragments(Result& result, std::span<const SearchedFragments> searched, const SearchSpace& space);

/// A sure peptide that none of the spot's proteins has.
struct ForeignPeptide {
    const FragmentResult* spectrum = nullptr;
    const PeptideHit* peptide = nullptr;
    /// The identified protein that has another peptide of this mass; null if none has.
    const Hit* contradicted = nullptr;
};

/// The most significant first, without those of contaminants unless they contradict.
std::vector<ForeignPeptide> foreignPeptidesOf(const Result& result, double largestExpect);

/// Whether the spot has a fingerprint, and that shows nothing of the hit but the peaks that were fragmented.
bool restsOnFragmentsAlone(const Result& result, const Hit& hit);

/// The entry among a spectrum's hits for the peptide that `hit` has at its peak; null if there is none.
const PeptideHit* peptideOf(const Hit& hit, const FragmentResult& spectrum);

} // namespace whorl
