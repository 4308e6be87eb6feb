#pragma once

#include "database/space_provider.h"
#include "rescue/remedies.h"
#include "workspace/workspace.h"

namespace whorl {

/// Other settings, and what they give.
struct Rescue {
    Remedy remedy;
    /// Its first protein is identified, with expect values that allow for all the tries.
    std::shared_ptr<const Result> result;
    /// The sample's own result named that protein too, and explained much less.
    bool onlyImproves = false;
};

/// Whether its result is one that other settings could mend: that of a digest, searched in a database.
bool mayBeRescued(const Sample& sample);
/// Where nothing is identified, tries the remedies. Where a protein is, looks for one that explains much more
/// of it.
std::optional<Rescue> rescue(const Sample& sample, SpaceProvider& provider, const Job& job);

struct PlateRescue {
    Remedy remedy;
    std::size_t tried = 0;
    std::size_t rescued = 0;
};

/// Tries a few of the spots in which nothing is identified. None unless one remedy mends at least two.
std::optional<PlateRescue> rescuePlate(std::span<const Sample> samples, SpaceProvider& provider,
                                       const Job& job);

QString describeRescue(const Rescue& rescue);
QString describeRescue(const PlateRescue& rescue);

} // namespace whorl
