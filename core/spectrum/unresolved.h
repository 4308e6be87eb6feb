#pragma once

#include "spectrum/profile.h"

namespace whorl {

/// Isotopes wider than this have no valley between them unless they are about equally tall.
constexpr double widestResolvedDa = 0.85;

/// The full width at half height of a typical peptide's envelope whose isotopes have merged, and the reverse.
double mergedWidthDa(double mz, double isotopeWidthDa);
double isotopeWidthWithinDa(double mz, double envelopeWidthDa);

/// The width of the peaks to look for at each point: that of one isotope up to `widestResolvedDa`, and else
/// that of a whole envelope. It changes from one to the other only between envelopes.
std::vector<double> peakWidthsDa(const Profile& level, const Curve& resolution);

/// A merged envelope as it was picked.
struct MergedEnvelope {
    /// Of the smoothed profile.
    double topMz = 0;
    double widthDa = 0;
    /// The full width at half height of the kernel that smoothed it.
    double kernelDa = 0;
    double signalToNoise = 0;
};

/// Its centroid, which is the average mass. That lies above the top, since envelopes trail to high mass.
double averageMz(const Profile& level, const MergedEnvelope& envelope);

} // namespace whorl
