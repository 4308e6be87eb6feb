#pragma once

#include "result/result.h"

namespace whorl {

/// What one peak is, while one hit is looked at. Every view and report takes it from here.
struct PeakRole {
    enum class Kind : std::uint8_t { Matched, OtherComponent, Contaminant, Unmatched, NotSearched };

    Kind kind = Kind::Unmatched;
    /// The hit that explains it and how, if one does.
    const Hit* hit = nullptr;
    const Match* match = nullptr;
    const StrayPeak* stray = nullptr;
    /// Set if the match is of the second pass.
    const SecondPassMatch* secondPass = nullptr;
};

/// One for each of the result's peaks. `selected` may be null.
std::vector<PeakRole> assignPeakRoles(const Result& result, const Hit* selected);

/// The hit's own matches, those of its second pass last.
std::vector<PeakRole> matchesOf(const Hit& hit);

/// Every peptide of a hit within the searched range, by ascending mass.
std::vector<Peptide> predictedPeptides(const Result& result, const Hit& hit);

/// The peaks that `hit` probably matches and `other` does not match.
std::vector<std::uint32_t> separatingPeaks(const Hit& hit, const Hit& other);

/// The peaks that neither a component nor a stray source explains and that look like peptides, strongest
/// first.
std::vector<std::uint32_t> unexplainedPeaks(const Result& result);

/// Those of them that are no isotope of another peak. None in a spectrum that is no digest.
std::vector<std::uint32_t> peaksWorthFragmenting(const Result& result);

/// A hit, with the one that it is folded under if it is a homologue.
struct ListedHit {
    const Hit* hit = nullptr;
    const Hit* lead = nullptr;
};

/// The best `settings.top` hits and homologues in one list, with every component among them.
std::vector<ListedHit> listHits(const Result& result);

} // namespace whorl
