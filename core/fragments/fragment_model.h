#pragma once

#include <array>
#include <cstddef>

namespace whorl::fragment_model {

/// The numbers of the MS/MS score that were chosen by looking at spectra; docs/fragments.md says at which.
/// Chance is measured with the same model, so they decide mainly how much is found. Only `tailSteepening`
/// bears on expect values directly.

// How often each ion shows, against a y ion. A basic residue keeps the proton on its side.
constexpr float firstYOfArginine = 3;
constexpr float firstYOfLysine = 0.2F;
constexpr float yLessAmmoniaWithArginine = 0.22F;
constexpr float otherLoss = 0.03F;
constexpr float bIon = 0.4F;
constexpr float bWithBasicResidue = 1.3F;
constexpr float firstB = 0.03F;
constexpr float aIon = 0.07F;
constexpr float aWithBasicResidue = 0.17F;
constexpr float secondA = 0.3F;
/// The peptide less its last residue, by rearrangement.
constexpr float lastBWithWater = 0.9F;
constexpr float internalIon = 0.05F;
constexpr float internalFromProline = 9;
constexpr float internalWithHistidine = 3;
constexpr float internalLessCarbonyl = 0.1F;
constexpr std::size_t longestInternal = 5;

// How readily a bond breaks.
/// At the ends of the chain, against its middle.
constexpr float atEnds = 0.5F;
/// With no proton to spare beside an arginine, an acidic side chain has to cleave the chain.
constexpr float afterAcidWithArginine = 2.5F;
constexpr float afterAcid = 1.4F;
constexpr float beforeProline = 2.9F;
constexpr float afterProline = 0.3F;
constexpr float afterGlycine = 0.7F;

// The peaks.
/// This share of the strongest peaks is the peptide's, and half of it at that rank.
constexpr double strongestShare = 0.65;
constexpr double shareHalvingRank = 28;
/// Noise comes in crowds: the share halves for a peak with so many stronger ones within that distance.
constexpr double shareHalvingNeighbours = 2;
constexpr double neighbourhoodDa = 50;
/// Below this mass the matrix and the ions of any peptide abound.
constexpr double lowMassDa = 150;
constexpr double lowMassShare = 0.35;
/// The strongest peaks come from the readiest ions, and weak peaks from any. The ranks that part the three
/// classes.
inline constexpr std::array<std::size_t, 2> classRanks{6, 25};
/// From a tuned reflector's to those of LIFT and post-source decay.
inline constexpr std::array scattersDa{0.015, 0.035, 0.08, 0.18};
/// How wide the masses of one nominal dalton lie.
constexpr double clusterWidthDa = 0.125;
constexpr double clusterWidthPerDa = 1.5e-4;

/// The precursor's error, as a mixture of scatters about 0 and of a flat rest.
inline constexpr std::array precursorScattersPpm{4.0, 12.0, 35.0, 100.0};
inline constexpr std::array precursorScatterShares{0.25, 0.25, 0.2, 0.15};

/// How far the tail of the scores of chance has gone, beyond the best decoys, from their slope to the slope 1
/// of independent ions.
constexpr double tailSteepening = 0.3;

/// About one precursor in 20 is set on the second isotope. A spectrum with a better peptide is not tried so.
constexpr double priceOfIsotopeError = 20;
constexpr double expectWithoutSecondTry = 1e-4;

} // namespace whorl::fragment_model
