#pragma once

#include "formats/tables/table_names.h"
#include "formats/tables/table_values.h"

namespace whorl {

/// The lines that name a table's columns.
struct TableHeading {
    /// Empty without a header.
    std::vector<ColumnName> names;
    bool namesMasses = false;
    /// The other lines of text, nearest first. One may name the spots.
    std::vector<Cells> titles;
    /// Then the names stood before rows, where they are those of spots.
    bool isTransposed = false;

    [[nodiscard]] const ColumnName& of(std::size_t column) const;
    /// Whether its masses stand above numbers, and it has a name for each column of them.
    [[nodiscard]] bool fits(const std::vector<ColumnValues>& columns) const;
};

/// The nearest line of `above` that names the masses and fits the columns; else the last, if it has a name
/// for each.
TableHeading findHeading(const TableGrid& grid, const RowList& above, std::size_t firstRow,
                         const std::vector<ColumnValues>& columns);

} // namespace whorl
