#pragma once

#include "formats/reading/reading.h"
#include "formats/tables/table_masses.h"

namespace whorl {

/// The columns of one list.
struct ListColumns {
    std::size_t mass = 0;
    std::optional<std::size_t> intensity;
    std::optional<std::size_t> charge;
    std::string name;
};

/// What each column of a table is for.
struct TableColumns {
    std::vector<ListColumns> lists;
    /// They name the spectrum of each row.
    ColumnList names;
    std::optional<std::size_t> polarity;
    /// Those that could matter, and have no use here.
    ColumnList leftOut;
};

/// Goes by the user's choice, then by the header, then by the values. Throws AmbiguousTable where these do
/// not settle it. With `thirdIsCharge`, a format says so of its unnamed columns.
TableColumns planColumns(const TableGrid& grid, const RowList& rows, const TableHeading& heading,
                         const std::vector<ColumnValues>& columns, const TableChoice& choice,
                         bool thirdIsCharge);

} // namespace whorl
