#pragma once

#include "base/job.h"
#include "formats/tables/table_dialect.h"

#include <QStringList>

#include <cmath>
#include <cstdint>

namespace whorl {

/// Positions of rows in a grid, ascending.
using RowList = std::vector<std::size_t>;

/// A text split into cells, each read as a number once. It refers to the text, and has no blank rows.
class TableGrid {
public:
    /// Throws NotASpectrum if the text is plainly no table, and Error past a limit.
    TableGrid(std::string_view text, std::optional<bool> decimalComma, const Job& job);

    /// These rows as columns, each moved right by its indent first. Cells in the first `nameColumns` become
    /// text, whatever they hold.
    [[nodiscard]] TableGrid transposed(const RowList& rows, const std::vector<std::size_t>& indents,
                                       std::size_t nameColumns) const;

    [[nodiscard]] const TableDialect& dialect() const { return m_dialect; }
    [[nodiscard]] std::size_t size() const { return m_rows.size(); }
    [[nodiscard]] std::size_t width(std::size_t row) const { return m_rows[row].cellCount; }
    /// A remark has its whole line in one cell.
    [[nodiscard]] bool isRemark(std::size_t row) const { return m_rows[row].isRemark; }
    [[nodiscard]] bool followsBlank(std::size_t row) const { return m_rows[row].followsBlank; }

    /// Cells past the end of a row are empty.
    [[nodiscard]] std::string_view text(std::size_t row, std::size_t column) const {
        return column < width(row) ? m_text.substr(at(row, column).offset, at(row, column).length)
                                   : std::string_view();
    }
    [[nodiscard]] std::optional<double> number(std::size_t row, std::size_t column) const {
        return column < width(row) && !std::isnan(at(row, column).value)
                   ? std::optional(at(row, column).value)
                   : std::nullopt;
    }
    /// Neither a number, nor empty, nor a mark such as "NA" for a missing value.
    [[nodiscard]] bool isWord(std::size_t row, std::size_t column) const;
    [[nodiscard]] Cells cells(std::size_t row) const;
    [[nodiscard]] std::vector<double> numbers(std::size_t row) const;

    /// The line of the text that holds a cell, or else the row's first.
    [[nodiscard]] std::string_view line(std::size_t row, std::size_t column = 0) const;
    /// Counts the lines before it, so it is for messages only.
    [[nodiscard]] std::size_t lineNumber(std::size_t row, std::size_t column = 0) const;
    [[noreturn]] void refuseLine(std::size_t row, std::size_t column = 0) const;

    /// Where runs of spaces separate the cells, an empty one leaves no trace, and those after it slip to the
    /// left. Puts them back if the text is aligned. Returns whether every cell is known to be in its column.
    bool realign(const RowList& rows);

    [[nodiscard]] QList<QStringList> preview(std::size_t firstRow) const;

private:
    struct GridCell {
        std::uint32_t offset = 0;
        std::uint32_t length = 0;
        double value = NAN;
    };
    struct GridRow {
        std::uint32_t firstCell = 0;
        std::uint32_t cellCount = 0;
        bool isRemark = false;
        bool followsBlank = false;
    };

    /// In characters from the start of a line.
    struct Extent {
        std::size_t start = 0;
        std::size_t end = 0;
    };

    TableGrid() = default;
    [[nodiscard]] std::vector<Extent> extentsOf(std::size_t row) const;
    [[nodiscard]] std::vector<Extent> alignedColumns(const RowList& rows) const;
    [[nodiscard]] const GridCell& at(std::size_t row, std::size_t column) const {
        return m_cells[m_rows[row].firstCell + column];
    }
    void addRow(const std::vector<GridCell>& cells, bool isRemark, bool followsBlank);

    std::string_view m_text;
    TableDialect m_dialect;
    std::vector<GridCell> m_cells;
    std::vector<GridRow> m_rows;
};

/// Throws Error if a table cannot have so many cells.
void checkCellCount(std::size_t cells);
[[noreturn]] void refuseNoMasses();

} // namespace whorl
