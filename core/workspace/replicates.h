#pragma once

#include "spectrum/peak_comparison.h"
#include "workspace/workspace.h"

namespace whorl {

PeakComparison comparePeaks(std::span<const Sample> samples, bool aligns);

/// Their mean, once they are aligned: a profile if all are, and else a list of the peaks that at least half
/// of them have. It is not yet processed. Throws Error, naming the spectrum, if one is no replicate of the
/// first.
Sample averageReplicates(std::span<const Sample> samples, const Job& job = {});

/// The spots of each sample name, in their order. A spot without a name stands alone.
std::vector<std::vector<Sample>> groupByName(std::span<const Sample> samples);

/// The most of them that can be aligned with the first of them. On a tie, that is the one with the most
/// peaks.
std::vector<Sample> agreeingReplicates(std::span<const Sample> replicates);

} // namespace whorl
