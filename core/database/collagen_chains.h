#pragma once

#include "base/job.h"
#include "index/search_space.h"

namespace whorl {

/// One protein for each species among the searched collagens of `parts`: the mature chains, the fullest of
/// each gene, with stop marks between. Empty if there are none.
std::vector<ProteinRecord> joinCollagenChains(std::span<const SpacePart> parts, const Job& job);

} // namespace whorl
