#pragma once

// How readily MALDI shows a peptide, as factors that multiply. "whorl-workshop detectability" fits them, and
// docs/scores.md gives the method. Raise PeptideIndex::layoutVersion with any change.

#include <array>

namespace whorl::detectability {

// Residues. Arginine holds the proton best (Krause et al. 1999), and tryptophan's signal is split among its
// oxidation products.

constexpr float withoutArginine = 0.22F;
constexpr float withHistidineOnly = 0.38F;
/// For none, one, and more of phenylalanine and tyrosine.
inline constexpr std::array byPhenyls{1.0F, 1.3F, 1.7F};
constexpr float withTryptophan = 0.45F;

// Mass: a floor, and a bell in ln of the mass.

constexpr double farMassFloor = 0.08;
constexpr double favouredDa = 1500;
constexpr double massCurvature = 3.5;

// A missed cleavage. Trypsin is slowed by acidic residues near the site, and by a second site beside it.

constexpr float missedAfterLysine = 0.12F;
constexpr float missedAfterArginine = 0.06F;
constexpr float missedElsewhere = 0.3F;
constexpr float acidBeside = 2.8F;
constexpr float siteBeside = 3.5F;
/// Either, two residues after the site.
constexpr float slowedFurther = 2.2F;
constexpr float mostMissed = 0.8F;

// The rest are not fitted.

/// For a peptide that starts or ends where the cell cuts, and one that spans such a place.
constexpr float ofMatureTerminus = 0.5F;
constexpr float ofSpannedMatureTerminus = 0.3F;
/// For a peptide within a signal or propeptide.
constexpr float ofRemovedStretch = 0.1F;

/// The odds that one site carries a variable modification.
constexpr float methionineOdds = 0.85F;
constexpr float otherResidueOdds = 0.15F;
constexpr float terminalGlutamineOdds = 0.25F;
constexpr float otherTerminusOdds = 0.6F;

/// Instruments and matrices differ, so this share of a protein's signal is spread evenly over its peptides.
constexpr float evenShare = 0.2F;

} // namespace whorl::detectability
