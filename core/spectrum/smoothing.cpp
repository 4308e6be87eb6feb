#include "spectrum/smoothing.h"

#include <algorithm>
#include <cstdint>

namespace whorl {
namespace {

/// For each point, the bar that holds the position `side` half-widths from it.
std::vector<std::uint32_t> barsBeside(const std::vector<double>& mz, const std::vector<double>& halfWidthsDa,
                                      double side, const std::vector<double>& edges) {
    std::vector<std::uint32_t> bars(mz.size());
    std::uint32_t bar = 0;
    for (std::size_t i = 0; i < mz.size(); ++i) {
        const double position = mz[i] + side * halfWidthsDa[i];
        while (bar + 1 < edges.size() && edges[bar + 1] < position)
            ++bar;
        while (bar > 0 && edges[bar] > position)
            --bar;
        bars[i] = bar;
    }
    return bars;
}

} // namespace

Profile smooth(Profile profile, const std::vector<double>& sigmaDa) {
    const std::size_t count = profile.size();
    if (count < 3)
        return profile;
    // Each point is a bar that reaches halfway to the next.
    std::vector<double> edges(count, profile.mz[0]);
    for (std::size_t i = 1; i < count; ++i)
        edges[i] = (profile.mz[i - 1] + profile.mz[i]) / 2;
    const std::vector<std::uint32_t> leftBars = barsBeside(profile.mz, sigmaDa, -1, edges);
    const std::vector<std::uint32_t> rightBars = barsBeside(profile.mz, sigmaDa, 1, edges);

    // Three running means of half-width sigma have the variance of that Gaussian, and nearly its shape.
    std::vector<double> areas(count);
    std::vector<double> means(count);
    const auto areaUpTo = [&](std::uint32_t bar, double mz) {
        return areas[bar] + profile.intensity[bar] * (mz - edges[bar]);
    };
    for (int pass = 0; pass < 3; ++pass) {
        double area = 0;
        for (std::size_t i = 1; i < count; ++i)
            areas[i] = area += profile.intensity[i - 1] * (edges[i] - edges[i - 1]);
        for (std::size_t i = 0; i < count; ++i) {
            const double half = sigmaDa[i];
            means[i] = half > 0 ? (areaUpTo(rightBars[i], profile.mz[i] + half) -
                                   areaUpTo(leftBars[i], profile.mz[i] - half)) /
                                      (2 * half)
                                : profile.intensity[i];
        }
        profile.intensity.swap(means);
    }
    return profile;
}

} // namespace whorl
