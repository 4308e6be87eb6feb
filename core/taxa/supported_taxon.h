#pragma once

#include "index/search_space.h"
#include "result/result.h"

namespace whorl {

/// A taxon is named from this probability on.
constexpr double supportedProbability = 0.8;
/// A genus or a species must be surer, for a missing sister genus is often no different at all.
constexpr double supportedGenusProbability = 0.95;

/// Weighs every organism that has one of `relatives`, the hit's homologues and itself, against each other and
/// against the species that the database lacks. docs/taxa.md gives the model. None where the peaks support no
/// taxon.
std::optional<Placement> placeInTree(const Result& result, const Hit& hit,
                                     std::span<const ProteinId> relatives, const SearchSpace& space);

/// The same in a space of the collagen of each species. All are relatives, whether or not they made the
/// ranking.
std::optional<Placement> placeAmongSpecies(const Result& result, const Hit& hit, const SearchSpace& space);

} // namespace whorl
