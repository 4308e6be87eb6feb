#pragma once

#include "index/mass_density.h"
#include "scoring/scorer.h"
#include "settings/search_settings.h"

namespace whorl {

/// The error, of up to about 1,000 ppm, that best puts the peaks on the clusters of peptide masses and on
/// trypsin's own. None unless that is clearly better than any offset within the drift.
std::optional<ErrorCurve> fitErrorCurve(Query query, const MassDensity& density, double driftPpm);
/// Whether two of trypsin's own peaks are there, within the drift, once `shiftDa` is added to the masses.
bool showsTrypsin(const Query& query, double shiftDa, double driftPpm);

} // namespace whorl
