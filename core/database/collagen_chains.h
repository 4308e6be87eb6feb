#pragma once

#include "base/job.h"
#include "index/search_space.h"

namespace whorl {

/// One protein for each species among the searched collagens of `parts`: the mature chains of type I,
/// with stop marks between. Where no entry is of that type, the fullest chain of each gene. Empty if there
/// are none.
std::vector<ProteinRecord> joinCollagenChains(std::span<const SpacePart> parts, const Job& job);

} // namespace whorl
