#include "ranking/drawn_null.h"

#include "base/numeric.h"
#include "ranking/measured_null.h"
#include "scoring/chance_sample.h"

namespace whorl {
namespace {

constexpr std::size_t plantedDraws = ChanceSample::size;
constexpr std::size_t shiftCount = 32;
/// The curve is drawn down to about this expect value, and goes on as one over the ratio.
constexpr double lowestDrawnExpect = 1e-4;
constexpr double widestSmoothingNats = 2.5;

struct WeightedScore {
    double nats = 0;
    double probability = 0;
};

/// The probability of at least this score. High up, the draws lie about evenly and their weights fall as
/// exp(-score), so each can be spread over its neighbourhood in that shape.
double tailProbability(std::span<const WeightedScore> draws, double nats) {
    const double width = std::clamp(0.2 * (nats - 1), 1e-6, widestSmoothingNats);
    double total = 0;
    for (const WeightedScore draw : draws)
        total += draw.probability * normalTail((nats - draw.nats) / width + width);
    // Where no draw fell, one might have.
    return total * std::exp(square(width) / 2) + std::exp(-std::max(0.0, nats)) / toDouble(plantedDraws);
}

} // namespace

NullCurve drawNull(const Scorer& scorer, const SearchSpace& space, std::span<const ProteinId> sample,
                   std::size_t searched, const Job& job) {
    constexpr double typicalDrawsPerNat = 0.05;
    const double proteins = toDouble(searched);
    const double highestNats = std::log(proteins * typicalDrawsPerNat / lowestDrawnExpect);
    // Draws without planted matches give the curve's low end, which only a small database shows.
    const std::size_t plainDraws = searched < 2000 ? plantedDraws / 4 : 0;
    const std::vector<double> shiftsDa = decoyShiftsDa(space.digest(), shiftCount);

    std::vector<WeightedScore> draws(plantedDraws + plainDraws);
    std::vector<std::unique_ptr<Scorer::Worker>> workers(job.threads);
    parallelFor(draws.size(), job, [&](std::size_t i, unsigned thread) {
        if (!workers[thread])
            workers[thread] = scorer.makeWorker();
        Random random(i);
        const bool plants = i < plantedDraws;
        const ChanceDraw draw = workers[thread]->drawChance({sample[(plants ? i : 4 * i) % sample.size()],
                                                             shiftsDa[random.below(shiftCount)], plants,
                                                             highestNats + 2 * widestSmoothingNats},
                                                            random);
        // Either kind of draw could have given these masses (Veach & Guibas 1995).
        draws[i] = {draw.score / decibansPerNat,
                    draw.weight / (toDouble(plainDraws) + plantedDraws * std::exp(draw.logRatio))};
    });
    std::erase_if(draws, [](const WeightedScore& draw) { return !(draw.probability > 0); });

    NullCurve curve{.tailDecay = 1 / decibansPerNat};
    const int lowestNats = plainDraws > 0 ? -6 : 0;
    for (int nats = lowestNats; nats <= highestNats; ++nats)
        curve.append(nats * decibansPerNat, std::log(proteins * std::min(1.0, tailProbability(draws, nats))));
    return curve;
}

} // namespace whorl
