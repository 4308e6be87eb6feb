#include "taxa/collagen_hint.h"

#include "chemistry/collagen.h"
#include "chemistry/isotopes.h"
#include "result/near_masses.h"

namespace whorl {
namespace {

constexpr double markerWindowPpm = 40;
constexpr double fewestMarkers = 5;
/// For each of the calibrations that are tried.
constexpr double markerChance = 1e-4;

} // namespace

bool looksLikeCollagen(const Result& result) {
    static const std::vector<double> markersDa = collagenMarkersDa();
    std::vector<double> massesDa;
    for (const std::uint32_t peak : result.searched)
        massesDa.push_back(
            convertMass(result.neutralMassDa(peak), result.settings.massType, MassType::Monoisotopic));
    const auto steps =
        static_cast<int>(std::max(result.settings.scoring.driftPpm, 100.0) / markerWindowPpm * 2);
    for (int step = -steps; step <= steps; ++step) {
        const auto windowOf = [](double massDa) { return markerWindowPpm * ppm * massDa; };
        const auto shifted = [&](double massDa) { return massDa + step * windowOf(massDa) / 2; };
        const auto found = toDouble(std::ranges::count_if(markersDa, [&](double markerDa) {
            return nearestWithin(massesDa, shifted(markerDa), windowOf(markerDa), std::identity{}) != nullptr;
        }));
        if (found < fewestMarkers)
            continue;
        double expected = 0.1;
        for (const double markerDa : markersDa)
            expected += NeighbouringOffers::count(massesDa, shifted(markerDa), windowOf(markerDa),
                                                  clusterSpacingDa, std::identity{}) /
                        NeighbouringOffers::tried;
        // Chernoff's bound on the tail of a Poisson distribution.
        if (found > expected &&
            found - expected - found * std::log(found / expected) < std::log(markerChance))
            return true;
    }
    return false;
}

} // namespace whorl
