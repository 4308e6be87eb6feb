#pragma once

#include "formats/reading/reading.h"
#include "formats/tables/cell_table.h"

namespace whorl {

struct SheetCell {
    qsizetype column = 0;
    QByteArray text;
    /// Stored as a number, and so with a decimal point in any language.
    bool isNumber = false;
    int style = 0;
};

/// The cells that are not empty, by ascending column.
using SheetRow = std::vector<SheetCell>;

/// Counted from 0, with both ends.
struct MergedCells {
    qsizetype firstRow = 0;
    qsizetype lastRow = 0;
    qsizetype firstColumn = 0;
    qsizetype lastColumn = 0;
};

struct Worksheet {
    QString name;
    bool isHidden = false;
    std::vector<SheetRow> rows;
    std::vector<MergedCells> merged;
};

struct NumberStyles {
    /// By a cell's style.
    QStringList formats;
    bool countsFrom1904 = false;
};

/// What .xlsx and .xls have in common.
struct Workbook {
    NumberStyles styles;
    std::vector<Worksheet> sheets;
};

/// One spectrum for each sheet that holds a list of masses.
void readWorkbook(const Workbook& workbook, Reading& reading);
/// The rows of each visible sheet as Excel shows them, of which only the first `mostColumns` cells are kept.
std::vector<CellTable> shownCells(const Workbook& workbook, qsizetype mostColumns);

} // namespace whorl
