#pragma once

#include "spectrum/profile.h"

#include <vector>

namespace whorl {

/// Smooths with a near-Gaussian whose standard deviation, in daltons, is given for each point. The time does
/// not depend on that width, and the points need not be evenly spaced.
Profile smooth(Profile profile, const std::vector<double>& sigmaDa);

} // namespace whorl
