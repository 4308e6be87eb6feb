#pragma once

#include <span>
#include <vector>

namespace whorl {

/// How many hits chance gives at or above each score, in one search. Straight between knots on a log scale,
/// and straight on beyond the last.
struct NullCurve {
    struct Knot {
        double score = 0;
        double logExpect = 0;

        bool operator==(const Knot&) const = default;
    };

    /// By ascending score and falling expectation.
    std::vector<Knot> knots;
    /// The fall of ln(expect) for each unit of score beyond the last knot.
    double tailDecay = 1;

    /// Never 0, so that it can be printed and put on a log axis.
    [[nodiscard]] double expect(double score) const;
    /// The score whose expect value this is.
    [[nodiscard]] double scoreAt(double expect) const;
    /// The lowest score that is significant at this level.
    [[nodiscard]] double criticalScore(double alpha, bool isWholeNumber) const;
    /// For that many times the tries.
    void multiply(double factor);
    /// Keeps the knot only if it goes on from the last one.
    void append(double score, double logExpect);

    bool operator==(const NullCurve&) const = default;
};

/// The best scores of `searches` searches that hold no true protein, best first.
struct ChanceScores {
    std::vector<double> scores;
    double searches = 1;
};

/// Fits an exponential tail to the best of `pooled`, with `knownDecay` if that is positive. `single`, a
/// longer list from fewer searches, gives the curve's body.
NullCurve fitNullCurve(const ChanceScores& pooled, const ChanceScores& single, double knownDecay);

/// The probability of at least one chance hit.
double chanceProbability(double expect);

/// False discovery rates (Benjamini & Hochberg 1995) for the best hits of many spectra.
std::vector<double> qValues(std::span<const double> expects);

} // namespace whorl
