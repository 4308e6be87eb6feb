#pragma once

#include "formats/io/file_tree.h"
#include "formats/reading/reading.h"

namespace whorl {

bool isWorkbook(const FileTree& archive);

/// One spectrum for each sheet that holds a list of masses.
void readWorkbook(FileTree& archive, Reading& reading);

/// The rows of each visible sheet as Excel shows them, of which only the first `mostColumns` cells are kept.
std::vector<QList<QStringList>> readWorkbookCells(FileTree& archive, qsizetype mostColumns, const Job& job);

} // namespace whorl
