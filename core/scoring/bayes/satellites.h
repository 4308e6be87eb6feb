#pragma once

#include "scoring/scorer.h"

namespace whorl {

/// For each peak, the probability that it is no satellite of a stronger one. Peptides come with their
/// oxidised, deamidated and sodiated forms, in the spectrum and in the database alike, so a false protein
/// that meets one of a pair gets the other for nothing. How common each kind is, the spectrum itself shows.
std::vector<double> independenceOfPeaks(const Query& query, const DigestSettings& digest,
                                        const MassDensity& density, const Tolerance& tolerance);

/// One peptide cannot give two peaks. Where it could match several, all but the strongest lose their
/// `likeness`, the probability of being a peptide. A flagged peak yields to any other.
void discountCloseNeighbours(std::span<const QueryPeak> peaks, const Tolerance& tolerance,
                             std::span<double> likeness);

} // namespace whorl
