#pragma once

#include "spectrum/peak.h"

#include <span>
#include <vector>

namespace whorl {

/// A mass error, measured minus true, that changes linearly with m/z.
struct Calibration {
    static constexpr double pivotMz = 1500;

    double offsetPpm = 0;
    double slopePpmPerKda = 0;

    static constexpr double lever(double mz) { return (mz - pivotMz) / 1000; }
    [[nodiscard]] constexpr double ppmAt(double mz) const { return offsetPpm + slopePpmPerKda * lever(mz); }
    [[nodiscard]] constexpr double corrected(double measuredMz) const {
        return measuredMz / (1 + 1e-6 * ppmAt(measuredMz));
    }
    /// Where a true mass is expected in the spectrum.
    [[nodiscard]] constexpr double measured(double trueMz) const {
        return trueMz * (1 + 1e-6 * ppmAt(trueMz));
    }

    bool operator==(const Calibration&) const = default;
};

struct CalibrantMatch {
    double exactMz = 0;
    double measuredMz = 0;
    double errorBeforePpm = 0;
    double errorAfterPpm = 0;

    bool operator==(const CalibrantMatch&) const = default;
};

struct InternalCalibration {
    Calibration calibration;
    /// Empty if no calibrant was found, and the masses are unchanged.
    std::vector<CalibrantMatch> matches;

    bool operator==(const InternalCalibration&) const = default;
};

/// Finds the largest set of calibrants whose errors agree, and fits an offset; and a slope, if they lie far
/// enough apart to show one.
InternalCalibration calibrate(const PeakList& peaks, std::span<const double> calibrantMz, double windowPpm);

} // namespace whorl
