#pragma once

// Aligning a predicted with a measured peak list (Kaltenbach 2007, chapter 11).

#include <cstddef>
#include <span>
#include <vector>

namespace whorl {

/// A cell of the band: a predicted peak within the support of a measured one.
struct BandCell {
    /// Both are ranks by mass.
    std::size_t measured = 0;
    std::size_t predicted = 0;
    double matchScore = 0;
};

struct AlignmentProblem {
    /// By measured, then by predicted peak.
    std::span<const BandCell> band;
    /// For each measured peak, its score if it stays unmatched.
    std::span<const double> additionalScores;
    std::size_t predictedCount = 0;
    double missingScore = 0;
};

struct Alignment {
    double score = 0;
    /// The matched cells, as indices into the band.
    std::vector<std::size_t> cells;
};

/// The best order-preserving matching, in time that follows the band's size (Theorem 11.7).
Alignment alignOneToOne(const AlignmentProblem& problem);

/// Eq. 11.2: every cell of the band counts. The supports must not overlap.
double alignManyToOne(const AlignmentProblem& problem);

/// The whole matrix E of Theorem 11.7, by predicted and then measured peak. Its last entry is the best score.
std::vector<std::vector<double>> alignmentMatrix(const AlignmentProblem& problem);

} // namespace whorl
