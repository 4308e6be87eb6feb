#pragma once

#include "base/bytes.h"

#include <string_view>

namespace whorl {

// A taxonomy as Whorl stores it: lines of tab-separated cells. The first has the heading, the format's
// version and the source. Each taxon follows its parent: depth, number, rank, name ("~" stands for the
// parent's), species left out beneath it, common names and synonyms, the last two with semicolons between. A
// line that starts with
// "=" gives another number of the taxon before it.

constexpr std::string_view taxonomyHeading = "Whorl taxonomy";
constexpr int taxonomyTextVersion = 1;

/// Writes the table that Taxonomy reads. Throws Error if the text is damaged or from a newer Whorl.
void writeTaxonomyTable(std::string_view text, const ByteSink& sink);

} // namespace whorl
