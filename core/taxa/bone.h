#pragma once

#include "index/search_space.h"
#include "result/result.h"

namespace whorl {

/// Gives a collagen its placement, and the result what its markers say. All animals of the space are
/// relatives, whether or not they made the ranking.
void placeAmongAnimals(Result& result, Hit& hit, const SearchSpace& space);

} // namespace whorl
