#include "scoring/bayes/satellites.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"
#include "chemistry/residues.h"
#include "scoring/bayes/abundance.h"
#include "scoring/bayes/model.h"

namespace whorl {
namespace {

std::vector<double> satelliteShiftsDa(const DigestSettings& digest) {
    std::vector<double> shifts;
    for (const std::string_view change : model::satelliteChanges)
        shifts.push_back(knownMass(change).in(digest.massType));
    for (const Modification& variable : digest.allVariable())
        shifts.push_back(std::abs(variable.delta.in(digest.massType)));
    // Two cleavage sites side by side give a peptide with and without one more residue.
    for (const char residue : standardResidues) {
        if (digest.missedCleavages > 0 && digest.enzyme.cutsBefore(std::string{'A', residue, residue}, 2))
            shifts.push_back(residueMass(residue).value_or(Mass{}).in(digest.massType));
    }
    std::ranges::sort(shifts);
    const auto isSame = [](double a, double b) { return b - a < model::sameShiftDa; };
    shifts.erase(std::unique(shifts.begin(), shifts.end(), isSame), shifts.end());
    return shifts;
}

/// Two peaks about one shift apart.
struct PeakPair {
    std::size_t weaker = 0;
    /// The density of their distance if one is the other's satellite, per dalton.
    double density = 0;
};

std::vector<PeakPair> findPairs(std::span<const QueryPeak> peaks, double shiftDa,
                                const Tolerance& tolerance) {
    std::vector<PeakPair> pairs;
    std::size_t first = 0;
    for (std::size_t low = 0; low < peaks.size(); ++low) {
        const double expectedDa = peaks[low].massDa + shiftDa;
        const double sdDa = model::distanceScatter * tolerance.daAt(expectedDa);
        while (first < peaks.size() &&
               (first <= low || peaks[first].massDa < expectedDa - model::pairReachSd * sdDa))
            ++first;
        for (std::size_t high = first;
             high < peaks.size() && peaks[high].massDa < expectedDa + model::pairReachSd * sdDa; ++high) {

            const double errorDa = peaks[high].massDa - expectedDa;
            pairs.push_back(
                {peaks[high].intensity > peaks[low].intensity ? low : high,
                 std::lerp(normalDensity(errorDa, model::narrowDistance * sdDa),
                           normalDensity(errorDa, model::wideDistance * sdDa), model::wideDistanceShare)});
        }
    }
    return pairs;
}

/// Per dalton, at each peak: half by the peaks nearby and half by the database, packed into clusters.
std::vector<double> densityOfUnrelated(std::span<const QueryPeak> peaks, const MassDensity& density,
                                       const Tolerance& tolerance) {
    constexpr double reachDa = model::neighbourhoodDa;
    std::vector<double> densities;
    for (const QueryPeak& peak : peaks) {
        const double near = toDouble(lowerIndex(peaks, peak.massDa + reachDa, &QueryPeak::massDa) -
                                     lowerIndex(peaks, peak.massDa - reachDa, &QueryPeak::massDa));
        const double perCluster =
            std::midpoint(near / (2 * reachDa), toDouble(peaks.size()) * density.mean(peak.massDa));
        const double clusterSdDa = std::hypot(model::clusterSdDa + model::clusterSdPpm * ppm * peak.massDa,
                                              model::distanceScatter * tolerance.daAt(peak.massDa));
        densities.push_back(perCluster * std::max(1.0, normalDensity(0, std::numbers::sqrt2 * clusterSdDa)));
    }
    return densities;
}

} // namespace

std::vector<double> independenceOfPeaks(const Query& query, const DigestSettings& digest,
                                        const MassDensity& density, const Tolerance& tolerance) {
    const std::vector<QueryPeak>& peaks = query.peaks;
    const std::vector<double> unrelated = densityOfUnrelated(peaks, density, tolerance);
    struct Kind {
        std::vector<PeakPair> pairs;
        /// Satellites for each peak.
        double rate = 0;
    };
    std::vector<Kind> kinds;
    for (const double shiftDa : satelliteShiftsDa(digest))
        kinds.push_back({findPairs(peaks, shiftDa, tolerance), model::usualSatelliteRate});
    // Expectation-maximisation.
    std::vector<double> total;
    for (int pass = 0; pass < model::satellitePasses; ++pass) {
        total = unrelated;
        for (const Kind& kind : kinds) {
            for (const PeakPair& pair : kind.pairs)
                total[pair.weaker] += kind.rate * pair.density;
        }
        for (Kind& kind : kinds) {
            double satellites = model::usualSatelliteRate * model::satellitePriorPeaks;
            for (const PeakPair& pair : kind.pairs)
                satellites += kind.rate * pair.density / total[pair.weaker];
            kind.rate = satellites / (toDouble(peaks.size()) + model::satellitePriorPeaks);
        }
    }
    std::ranges::transform(unrelated, total, total.begin(), std::divides{});
    return total;
}

void discountCloseNeighbours(std::span<const QueryPeak> peaks, const Tolerance& tolerance,
                             std::span<double> likeness) {
    std::vector<bool> stands(peaks.size());
    std::vector<std::size_t> order = strongestFirst(peaks);
    std::ranges::stable_partition(order,
                                  [&](std::size_t peak) { return peaks[peak].flag == PeakFlag::None; });
    for (const std::size_t peak : order) {
        const double massDa = peaks[peak].massDa;
        const double reachDa = model::shadowTolerances * tolerance.daAt(massDa);
        bool isShadowed = false;
        for (std::size_t other = lowerIndex(peaks, massDa - reachDa, &QueryPeak::massDa);
             other < peaks.size() && peaks[other].massDa <= massDa + reachDa; ++other)
            isShadowed = isShadowed || stands[other];
        stands[peak] = !isShadowed;
        likeness[peak] *= isShadowed ? model::shadowedFreedom : 1;
    }
}

} // namespace whorl
