#pragma once

#include "result/result.h"

namespace whorl {

/// The drift that a hit's matches show. Throws Error, with the reason, if they are too little to calibrate
/// on.
Calibration driftShownBy(const Result& result, const Hit& hit);

PeakList withDriftRemoved(PeakList peaks, const Calibration& drift);

/// The same result, scores and all, shown on its corrected peaks.
Result withDriftRemoved(Result result, const Calibration& drift);

} // namespace whorl
