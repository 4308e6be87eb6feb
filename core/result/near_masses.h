#pragma once

#include "base/numeric.h"
#include "result/result.h"

namespace whorl {

/// The element of `offers`, which are by ascending mass, that is nearest to `massDa` and within the window;
/// or null.
template <class Offers, class MassOf>
auto nearestWithin(const Offers& offers, double massDa, double windowDa, MassOf massOf) {
    const auto* nearest = offers.empty() ? nullptr : &offers[nearestIndex(offers, massDa, massOf)];
    return nearest && std::abs(std::invoke(massOf, *nearest) - massDa) <= windowDa ? nearest : nullptr;
}

/// How many of the masses 1 to 25 clusters to either side have an offer within the window.
struct NeighbouringOffers {
    static constexpr int clustersEachSide = 25;
    static constexpr double tried = 2 * clustersEachSide;

    template <class Offers, class MassOf>
    static double count(const Offers& offers, double massDa, double windowDa, double clusterDa,
                        MassOf massOf) {
        double found = 0;
        for (int shift = -clustersEachSide; shift <= clustersEachSide; ++shift)
            found +=
                shift != 0 && nearestWithin(offers, massDa + shift * clusterDa, windowDa, massOf) ? 1 : 0;
        return found;
    }
};

constexpr double scattersPerWindow = 3;

/// How far from the hit's calibration a further peak of it could lie: three times the scatter of its probable
/// matches, and never more than the tolerance.
double precisionWindowPpm(const Result& result, const Hit& hit, double mz);

} // namespace whorl
