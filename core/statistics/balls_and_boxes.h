#pragma once

// The probability that n random points leave none of k intervals of length epsilon empty (Gonnet & Cannarozzi
// 2009).

#include <cstddef>
#include <optional>

namespace whorl {

/// The alternating sum. Empty where cancellation leaves it fewer than six digits, or the intervals must
/// overlap.
std::optional<double> allBoxesHitExactly(std::size_t boxes, std::size_t balls, double epsilon);

/// The logarithm of the leading term, (1 - exp(-n epsilon))^k.
double logAllBoxesHit(std::size_t boxes, std::size_t balls, double epsilon);

} // namespace whorl
