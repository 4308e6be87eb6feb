#pragma once

#include "spectrum/peak.h"

namespace whorl {

/// Finds the monoisotopic peaks among centroids picked from a profile by fitting isotope envelopes. The other
/// peaks of an envelope stay, marked as isotopes; bumps that belong to no envelope go. `ion` gives
/// the polarity, which the singly charged m/z of a doubly charged envelope depends on.
PeakList deisotopeCentroids(const PeakList& centroids, Ion ion);

/// The same for a list that other software picked. Its masses are kept as they are, and so is every peak.
PeakList deisotopeList(PeakList list, Ion ion);

/// Whether a list still holds its isotope peaks, judged by its stronger peaks.
bool holdsIsotopes(const PeakList& list);

} // namespace whorl
