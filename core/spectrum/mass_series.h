#pragma once

#include <span>
#include <vector>

namespace whorl {

/// The peaks that are members of a known series of masses, such as matrix clusters.
struct SeriesFit {
    struct Sighting {
        std::size_t peak = 0;
        std::size_t member = 0;
    };

    /// The error that they share, measured minus true.
    double offsetPpm = 0;
    /// By ascending peak.
    std::vector<Sighting> sightings;
    /// That any offset lets so many fit. It is measured on the same peaks moved by whole daltons.
    double chance = 1;
};

/// Both lists ascend. The offset is within `reachPpm`, and each member within `windowPpm` of it.
SeriesFit fitSeries(std::span<const double> peaksMz, std::span<const double> membersMz, double windowPpm,
                    double reachPpm);

} // namespace whorl
