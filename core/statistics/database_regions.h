#pragma once

// What the model of Eriksson & Fenyö (2002) needs to know of a database.

#include "chemistry/tolerance.h"
#include "index/search_space.h"
#include "statistics/random_matching.h"

namespace whorl {

/// Whole daltons that split the indexed range into `regions` parts with equally many peptides, as the paper's
/// are. Both ends are included.
std::vector<int> equalShareBounds(const SearchSpace& space, int regions);

/// Each region's share, and its delta by the procedure of the paper's appendix.
std::vector<MassRegion> measureRegions(const SearchSpace& space, std::span<const int> boundsDa,
                                       const Tolerance& tolerance);

/// The searched proteins by their number of peptides.
std::vector<ProteinClass> classifyProteins(const SearchSpace& space);

/// Merges classes within 2% of each other, which bounds their number whatever the database.
std::vector<ProteinClass> mergeSimilar(std::span<const ProteinClass> classes);

} // namespace whorl
