#pragma once

#include "chemistry/mass.h"
#include "spectrum/profile.h"

namespace whorl {

/// A peak whose top the detector cut off.
struct CutTop {
    /// From its first to its last point at the ceiling.
    MassRange mz;
    /// Midway between its flanks.
    double centreMz = 0;
    double ceiling = 0;
};

/// By ascending m/z; none if the profile, as recorded, shows no ceiling.
std::vector<CutTop> findCutTops(const Profile& profile);

/// Whether a cut top lies within `reachDa` of this m/z.
bool isNearCutTop(const std::vector<CutTop>& tops, double mz, double reachDa);

} // namespace whorl
