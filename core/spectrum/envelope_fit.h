#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace whorl {

/// The height at one of a run of positions a dalton apart, and its standard deviation.
struct Rung {
    double height = 0;
    double sd = 0;
};

struct Envelope {
    std::size_t firstRung = 0;
    /// The height of its tallest peak.
    double amplitude = 0;
};

/// Explains the heights by as few copies of `shape` as the data demand: forward selection with weighted,
/// non-negative least squares. Envelopes start below rung `startLimit`, and come back in order.
std::vector<Envelope> fitEnvelopes(std::span<const Rung> rungs, std::span<const double> shape,
                                   std::size_t startLimit);

} // namespace whorl
