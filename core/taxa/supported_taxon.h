#pragma once

#include "index/search_space.h"
#include "result/result.h"

namespace whorl {

/// Gives the hit its placement, where the peaks support a taxon. `relatives` are itself and its homologues.
void placeInTree(const Result& result, Hit& hit, std::span<const ProteinId> relatives,
                 const SearchSpace& space);
/// A shorter sequence than this share of the usual one is a fragment, whose missing peaks say nothing.
constexpr double leastCompleteness = 0.8;
std::size_t knownResiduesOf(std::string_view sequence);

} // namespace whorl
