#pragma once

#include "spectrum/profile.h"

#include <string_view>

namespace whorl {

/// Adds the peak of a line such as "175.119 2040" or "175.119 2040 1+", in which the intensity may be
/// missing. Throws Error for any other line.
void addFragmentLine(std::string_view line, Profile& points);

} // namespace whorl
