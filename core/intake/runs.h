#pragma once

#include "workspace/workspace.h"

namespace whorl {

/// Gives each of the new samples its run, which can be that of an open one. docs/plates.md has the rules.
void assignRuns(std::span<Sample> added, std::span<const Sample> open);

} // namespace whorl
