#pragma once

#include "spectrum/saturation.h"

namespace whorl {

/// Resolving power, m/z over the full width at half height of one isotope, learned from the strongest peaks
/// of a profile without baseline.
Curve estimateResolution(const Profile& profile, const Curve& pointNoise, const std::vector<CutTop>& cutTops);

/// The full width at half height of the Gaussian that best fits the peak whose top is point `apex`.
double fitPeakWidthDa(const Profile& profile, std::size_t apex);

} // namespace whorl
