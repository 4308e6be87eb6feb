#pragma once

// Checks on what came of reading a table, before it is trusted.

#include "formats/reading/reading.h"
#include "formats/tables/table_grid.h"
#include "formats/tables/table_list.h"

namespace whorl {

/// Throws AmbiguousTable if the masses cannot be any, unless the user chose them. Notes lesser doubts.
void checkSense(const TableList& list, Reading& reading);

/// A list for each stretch of rising masses.
std::vector<TableList> splitWhereMassesFall(const TableList& list);

/// PKL and DTA files begin with the precursor and its charge, and go on with fragments from a low mass.
bool startsWithPrecursor(const TableGrid& grid, const RowList& rows);

} // namespace whorl
