#include "statistics/balls_and_boxes.h"

#include "base/numeric.h"

namespace whorl {

std::optional<double> allBoxesHitExactly(std::size_t boxes, std::size_t balls, double epsilon) {
    constexpr std::size_t mostBoxes = 40;
    if (boxes > std::min(balls, mostBoxes) || toDouble(boxes) * epsilon >= 1)
        return std::nullopt;
    // The binomial coefficients sum to 0, so each power can be taken less 1, which keeps more digits.
    double total = 0;
    double magnitude = 0;
    double coefficient = 1;
    for (std::size_t empty = 1; empty <= boxes; ++empty) {
        coefficient *= -toDouble(boxes - empty + 1) / toDouble(empty);
        const double term =
            coefficient * std::expm1(toDouble(balls) * std::log1p(-toDouble(empty) * epsilon));
        total += term;
        magnitude += std::abs(term);
    }
    return total > 1e-9 * magnitude ? std::optional(total) : std::nullopt;
}

double logAllBoxesHit(std::size_t boxes, std::size_t balls, double epsilon) {
    return toDouble(boxes) * std::log(-std::expm1(-toDouble(balls) * epsilon));
}

} // namespace whorl
