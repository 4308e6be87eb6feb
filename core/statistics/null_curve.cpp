#include "statistics/null_curve.h"

#include "base/numeric.h"

#include <boost/math/special_functions/digamma.hpp>

namespace whorl {
namespace {

constexpr double smallestLogExpect = -690;
/// With a known decay few scores fix the tail, and only the very best are safe from pruning.
constexpr std::size_t ranksToPlaceTail = 16;
constexpr std::size_t ranksToFitDecay = 50;

/// The mean of ln(expect) at the score that came out at this rank, counted from 1.
double logExpectAtRank(std::size_t rank, double searches) {
    return boost::math::digamma(toDouble(rank)) - std::log(searches);
}

/// The maximum-likelihood decay less one standard error: an underestimated tail costs more than it gains.
double fitDecay(std::span<const double> scores) {
    const double excesses = toDouble(scores.size() - 1);
    const double meanExcess = (sum(scores) - toDouble(scores.size()) * scores.back()) / excesses;
    return 1 / (std::max(meanExcess, 1e-3) * (1 + 1 / std::sqrt(excesses)));
}

} // namespace

double NullCurve::expect(double score) const {
    if (knots.empty())
        return 1;
    const std::size_t next = lowerIndex(knots, score, &Knot::score);
    double logExpect = knots.front().logExpect;
    if (next == knots.size()) {
        logExpect = knots.back().logExpect - tailDecay * (score - knots.back().score);
    } else if (next > 0) {
        const Knot& before = knots[next - 1];
        logExpect = std::lerp(before.logExpect, knots[next].logExpect,
                              (score - before.score) / (knots[next].score - before.score));
    }
    return std::exp(std::max(logExpect, smallestLogExpect));
}

double NullCurve::scoreAt(double expect) const {
    if (knots.empty())
        return 0;
    const double logExpect = std::log(expect);
    const auto next =
        std::ranges::find_if(knots, [&](const Knot& knot) { return knot.logExpect <= logExpect; });
    if (next == knots.end())
        return knots.back().score + (knots.back().logExpect - logExpect) / tailDecay;
    if (next == knots.begin())
        return next->score;
    const Knot& before = *(next - 1);
    return std::lerp(before.score, next->score,
                     (before.logExpect - logExpect) / (before.logExpect - next->logExpect));
}

double NullCurve::criticalScore(double alpha, bool isWholeNumber) const {
    return isWholeNumber ? std::floor(scoreAt(alpha)) + 1 : scoreAt(alpha);
}

void NullCurve::multiply(double factor) {
    for (Knot& knot : knots)
        knot.logExpect += std::log(factor);
}

void NullCurve::append(double score, double logExpect) {
    if (knots.empty() || (score > knots.back().score && logExpect < knots.back().logExpect))
        knots.push_back({score, logExpect});
}

NullCurve fitNullCurve(const ChanceScores& pooled, const ChanceScores& single, double knownDecay) {
    const auto best =
        std::span(pooled.scores)
            .first(std::min(pooled.scores.size(), knownDecay > 0 ? ranksToPlaceTail : ranksToFitDecay));
    NullCurve curve;
    if (best.size() < 3)
        return curve;
    curve.tailDecay = knownDecay > 0 ? knownDecay : fitDecay(best);

    // Each rank of the lower half gives an estimate of the tail's height; the top ranks are too noisy.
    NullCurve::Knot anchor{best.back(), 0};
    const std::size_t firstRank = best.size() / 2;
    for (std::size_t rank = firstRank; rank <= best.size(); ++rank)
        anchor.logExpect +=
            logExpectAtRank(rank + 1, pooled.searches) + curve.tailDecay * (best[rank - 1] - anchor.score);
    anchor.logExpect /= toDouble(best.size() - firstRank + 1);

    for (std::size_t rank = single.scores.size(); rank >= 4; rank = rank * 2 / 3) {
        const NullCurve::Knot knot{single.scores[rank - 1], logExpectAtRank(rank + 1, single.searches)};
        if (knot.score < anchor.score && knot.logExpect > anchor.logExpect + 0.5)
            curve.append(knot.score, knot.logExpect);
    }
    curve.append(anchor.score, anchor.logExpect);
    return curve;
}

double chanceProbability(double expect) {
    return -std::expm1(-expect);
}

std::vector<double> qValues(std::span<const double> expects) {
    std::vector<double> rates(expects.size());
    double lowest = 1;
    std::size_t rank = expects.size();
    for (const std::size_t i : descendingOrder(expects)) {
        lowest =
            std::min(lowest, chanceProbability(expects[i]) * toDouble(expects.size()) / toDouble(rank--));
        rates[i] = lowest;
    }
    return rates;
}

} // namespace whorl
