#pragma once

#include "spectrum/peak.h"

namespace whorl {

/// Isotopes wider than this run into each other if they are half a dalton apart.
constexpr double blurringWidthDa = 0.25;

/// The tallest peak that can be the singly charged ion of a doubly charged, monoisotopic one; null if none.
const Peak* findPartner(const PeakList& peaks, double doublyChargedMz, Ion ion);

/// Puts doubly charged envelopes back among the deisotoped peaks, so that each peptide is searched once, at
/// its singly charged m/z: a peak is added there unless one was measured.
PeakList joinCharges(const PeakList& singly, const PeakList& doubly, Ion ion);

} // namespace whorl
