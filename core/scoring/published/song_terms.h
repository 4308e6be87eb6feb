#pragma once

// The terms that several scores of Song et al. (2007) share.

#include "scoring/published/pair_scorer.h"

namespace whorl {

/// Song et al. chose the peaks by hand, and kept giant proteins out by asking for a quarter of the sequence.
/// These limits stand in for that.
constexpr double songLargestProteinKda = 100;
constexpr std::size_t songMostPeaks = 30;

/// Where along a protein its matched peptides lie, counted in fragments of a complete digest.
struct MatchPlaces {
    /// The fragments that the matched peptides start with: ascending, each once.
    std::vector<std::size_t> fragments;
    std::size_t fragmentCount = 0;
};

MatchPlaces placeMatches(const SearchSpace& space, const PairEvidence& evidence,
                         std::span<const Pair> matched);

/// Song et al.'s Eq. 7 for each peak: a logistic function of its intensity, scaled by the intensities'
/// spread.
std::vector<double> logisticIntensities(const Query& query);

} // namespace whorl
