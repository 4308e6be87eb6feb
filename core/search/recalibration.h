#pragma once

#include "result/result.h"

namespace whorl {

/// The drift that a hit's matches show. Throws Error, with the reason, if they are too little to calibrate
/// on.
Calibration driftShownBy(const Result& result, const Hit& hit);

/// The same result, scores and all, shown on `corrected`: its own peaks with `drift` removed.
Result withDriftRemoved(Result result, const PeakList& corrected, const Calibration& drift);

} // namespace whorl
