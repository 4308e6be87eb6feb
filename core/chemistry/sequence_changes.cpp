#include "chemistry/sequence_changes.h"

#include <algorithm>
#include <array>

namespace whorl {
namespace {

constexpr std::size_t mostAlignedCells = 50'000'000;
/// Costs, by which a few substitutions are cheaper than two gaps, and a tag is one gap.
constexpr int substitutionCost = 4;
constexpr int gapOpeningCost = 8;
constexpr int gapResidueCost = 1;
constexpr int unreachableCost = 1 << 29;

enum AlignmentStep : std::uint8_t { InBoth, InFirstOnly, InSecondOnly };
using StepCosts = std::array<int, 3>;

/// The cheapest way to take `step` after one of these, and which that is.
std::pair<int, unsigned> cheapestBefore(AlignmentStep step, StepCosts costs) {
    for (unsigned earlier = 0; earlier < costs.size(); ++earlier)
        costs[earlier] += step != InBoth && earlier != step ? gapOpeningCost : 0;
    const auto* best = std::ranges::min_element(costs);
    return {*best, static_cast<unsigned>(best - costs.data())};
}

/// From the last step to the first.
std::vector<AlignmentStep> alignBackwards(std::string_view first, std::string_view second) {
    const std::size_t width = second.size() + 1;
    // Two bits for each kind of step: the one before it.
    std::vector<std::uint8_t> earlierSteps((first.size() + 1) * width);
    std::vector<StepCosts> above(width);
    std::vector<StepCosts> row(width);
    for (std::size_t i = 0; i <= first.size(); ++i) {
        std::swap(above, row);
        for (std::size_t j = 0; j < width; ++j) {
            row[j] = {i + j == 0 ? 0 : unreachableCost, unreachableCost, unreachableCost};
            const auto take = [&](AlignmentStep step, const StepCosts& from, int cost) {
                const auto [before, earlier] = cheapestBefore(step, from);
                row[j][step] = before + cost;
                earlierSteps[i * width + j] |= static_cast<std::uint8_t>(earlier << (2U * step));
            };
            if (i > 0 && j > 0)
                take(InBoth, above[j - 1], first[i - 1] == second[j - 1] ? 0 : substitutionCost);
            if (i > 0)
                take(InFirstOnly, above[j], gapResidueCost);
            if (j > 0)
                take(InSecondOnly, row[j - 1], gapResidueCost);
        }
    }
    std::vector<AlignmentStep> steps;
    unsigned step = cheapestBefore(InBoth, row.back()).second;
    for (std::size_t i = first.size(), j = second.size(); i + j > 0;) {
        steps.push_back(static_cast<AlignmentStep>(step));
        step = (earlierSteps[i * width + j] >> (2U * step)) & 3U;
        i -= steps.back() == InSecondOnly ? 0 : 1;
        j -= steps.back() == InFirstOnly ? 0 : 1;
    }
    return steps;
}

} // namespace

std::vector<SequenceChange> changesBetween(std::string_view first, std::string_view second) {
    const auto start = static_cast<std::uint32_t>(std::ranges::mismatch(first, second).in1 - first.begin());
    auto firstEnd = static_cast<std::uint32_t>(first.size());
    auto secondEnd = static_cast<std::uint32_t>(second.size());
    for (; firstEnd > start && secondEnd > start && first[firstEnd - 1] == second[secondEnd - 1]; --secondEnd)
        --firstEnd;
    const SequenceChange middle{{start, firstEnd}, {start, secondEnd}};
    if (std::size_t{middle.inFirst.length()} * middle.inSecond.length() > mostAlignedCells)
        return {middle};

    std::vector<AlignmentStep> steps = alignBackwards(middle.inFirst.of(first), middle.inSecond.of(second));
    std::ranges::reverse(steps);
    std::vector<SequenceChange> changes;
    std::uint32_t i = start;
    std::uint32_t j = start;
    for (const AlignmentStep step : steps) {
        const bool differs = step != InBoth || first[i] != second[j];
        if (differs &&
            (changes.empty() || changes.back().inFirst.end != i || changes.back().inSecond.end != j))
            changes.push_back({{i, i}, {j, j}});
        i += step == InSecondOnly ? 0 : 1;
        j += step == InFirstOnly ? 0 : 1;
        if (differs) {
            changes.back().inFirst.end = i;
            changes.back().inSecond.end = j;
        }
    }
    return changes;
}

} // namespace whorl
