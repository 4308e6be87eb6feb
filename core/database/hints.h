#pragma once

#include "database/library.h"
#include "index/search_space.h"
#include "settings/search_settings.h"

namespace whorl {

/// The candidates, or else the taxa of the organism filter, and the animals of the marker tables. `parts` are
/// the user's databases as they are searched. Throws Error if a table cannot be read.
TaxonHints taxonHintsFor(const SearchSettings& settings, std::span<const SpacePart> parts,
                         const Library& library, const Job& job);

} // namespace whorl
