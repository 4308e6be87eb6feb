#include "formats/tables/table_heading.h"

#include <QRegularExpression>

#include <algorithm>
#include <ranges>

namespace whorl {
namespace {

std::size_t numericWidth(const std::vector<ColumnValues>& columns) {
    std::size_t width = columns.size();
    while (width > 0 && !columns[width - 1].isNumeric())
        --width;
    return width;
}

/// "V1, V2" and "Column 1, Column 2" say nothing.
bool areMadeUp(const std::vector<ColumnName>& names) {
    static const QRegularExpression counted(
        QStringLiteral(R"(^((v|x|col|column|spalte|var|field|unnamed:?)[ _]?\d+)?$)"),
        QRegularExpression::CaseInsensitiveOption);
    return std::ranges::all_of(
        names, [](const ColumnName& name) { return QString::fromStdString(name.text).contains(counted); });
}

} // namespace

const ColumnName& TableHeading::of(std::size_t column) const {
    static const ColumnName unnamed;
    return column < names.size() ? names[column] : unnamed;
}

bool TableHeading::fits(const std::vector<ColumnValues>& columns) const {
    if (names.empty() || names.size() < numericWidth(columns))
        return false;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (of(i).role == ColumnName::Role::Mass && columns[i].isNumeric())
            return true;
    }
    return !namesMasses;
}

TableHeading findHeading(const TableGrid& grid, const RowList& above, std::size_t firstRow,
                         const std::vector<ColumnValues>& columns) {
    constexpr std::size_t mostLinesTried = 100;
    const bool isSpaced = !grid.dialect().keepsEmptyCells();
    const std::size_t width = numericWidth(columns);
    TableHeading heading;
    std::optional<std::size_t> headerRow;
    for (const std::size_t row : std::views::reverse(above) | std::views::take(mostLinesTried)) {
        std::vector<Cells> ways = waysToSplitNames(grid, row);
        std::ranges::stable_partition(ways,
                                      [&](const Cells& cells) { return cells.size() == columns.size(); });
        for (Cells& cells : ways) {
            // R leaves the column of the rows' names without a name.
            if (!cells.empty() && cells.size() + 1 == columns.size() &&
                (grid.text(firstRow, 0) == "1" ? cells.size() > 1 : grid.isWord(firstRow, 0)))
                cells.insert(cells.begin(), std::string_view());
            if (heading.namesMasses || cells.size() < width)
                continue;
            TableHeading tried;
            std::ranges::transform(cells, std::back_inserter(tried.names), readColumnName);
            const auto masses = std::ranges::count(tried.names, ColumnName::Role::Mass, &ColumnName::role);
            tried.namesMasses = masses > 0;
            // Spaces cut any title into words. Only the names of spots can outnumber the columns that show.
            const bool namesSpots = cells.size() > 1 && cells.back() != cells[cells.size() - 2] &&
                                    haveSameForm(cells.back(), cells[cells.size() - 2]);
            if (isSpaced && cells.size() > columns.size() && masses < 2 && !namesSpots)
                continue;
            const bool couldBeTitle =
                isSpaced && !namesSpots &&
                std::ranges::count(tried.names, ColumnName::Role::Intensity, &ColumnName::role) == 0;
            const bool isPlainHeader = !headerRow && row == above.back() && !grid.isRemark(row) &&
                                       !couldBeTitle && !isPageFurniture(grid.line(row)) &&
                                       !areMadeUp(tried.names);
            if (tried.fits(columns) && (tried.namesMasses || isPlainHeader)) {
                heading = std::move(tried);
                headerRow = row;
            }
        }
    }
    for (const std::size_t row : std::views::reverse(above) | std::views::take(mostLinesTried)) {
        if (row != headerRow && !isPageFurniture(grid.line(row)))
            std::ranges::move(waysToSplitNames(grid, row), std::back_inserter(heading.titles));
    }
    return heading;
}

} // namespace whorl
