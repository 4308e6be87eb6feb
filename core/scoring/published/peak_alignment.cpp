#include "scoring/published/peak_alignment.h"

#include "base/numeric.h"

namespace whorl {
namespace {

double scoreWithoutMatches(const AlignmentProblem& problem) {
    return sum(problem.additionalScores) + toDouble(problem.predictedCount) * problem.missingScore;
}

} // namespace

Alignment alignOneToOne(const AlignmentProblem& problem) {
    // A matching is a chain of cells that rises in both lists, and each gains what it saves in gap scores.
    // Chains are numbered by their last cell, from 1; 0 is the empty chain.
    struct Chain {
        double gain = 0;
        std::size_t before = 0;
        /// Over this chain and all earlier ones.
        std::size_t bestSoFar = 0;
        std::size_t highestPredicted = 0;
    };
    std::vector<Chain> chains(1);
    for (const BandCell& cell : problem.band) {
        std::size_t before = 0;
        const auto consider = [&](std::size_t chain) {
            before = chains[chain].gain > chains[before].gain ? chain : before;
        };
        for (std::size_t earlier = chains.size() - 1; earlier > 0; --earlier) {
            const BandCell& other = problem.band[earlier - 1];
            if (other.measured == cell.measured || other.predicted >= cell.predicted)
                continue;
            if (chains[earlier].highestPredicted < cell.predicted) {
                consider(chains[earlier].bestSoFar);
                break;
            }
            consider(earlier);
        }
        const double gain = chains[before].gain + cell.matchScore - problem.additionalScores[cell.measured] -
                            problem.missingScore;
        const Chain previous = chains.back();
        chains.push_back({gain, before,
                          gain > chains[previous.bestSoFar].gain ? chains.size() : previous.bestSoFar,
                          std::max(previous.highestPredicted, cell.predicted)});
    }

    Alignment alignment{scoreWithoutMatches(problem) + chains[chains.back().bestSoFar].gain, {}};
    for (std::size_t chain = chains.back().bestSoFar; chain > 0; chain = chains[chain].before)
        alignment.cells.push_back(chain - 1);
    std::ranges::reverse(alignment.cells);
    return alignment;
}

double alignManyToOne(const AlignmentProblem& problem) {
    double score = scoreWithoutMatches(problem);
    for (std::size_t i = 0; i < problem.band.size(); ++i) {
        const BandCell& cell = problem.band[i];
        const bool firstOfPeak = i == 0 || problem.band[i - 1].measured != cell.measured;
        score += cell.matchScore - problem.missingScore -
                 (firstOfPeak ? problem.additionalScores[cell.measured] : 0);
    }
    return score;
}

std::vector<std::vector<double>> alignmentMatrix(const AlignmentProblem& problem) {
    const std::size_t measuredCount = problem.additionalScores.size();
    std::vector matrix(problem.predictedCount + 1, std::vector<double>(measuredCount + 1));
    for (std::size_t i = 0; i <= problem.predictedCount; ++i)
        matrix[i][0] = toDouble(i) * problem.missingScore;
    auto cell = problem.band.begin();
    for (std::size_t j = 0; j < measuredCount; ++j) {
        matrix[0][j + 1] = matrix[0][j] + problem.additionalScores[j];
        for (std::size_t i = 0; i < problem.predictedCount; ++i) {
            double& entry = matrix[i + 1][j + 1];
            entry = std::max(matrix[i][j + 1] + problem.missingScore,
                             matrix[i + 1][j] + problem.additionalScores[j]);
            if (cell != problem.band.end() && cell->measured == j && cell->predicted == i)
                entry = std::max(entry, matrix[i][j] + (cell++)->matchScore);
        }
    }
    return matrix;
}

} // namespace whorl
