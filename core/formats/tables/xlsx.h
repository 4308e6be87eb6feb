#pragma once

#include "formats/io/file_tree.h"
#include "formats/tables/workbook.h"

namespace whorl {

bool isXlsx(const FileTree& archive);
Workbook parseXlsx(FileTree& archive, const Job& job);

} // namespace whorl
