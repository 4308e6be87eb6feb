#pragma once

#include "formats/file_tree.h"
#include "formats/reading.h"

namespace whorl {

bool isWorkbook(const FileTree& archive);

/// One spectrum for each sheet that holds a list of masses.
void readWorkbook(FileTree& archive, Reading& reading);

} // namespace whorl
