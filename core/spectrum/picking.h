#pragma once

#include "base/job.h"
#include "spectrum/peak.h"
#include "spectrum/profile.h"

namespace whorl {

struct PickingSettings {
    /// Both windows widen by themselves where peaks are broad.
    double baselineWindowDa = 30;
    double noiseWindowDa = 100;
    /// The smoothing kernel's width as a share of the peak width; 0 for none.
    double smoothing = 0.7;
    /// m/z over peak width; 0 to learn it from the spectrum.
    double resolution = 0;

    bool operator==(const PickingSettings&) const = default;
};

struct Centroids {
    /// Every maximum that stands out of the noise at all, isotopes included.
    PeakList peaks;
    Curve baseline;
    Curve noise;
    Curve resolution;
};

/// The centre of the tallest peak in a range, for a peak that is added by hand.
double centroidWithin(const Profile& profile, MassRange mz);

Centroids pickCentroids(const Profile& profile, const PickingSettings& settings, const Job& job = {});

} // namespace whorl
