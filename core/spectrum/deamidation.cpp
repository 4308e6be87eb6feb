#include "spectrum/deamidation.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"

#include <algorithm>

namespace whorl {
namespace {

/// How far an isotope's height strays from its share: of itself, and of the tallest.
constexpr double ownHeightError = 0.05;
constexpr double tallestHeightError = 0.02;
constexpr double worstChiSquaredPerHeight = 6;
constexpr double widestUsefulSd = 0.15;

std::vector<double> envelopeWith(double share, std::span<const double> envelope, int glutamines,
                                 std::size_t count) {
    std::vector<double> shape(envelope.begin(), envelope.end());
    shape.resize(count);
    for (int site = 0; site < glutamines; ++site) {
        for (std::size_t i = count; i-- > 0;)
            shape[i] = std::lerp(shape[i], i > 0 ? shape[i - 1] : 0.0, share);
    }
    return shape;
}

} // namespace

std::vector<double> isotopeHeights(const Profile& points, bool isProfile, const Curve& baseline,
                                   double firstMz, std::size_t count) {
    constexpr double halfWindowDa = 0.12;
    const auto from = [&](double mz) {
        return points.intensity.begin() + (std::ranges::lower_bound(points.mz, mz) - points.mz.begin());
    };
    std::vector<double> heights(count);
    for (std::size_t isotope = 0; isotope < count; ++isotope) {
        const double mz = firstMz + toDouble(isotope) * isotopeSpacingDa;
        const auto first = from(mz - halfWindowDa);
        const auto last = from(mz + halfWindowDa);
        // The mean over a peak is steadier than its top, which noise can only raise.
        if (first != last)
            heights[isotope] =
                isProfile ? std::accumulate(first, last, 0.0) / toDouble(last - first) - baseline.at(mz)
                          : *std::max_element(first, last);
    }
    return heights;
}

std::optional<Deamidation> fitDeamidation(std::span<const double> heights, double noise,
                                          std::span<const double> envelope, int glutamines) {
    constexpr int steps = 200;
    if (std::ranges::count_if(heights, [&](double height) { return height > 2 * noise; }) < 3)
        return std::nullopt;
    const double tallest = std::ranges::max(heights);
    std::vector<double> chiSquared;
    for (int step = 0; step <= steps; ++step) {
        const std::vector<double> shape =
            envelopeWith(toDouble(step) / steps, envelope, glutamines, heights.size());
        double ofShape = 0;
        double ofBoth = 0;
        double ofHeights = 0;
        for (std::size_t i = 0; i < heights.size(); ++i) {
            const double weight =
                std::pow(std::hypot(noise, ownHeightError * heights[i], tallestHeightError * tallest), -2);
            ofShape += weight * shape[i] * shape[i];
            ofBoth += weight * shape[i] * heights[i];
            ofHeights += weight * heights[i] * heights[i];
        }
        chiSquared.push_back(ofShape > 0 ? ofHeights - ofBoth * ofBoth / ofShape : ofHeights);
    }
    const auto best = std::ranges::min_element(chiSquared);
    const double misfit = *best / toDouble(heights.size() - 2);
    Deamidation found{toDouble(best - chiSquared.begin()) / steps};
    double total = 0;
    for (std::size_t step = 0; step < chiSquared.size(); ++step) {
        const double weight = std::exp((*best - chiSquared[step]) / (2 * std::max(1.0, misfit)));
        found.sd += weight * std::pow(toDouble(step) / steps - found.share, 2);
        total += weight;
    }
    found.sd = std::sqrt(found.sd / total);
    return misfit <= worstChiSquaredPerHeight && found.sd <= widestUsefulSd ? std::optional(found)
                                                                            : std::nullopt;
}

} // namespace whorl
