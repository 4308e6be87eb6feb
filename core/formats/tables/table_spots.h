#pragma once

#include "formats/tables/table_masses.h"

namespace whorl {

struct SpotColumns {
    /// Together they name the spectrum of each row.
    ColumnList naming;
    /// Without any such, those that group the rows in a way that could be by spot.
    ColumnList doubtful;
};

/// Looks among `candidates` for the columns that tell the spots of a long table apart.
SpotColumns findSpotColumns(const TableGrid& grid, const RowList& rows, const TableHeading& heading,
                            const std::vector<ColumnValues>& columns, const ColumnList& candidates,
                            std::size_t mass);

} // namespace whorl
