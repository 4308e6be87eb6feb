#pragma once

#include "formats/reading/reading.h"
#include "formats/tables/table_grid.h"

namespace whorl {

/// Rows of numbers that belong together, though page breaks may run through them.
struct TableBlock {
    RowList rows;
    /// The titles, headers and remarks since the block before.
    RowList above;
    /// Remarks among its rows, and after those of the last block.
    RowList remarks;
    std::string title;
};

/// Tells the rows of numbers from the text around them, and the lists of a stack from one another. Notes the
/// text that might have been data, and throws Error at a damaged row. Empty if no row holds numbers.
std::vector<TableBlock> findBlocks(const TableGrid& grid, Reading& reading);

} // namespace whorl
