#pragma once

#include "spectrum/peak.h"

namespace whorl {

struct ChargeSplit {
    /// The peaks that remain. Picked ones have lost what doubly charged envelopes added to their height.
    PeakList singly;
    /// At their measured m/z: each envelope's monoisotopic peak, and its isotopes.
    PeakList doubly;
};

/// Takes the envelopes whose isotopes lie half a dalton apart out of peaks that still hold their isotopes.
ChargeSplit splitByCharge(const PeakList& peaks, Ion ion);

} // namespace whorl
