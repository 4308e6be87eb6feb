#include "base/numeric.h"

#include <array>
#include <utility>

namespace whorl {
namespace {

/// Returns how many it moved to the front. It has no branch, which noise would mispredict half the time.
std::size_t moveToFront(std::span<double> values, const auto& belongs) {
    std::size_t front = 0;
    for (double& value : values) {
        const double each = std::exchange(value, values[front]);
        values[front] = each;
        front += belongs(each) ? 1 : 0;
    }
    return front;
}

} // namespace

double largestOf(std::span<const double> values) {
    // No comparison waits for the one before.
    std::array<double, 8> largest{};
    largest.fill(values.back());
    std::size_t first = 0;
    for (; first + largest.size() <= values.size(); first += largest.size()) {
        for (std::size_t lane = 0; lane < largest.size(); ++lane)
            largest[lane] = std::max(largest[lane], values[first + lane]);
    }
    for (const double value : values.subspan(first))
        largest[0] = std::max(largest[0], value);
    return std::ranges::max(largest);
}

double quantileInPlace(std::span<double> values, double fraction) {
    constexpr std::size_t fewValues = 8;
    constexpr int mostRounds = 40;
    if (values.empty())
        return 0;
    std::size_t rank = clampedIndex(fraction * toDouble(values.size()), values.size());
    for (int round = 0; round < mostRounds && values.size() > fewValues; ++round) {
        const auto [low, high] = std::minmax({values[values.size() / 4], values[3 * values.size() / 4]});
        const double pivot = std::max(low, std::min(values[values.size() / 2], high));
        std::size_t below = moveToFront(values, [pivot](double value) { return value < pivot; });
        if (below == 0) {
            below = moveToFront(values, [pivot](double value) { return value == pivot; });
            if (rank < below)
                return pivot;
        }
        values = rank < below ? values.first(below) : values.subspan(below);
        rank -= rank < below ? 0 : below;
    }
    std::ranges::nth_element(values, values.begin() + static_cast<std::ptrdiff_t>(rank));
    return values[rank];
}

} // namespace whorl
