#pragma once

#include "spectrum/peak.h"

#include <span>
#include <string>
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

    /// Errors this small add up.
    constexpr Calibration operator+(const Calibration& other) const {
        return {offsetPpm + other.offsetPpm, slopePpmPerKda + other.slopePpmPerKda};
    }
    constexpr Calibration operator-() const { return {-offsetPpm, -slopePpmPerKda}; }
    bool operator==(const Calibration&) const = default;
};

/// What is known of a spectrum's calibration before its peaks are looked at.
struct ExpectedCalibration {
    Calibration likeliest;
    /// The standard deviation of each term.
    Calibration spread;

    bool operator==(const ExpectedCalibration&) const = default;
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
    /// Empty if too few calibrants were found, and the masses are unchanged.
    std::vector<CalibrantMatch> matches;
    /// How many were found, where chance could have given as many.
    std::size_t tooFew = 0;

    bool operator==(const InternalCalibration&) const = default;
};

/// Why the masses were left as they are; translated.
std::string whyUncalibrated(const InternalCalibration& internal);

/// Finds the largest set of calibrants whose errors agree, and fits an offset; and a slope, if they lie far
/// enough apart to show one. A set that chance could well give is refused.
InternalCalibration calibrate(const PeakList& peaks, std::span<const double> calibrantMz, double windowPpm);

} // namespace whorl
