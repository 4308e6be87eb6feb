#include "spectrum/mass_series.h"

#include "base/numeric.h"
#include "chemistry/mass.h"
#include "chemistry/tolerance.h"

namespace whorl {
namespace {

/// Chernoff's bound on the binomial tail.
double chanceOfSoMany(double found, double tried, double chanceOfOne) {
    const double share = found / tried;
    if (share <= chanceOfOne)
        return 1;
    const double ofMissed = found < tried ? (tried - found) * std::log((1 - share) / (1 - chanceOfOne)) : 0;
    return std::exp(-found * std::log(share / chanceOfOne) - ofMissed);
}

/// The middle of the densest window of errors.
double commonOffsetPpm(std::span<const double> peaksMz, std::span<const double> membersMz, double windowPpm,
                       double reachPpm) {
    std::vector<double> errors;
    for (const double mz : peaksMz) {
        for (std::size_t i = lowerIndex(membersMz, mz * (1 - reachPpm * ppm));
             i < membersMz.size() && membersMz[i] <= mz * (1 + reachPpm * ppm); ++i)
            errors.push_back(errorPpm(mz, membersMz[i]));
    }
    std::ranges::sort(errors);
    std::span<const double> best;
    for (std::size_t first = 0, end = 0; first < errors.size(); ++first) {
        while (end < errors.size() && errors[end] <= errors[first] + 2 * windowPpm)
            ++end;
        best = end - first > best.size() ? std::span(errors).subspan(first, end - first) : best;
    }
    return best.empty() ? 0 : best[best.size() / 2];
}

} // namespace

SeriesFit fitSeries(std::span<const double> peaksMz, std::span<const double> membersMz, double windowPpm,
                    double reachPpm) {
    constexpr int shiftsEachSide = 25;
    SeriesFit fit{commonOffsetPpm(peaksMz, membersMz, windowPpm, reachPpm)};
    double byChance = 0;
    for (std::size_t peak = 0; peak < peaksMz.size() && !membersMz.empty(); ++peak) {
        const double mz = peaksMz[peak] / (1 + fit.offsetPpm * ppm);
        const double windowDa = windowPpm * ppm * mz;
        if (const std::size_t nearest = nearestIndex(membersMz, mz);
            std::abs(membersMz[nearest] - mz) <= windowDa)
            fit.sightings.push_back({peak, nearest});
        double neighbours = 0.25;
        for (std::size_t i = lowerIndex(membersMz, mz - shiftsEachSide);
             i < membersMz.size() && membersMz[i] <= mz + shiftsEachSide; ++i)
            neighbours += std::abs(membersMz[i] - mz) > windowDa &&
                                  std::abs(std::remainder(membersMz[i] - mz, clusterSpacingDa)) <= windowDa
                              ? 1
                              : 0;
        byChance += std::min(1.0, neighbours / (2 * shiftsEachSide));
    }
    if (!fit.sightings.empty()) {
        const double peaks = toDouble(peaksMz.size());
        fit.chance =
            std::min(1.0, (1 + 2 * reachPpm / windowPpm) *
                              chanceOfSoMany(toDouble(fit.sightings.size()), peaks, byChance / peaks));
    }
    return fit;
}

} // namespace whorl
