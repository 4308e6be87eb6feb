#pragma once

#include "spectrum/peak.h"

namespace whorl {

/// Flags the peaks of ladders whose step is a polymer's repeat unit, where a ladder is longer than chance
/// would make it among this list's peaks.
PeakList flagPolymers(PeakList peaks);

} // namespace whorl
