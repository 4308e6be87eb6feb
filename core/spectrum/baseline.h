#pragma once

#include "spectrum/profile.h"

#include <functional>

namespace whorl {

/// The width of a window at an m/z, in daltons.
using WindowDa = std::function<double(double mz)>;

/// The running median, which runs through the middle of the noise and ignores peaks.
Curve estimateBaseline(const Profile& profile, const WindowDa& window);

Profile subtract(Profile profile, const Curve& baseline);

/// The local standard deviation of a profile without baseline, from its median absolute value. Always
/// positive, also where most points are 0.
Curve estimatePointNoise(const Profile& profile, const WindowDa& window);

/// The typical height of the tallest bump in each `cell`. Unlike the point noise it sees chemical noise, the
/// small real peak at every dalton.
Curve estimateBumpNoise(const Profile& smoothed, const WindowDa& window, const WindowDa& cell);

} // namespace whorl
