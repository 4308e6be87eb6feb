#pragma once

#include "result/result.h"

#include <QStringList>

namespace whorl {

// All text here is translated and plain, never markup.

/// What the other spots taught this one; empty if it was searched alone.
QStringList describeLessons(const SearchContext& context);
/// The same for a whole plate, whose spots each heard a little less. The first sentence stands alone.
QStringList describePlateLessons(Results results);

} // namespace whorl
