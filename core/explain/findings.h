#pragma once

#include "explain/open_peaks.h"

namespace whorl {

/// Gives an identified protein its findings and its second pass. Neither feeds a score.
void characterise(const Result& result, Hit& hit);

// Each adds to the hit's findings, and takes the peaks that it explains. docs/findings.md has the models.
void findLabel(const Result& result, Hit& hit, OpenPeaks& open);
void findGlycans(const Result& result, Hit& hit, OpenPeaks& open);
void findEnds(const Result& result, Hit& hit, OpenPeaks& open);
void findModifications(const Result& result, Hit& hit, OpenPeaks& open);

} // namespace whorl
