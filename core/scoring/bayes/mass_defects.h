#pragma once

#include "scoring/scorer.h"

namespace whorl {

// Peptide masses gather in narrow clusters, a dalton apart. The default score expects a spectrum's false
// peaks to do so as the database's peptides do. These two allow for a spectrum whose peaks do not.

/// The probability that the peaks are peptides at a calibration within the drift, rather than further off or
/// no peptides at all, as a share of what it is before they are looked at. At most 1.
double plausibilityOfPeaks(const ScoreInput& input);

/// How densely the peaks that a candidate does not match lie around its peptides, in mass and within the
/// clusters, where 1 is as the database's peptides do. It is a lower bound, which tends to `assumed` with few
/// peaks.
double crowdingAround(std::span<const Peptide> peptides, const Candidate& candidate, const ScoreInput& input,
                      std::span<const double> freedom, double assumed);

} // namespace whorl
