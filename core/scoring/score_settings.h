#pragma once

#include "chemistry/tolerance.h"

#include <cstdint>

namespace whorl {

/// The scoring schemes of Kaltenbach (2007).
enum class AlignmentScheme : std::uint8_t { PeakCounting, GaussianA, GaussianB };

/// What the scores need to know beyond the peaks and the proteins.
struct ScoreSettings {
    /// The largest error of a match once the drift is removed.
    Tolerance tolerance{100, Tolerance::Unit::Ppm};
    /// The calibration error to allow for and fit.
    double driftPpm = 250;
    /// Hits that cover less of their sequence are dropped.
    double minCoveragePercent = 0;

    /// Read off the gel; 0 if unknown. The default score prefers proteins near them and excludes none.
    double gelMassKda = 0;
    double gelIsoelectricPoint = 0;

    /// For `count`: Eriksson & Fenyö's mass regions, and their shortcut over the largest proteins.
    int massRegions = 4;
    bool largestProteinsOnly = false;
    /// For `gonnet`: the exact sum in place of the paper's approximation, where it is stable.
    bool exactProbability = false;
    /// For `ndsf`, `pbsf` and `mpbsf`.
    bool useIntensities = true;
    /// For `sampi`.
    AlignmentScheme scheme = AlignmentScheme::GaussianB;
    bool manyToOne = true;

    bool operator==(const ScoreSettings&) const = default;
};

} // namespace whorl
