#pragma once

#include "export/sheet.h"
#include "workspace/spots.h"

namespace whorl {

// docs/plates.md has the columns of both. The sample sheet's own columns follow them.

/// One row for each spot.
Sheet spotSheet(std::span<const Sample> samples);
/// One row for each sample name.
Sheet replicateSheet(std::span<const Sample> samples);

/// One row for each protein, and its expect value in a column for each spot that reports a protein.
Sheet proteinSheet(std::span<const Sample> samples);

} // namespace whorl
