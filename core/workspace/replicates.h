#pragma once

#include "spectrum/peak_comparison.h"
#include "workspace/workspace.h"

namespace whorl {

PeakComparison comparePeaks(std::span<const Sample> samples, bool aligns);

/// Their mean, once they are aligned: a profile if all are, and else a list of the peaks that at least half
/// of them have. It is not yet processed. Throws Error, naming the spectrum, if one is no replicate of the
/// first.
Sample averageReplicates(std::span<const Sample> samples, const Job& job = {});

} // namespace whorl
