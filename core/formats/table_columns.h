#pragma once

#include "formats/reading.h"
#include "formats/table_dialect.h"

namespace whorl {

struct TableColumns {
    std::size_t mass = 0;
    std::optional<std::size_t> intensity;
    /// Names the spectrum of each row, in a table that holds several.
    std::optional<std::size_t> spectrum;
};

/// The columns that a header names; empty if none is named as the masses.
std::optional<TableColumns> columnsFromHeader(const Cells& header);

/// Judges the columns of a table without a usable header by their values. Throws AmbiguousTable, without a
/// preview, where the values do not settle it.
TableColumns columnsFromValues(const std::vector<Cells>& rows, const TableDialect& dialect);

} // namespace whorl
