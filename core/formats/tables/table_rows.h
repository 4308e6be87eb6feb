#pragma once

// Lists that run along the lines of a text, not down its columns.

#include "formats/tables/table_grid.h"
#include "formats/tables/table_list.h"

namespace whorl {

/// Masses, or pairs of mass and intensity, that run on from line to line; a line can begin a new list. Empty
/// unless the numbers bear that out.
std::vector<TableList> detectWrappedLists(const TableGrid& grid, const RowList& rows);

/// The same on the user's word. Throws Error if a pair is incomplete.
std::vector<TableList> readWrappedLists(const TableGrid& grid, const RowList& rows, bool arePairs);

/// Whether the first row holds the masses, so that the table must be transposed.
bool holdsMassesInRow(const TableGrid& grid, const RowList& rows);

/// How many columns stand before the first number of a row: in a transposed table, those with the names.
std::size_t leadingNameColumns(const TableGrid& grid, std::size_t row);

} // namespace whorl
