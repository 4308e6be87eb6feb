#include "spectrum/saturation.h"

#include "base/numeric.h"

namespace whorl {
namespace {

/// A ceiling is not quite level once the instrument has filtered it or taken off a baseline.
constexpr double ceilingShare = 0.99;
/// The width of a cut top as a share of the peak's. A Gaussian has 0.12, and two merged isotopes 0.3.
constexpr double flatShare = 0.4;
/// Below this many times the usual step between points, equal heights are a matter of chance.
constexpr double leastCeilingInSteps = 30;

struct Plateau {
    std::size_t first = 0;
    std::size_t last = 0;
};

/// Where the flank passes `level`, or the valley if the next peak begins before that.
double flankMz(const Profile& profile, std::size_t inner, int direction, double level) {
    const std::vector<double>& y = profile.intensity;
    for (std::size_t outer = inner + static_cast<std::size_t>(direction);
         outer < y.size() && y[outer] <= y[inner];
         inner = std::exchange(outer, outer + static_cast<std::size_t>(direction))) {
        if (y[outer] < level)
            return std::lerp(profile.mz[inner], profile.mz[outer],
                             (y[inner] - level) / (y[inner] - y[outer]));
    }
    return profile.mz[inner];
}

std::vector<Plateau> findPlateaus(const std::vector<double>& heights, double level) {
    std::vector<Plateau> plateaus;
    for (std::size_t i = 0; i < heights.size(); ++i) {
        if (heights[i] < level)
            continue;
        if (plateaus.empty() || plateaus.back().last + 1 < i)
            plateaus.push_back({i, i});
        plateaus.back().last = i;
    }
    return plateaus;
}

/// The median height, and the median of the steps from point to point that are not 0, from a sample.
std::pair<double, double> usualHeightAndStep(const std::vector<double>& heights) {
    std::vector<double> levels;
    std::vector<double> steps;
    for (std::size_t i = 1; i < heights.size(); i += 1 + heights.size() / 2000) {
        levels.push_back(heights[i]);
        if (heights[i] != heights[i - 1])
            steps.push_back(std::abs(heights[i] - heights[i - 1]));
    }
    return {median(std::move(levels)), median(std::move(steps))};
}

} // namespace

std::vector<CutTop> findCutTops(const Profile& profile) {
    if (profile.empty())
        return {};
    const double ceiling = largestOf(profile.intensity);
    const auto [ground, step] = usualHeightAndStep(profile.intensity);
    if (!(ceiling - ground > leastCeilingInSteps * step))
        return {};

    std::vector<CutTop> tops;
    bool showsCeiling = false;
    std::size_t exactlyAtCeiling = 0;
    for (const auto [first, last] :
         findPlateaus(profile.intensity, std::lerp(ground, ceiling, ceilingShare))) {
        const double left = flankMz(profile, first, -1, std::midpoint(ground, ceiling));
        const double right = flankMz(profile, last, 1, std::midpoint(ground, ceiling));
        const MassRange flat{profile.mz[first], profile.mz[last]};
        const auto heights = std::span(profile.intensity).subspan(first, last - first + 1);
        // Rounding alone can level the top of a finely sampled peak, but not to the edges of its plateau.
        const bool isLevel = std::ranges::count(heights, ceiling) + 2 >= std::ssize(heights);
        exactlyAtCeiling += isLevel ? static_cast<std::size_t>(std::ranges::count(heights, ceiling)) : 0;
        showsCeiling |= heights.size() >= 3 && flat.high - flat.low >= flatShare * (right - left);
        tops.push_back({flat, std::midpoint(left, right), ceiling});
    }
    return showsCeiling || exactlyAtCeiling >= 3 ? tops : std::vector<CutTop>{};
}

bool isNearCutTop(const std::vector<CutTop>& tops, double mz, double reachDa) {
    const std::size_t next = lowerIndex(tops, mz - reachDa, [](const CutTop& top) { return top.mz.high; });
    return next < tops.size() && tops[next].mz.low <= mz + reachDa;
}

} // namespace whorl
