#include "statistics/tail_bounds.h"

#include "base/numeric.h"

namespace whorl {
namespace {

double standardised(const Cumulants& sum, double score) {
    return (score - sum.mean) / std::sqrt(std::max(sum.variance, 1e-12));
}

} // namespace

Cumulants Cumulants::ofIndicator(double value, double probability) {
    const double spread = probability * (1 - probability);
    const double squared = square(value);
    return {value * probability, squared * spread, squared * value * spread * (1 - 2 * probability),
            square(squared) * spread * (1 - 6 * spread), probability > 0 ? squared : 0};
}

Cumulants& Cumulants::add(const Cumulants& other, double times) {
    mean += times * other.mean;
    variance += times * other.variance;
    third += times * other.third;
    fourth += times * other.fourth;
    squaredRanges += times * other.squaredRanges;
    return *this;
}

Cumulants Cumulants::withValueInstead(double value, double probability) const {
    // The events exclude each other, so the raw moments add.
    const double m1 = mean + value * probability;
    const double m2 = variance + square(mean) + square(value) * probability;
    const double m3 = third + 3 * variance * mean + mean * square(mean) + value * square(value) * probability;
    const double m4 = fourth + 4 * third * mean + 3 * square(variance) + 6 * variance * square(mean) +
                      square(square(mean)) + square(square(value)) * probability;
    return {m1, m2 - square(m1), m3 - 3 * m2 * m1 + 2 * m1 * square(m1),
            m4 - 4 * m3 * m1 - 3 * square(m2) + 12 * m2 * square(m1) - 6 * square(square(m1)), squaredRanges};
}

double logGaussianTail(const Cumulants& sum, double score) {
    return logNormalTail(standardised(sum, score));
}

double chebyshevBound(const Cumulants& sum, double score) {
    return 1 / (1 + square(std::max(0.0, standardised(sum, score))));
}

double hoeffdingBound(const Cumulants& sum, double score) {
    return std::exp(-2 * square(std::max(0.0, score - sum.mean)) / std::max(sum.squaredRanges, 1e-12));
}

double zelenBound(const Cumulants& sum, double score) {
    const double t = standardised(sum, score);
    const double skewness = sum.third / std::pow(sum.variance, 1.5);
    const double slack = sum.fourth / square(sum.variance) + 3 - square(skewness) - 1;
    const double excess = square(t) - t * skewness - 1;
    // Nearer the mean the third and fourth moments add nothing.
    if (!(t > 0 && excess > 0 && slack > 0))
        return chebyshevBound(sum, score);
    return 1 / (1 + square(t) + square(excess) / slack);
}

} // namespace whorl
