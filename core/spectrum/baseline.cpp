#include "spectrum/baseline.h"

#include "base/numeric.h"

namespace whorl {
namespace {

/// Noise is never taken below this share of the base peak, so that a noiseless spectrum has finite ratios.
constexpr double dynamicRange = 1e-5;
constexpr std::size_t fewestPerWindow = 15;

/// One knot for each window, at its middle. `summarise` may reorder the values.
template <class Summary>
Profile summariseWindows(const Profile& profile, const WindowDa& window, std::size_t fewest,
                         Summary summarise) {
    Profile knots;
    std::vector<double> values;
    for (std::size_t begin = 0; begin < profile.size();) {
        const double endMz = profile.mz[begin] + window(profile.mz[begin]);
        std::size_t end = std::min(begin + fewest, profile.size());
        while (end < profile.size() && profile.mz[end] < endMz)
            ++end;
        // A sliver at the end could be all peak.
        if (profile.size() - end < (end - begin) / 2)
            end = profile.size();
        const auto inWindow = std::span(profile.intensity).subspan(begin, end - begin);
        values.assign(inWindow.begin(), inWindow.end());
        knots.append((profile.mz[begin] + profile.mz[end - 1]) / 2, summarise(values));
        begin = end;
    }
    return knots;
}

double medianInPlace(std::vector<double>& values) {
    return quantileInPlace(values, 0.5);
}

} // namespace

Curve estimateBaseline(const Profile& profile, const WindowDa& window) {
    Profile knots = summariseWindows(profile, window, fewestPerWindow, medianInPlace);
    if (knots.size() < 2)
        return Curve(std::move(knots));
    // MALDI baselines are steepest at the low end, so the first line goes on to the first point.
    const double slope = (knots.intensity[1] - knots.intensity[0]) / (knots.mz[1] - knots.mz[0]);
    knots.intensity[0] -= slope * (knots.mz[0] - profile.mz.front());
    knots.mz[0] = profile.mz.front();
    return Curve(std::move(knots));
}

Profile subtract(Profile profile, const Curve& baseline) {
    const std::vector<double> levels = baseline.at(profile.mz);
    for (std::size_t i = 0; i < profile.size(); ++i)
        profile.intensity[i] -= levels[i];
    return profile;
}

Curve estimatePointNoise(const Profile& profile, const WindowDa& window) {
    if (profile.empty())
        return {};
    const double floor = std::max(dynamicRange * largestOf(profile.intensity), 1e-30);
    return Curve(summariseWindows(profile, window, fewestPerWindow, [floor](std::vector<double>& values) {
        constexpr double sigmaPerMedianDeviation = 1.4826;
        for (double& value : values)
            value = std::abs(value);
        const double typical = medianInPlace(values);
        if (typical > floor)
            return sigmaPerMedianDeviation * typical;
        // Mostly zeros: the noise is what the detector or the export could just tell from nothing.
        std::erase_if(values, [floor](double value) { return value <= floor; });
        return std::max(floor, quantileInPlace(values, 0.1));
    }));
}

Curve estimateBumpNoise(const Profile& smoothed, const WindowDa& window, const WindowDa& cell) {
    const Profile bumps = summariseWindows(
        smoothed, cell, 1, [](const std::vector<double>& values) { return std::ranges::max(values); });
    return Curve(summariseWindows(bumps, window, fewestPerWindow, medianInPlace));
}

} // namespace whorl
