#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <numbers>
#include <numeric>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

namespace whorl {

constexpr double ppm = 1e-6;
/// Full width at half maximum of a Gaussian, in standard deviations.
constexpr double fwhmPerSigma = 2.3548200450309493;

constexpr double square(double x) {
    return x * x;
}

template <class Number>
constexpr double toDouble(Number count) {
    return static_cast<double>(count);
}

/// Rounds down into [0, count - 1], whatever the position.
inline std::size_t clampedIndex(double position, std::size_t count) {
    // Signed numbers convert in one instruction.
    const double last = toDouble(static_cast<std::ptrdiff_t>(count) - 1);
    return static_cast<std::size_t>(static_cast<std::ptrdiff_t>(std::max(0.0, std::min(position, last))));
}

inline double normalDensity(double x, double sd) {
    return std::exp(-0.5 * square(x / sd)) * std::numbers::inv_sqrtpi / (std::numbers::sqrt2 * sd);
}

/// P(Z >= z) for a standard normal Z.
inline double normalTail(double z) {
    return 0.5 * std::erfc(z / std::numbers::sqrt2);
}

/// ln P(Z >= z), finite where the probability itself underflows.
inline double logNormalTail(double z) {
    if (z < 30)
        return std::log(normalTail(z));
    return -0.5 * z * z - std::log(z * std::sqrt(2 * std::numbers::pi)) - 1 / (z * z);
}

/// The value at `fraction` of the sorted order. Reorders `values`; 0 if there are none.
double quantileInPlace(std::span<double> values, double fraction);

/// Of values that are not empty. Much faster than std::ranges::max for a whole spectrum.
double largestOf(std::span<const double> values);

inline double median(std::vector<double> values) {
    return quantileInPlace(values, 0.5);
}

inline double sum(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

/// The index of the first element of sorted `range` whose key is not below `value`.
template <class Range, class Key = std::identity>
std::size_t lowerIndex(const Range& range, double value, Key key = {}) {
    return static_cast<std::size_t>(std::ranges::lower_bound(range, value, {}, key) -
                                    std::ranges::begin(range));
}

/// The index of the element of sorted, non-empty `range` whose key is nearest to `value`.
template <class Range, class Key = std::identity>
std::size_t nearestIndex(const Range& range, double value, Key key = {}) {
    const std::size_t above = lowerIndex(range, value, key);
    if (above == 0)
        return 0;
    if (above == range.size() ||
        value - std::invoke(key, range[above - 1]) <= std::invoke(key, range[above]) - value)
        return above - 1;
    return above;
}

/// The indices of `values`, largest value first; ties keep their order.
inline std::vector<std::size_t> descendingOrder(std::span<const double> values) {
    std::vector<std::size_t> order(values.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::sort(order, [&](std::size_t a, std::size_t b) {
        return values[a] != values[b] ? values[a] > values[b] : a < b;
    });
    return order;
}

} // namespace whorl
