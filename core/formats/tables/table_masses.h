#pragma once

// Which columns of a table hold masses.

#include "formats/tables/table_heading.h"

namespace whorl {

/// Positions of columns, ascending.
using ColumnList = std::vector<std::size_t>;

ColumnList numericColumns(const std::vector<ColumnValues>& columns);

/// By the header if it names them, else by their values: one column, or one for each list. Throws
/// AmbiguousTable where neither settles it.
ColumnList findMassColumns(const TableHeading& heading, const std::vector<ColumnValues>& columns,
                           const TableDialect& dialect);

/// Row numbers, perhaps with rows left out or in another order, or the numbers of spots.
bool isCounter(Values values);

} // namespace whorl
