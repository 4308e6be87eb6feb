#pragma once

#include "formats/tables/table_columns.h"
#include "formats/tables/table_list.h"

namespace whorl {

/// Reads the lists that the columns hold, and notes what it leaves out. Columns that are only one list's way
/// of filling a page are joined. Throws Error at a damaged row.
std::vector<TableList> readColumns(const TableGrid& grid, const RowList& rows, const TableHeading& heading,
                                   const TableColumns& columns, Reading& reading);

} // namespace whorl
