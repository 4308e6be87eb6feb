#pragma once

#include "formats/reading.h"

namespace whorl {

/// Throws, naming the format and a way out, if the file is of a known kind that Whorl does not read.
void refuseForeignFormat(const FileHead& head);

} // namespace whorl
