#pragma once

// Moments of a sum of independent variables, and what they say of its upper tail (Kaltenbach 2007, chapter
// 12).

namespace whorl {

/// Cumulants add up over independent variables.
struct Cumulants {
    double mean = 0;
    double variance = 0;
    double third = 0;
    double fourth = 0;
    /// The sum of the squared ranges of the variables, for Hoeffding's bound.
    double squaredRanges = 0;

    /// Of a variable that is `value` with this probability, and else 0.
    static Cumulants ofIndicator(double value, double probability);

    Cumulants& operator+=(const Cumulants& other) { return add(other, 1); }
    Cumulants& add(const Cumulants& other, double times);

    /// Of the variable that is `value` in an event of this probability in which this one is 0.
    [[nodiscard]] Cumulants withValueInstead(double value, double probability) const;
};

/// ln P(S >= score) if S is Gaussian.
double logGaussianTail(const Cumulants& sum, double score);

/// Upper bounds on P(S >= score) that hold for any distribution (Lemma 12.6). 1 at or below the mean.
double chebyshevBound(const Cumulants& sum, double score);
double hoeffdingBound(const Cumulants& sum, double score);
double zelenBound(const Cumulants& sum, double score);

} // namespace whorl
