#include "formats/tables/table_grid.h"

#include "base/limits.h"
#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/reading/reading.h"
#include "system/qt_text.h"

#include <algorithm>
#include <array>

namespace whorl {
namespace {

void checkLineLength(std::string_view line) {
    if (line.size() > limits::tableLineBytes)
        throw NotASpectrum(
            Text::tr("A line is longer than the limit of %1 characters.").arg(limits::tableLineBytes));
}

/// The first lines, and others from all over: digit groups only show from m/z 1000.
std::vector<std::string_view> sampleLines(std::string_view text) {
    constexpr std::size_t linesOfEachKind = 150;
    constexpr std::size_t enoughBytes = 1 << 18;
    std::vector<std::string_view> lines;
    std::size_t bytes = 0;
    while (!text.empty() && lines.size() < 2 * linesOfEachKind && (bytes < enoughBytes || lines.size() < 3)) {
        if (lines.size() >= linesOfEachKind) {
            text.remove_prefix(text.size() / (2 * linesOfEachKind + 1 - lines.size()));
            takeLine(text);
        }
        const std::string_view line = takeLine(text);
        checkLineLength(line);
        if (!isBlank(line) && !isRemark(line)) {
            lines.push_back(line);
            bytes += line.size();
        }
    }
    return lines;
}

bool marksMissingValue(std::string_view cell) {
    constexpr auto marks =
        std::to_array<std::string_view>({"", "na", "n/a", "#n/a", "nan", "nd", "n.d.", "n.d", "null", "none",
                                         "-", "--", ".", "\xE2\x80\x93", "\xE2\x80\x94"});
    return cell.size() <= 4 && std::ranges::find(marks, lowerAscii(cell)) != marks.end();
}

} // namespace

void checkCellCount(std::size_t cells) {
    constexpr std::size_t mostCells = 3 * limits::pointsPerSpectrum;
    if (cells > mostCells)
        fail(Text::tr("A table has more than the limit of %1 cells.").arg(mostCells));
}

void refuseNoMasses() {
    throw NotASpectrum(Text::tr("The text holds no list of masses."));
}

TableGrid::TableGrid(std::string_view text, std::optional<bool> decimalComma, const Job& job) : m_text(text) {
    const std::vector<std::string_view> sample = sampleLines(text);
    m_dialect = detectDialect(sample, decimalComma);
    Cells parts;
    const auto holdsNumber = [&](std::string_view line) {
        m_dialect.split(line, parts);
        return std::ranges::any_of(parts,
                                   [&](std::string_view part) { return m_dialect.number(part).has_value(); });
    };
    constexpr std::size_t longestHead = 200;
    if (sample.size() > longestHead && std::ranges::none_of(sample, holdsNumber))
        refuseNoMasses();

    std::vector<GridCell> cells;
    bool followsBlank = false;
    for (std::size_t lines = 1; !text.empty(); ++lines) {
        if (lines % 4096 == 0)
            job.throwIfStopped();
        const std::string_view line = takeLine(text);
        checkLineLength(line);
        const bool remark = whorl::isRemark(line);
        if (remark)
            parts = {trimmed(line)};
        else
            m_dialect.split(line, parts);
        if (parts.empty() || isBlank(line)) {
            followsBlank = true;
            continue;
        }
        cells.clear();
        for (const std::string_view part : parts)
            cells.push_back({static_cast<std::uint32_t>(part.data() - m_text.data()),
                             static_cast<std::uint32_t>(part.size()),
                             remark ? NAN : m_dialect.number(part).value_or(NAN)});
        addRow(cells, remark, std::exchange(followsBlank, false));
    }
}

void TableGrid::addRow(const std::vector<GridCell>& cells, bool isRemark, bool followsBlank) {
    checkCellCount(m_cells.size() + cells.size());
    m_rows.push_back({static_cast<std::uint32_t>(m_cells.size()), static_cast<std::uint32_t>(cells.size()),
                      isRemark, followsBlank});
    m_cells.insert(m_cells.end(), cells.begin(), cells.end());
}

TableGrid TableGrid::transposed(const RowList& rows, const std::vector<std::size_t>& indents,
                                std::size_t nameColumns) const {
    TableGrid turned;
    turned.m_text = m_text;
    // Its cells are apart already, and its empty ones are known.
    turned.m_dialect = {'\t', m_dialect.decimalComma};
    std::size_t widest = 0;
    for (std::size_t i = 0; i < rows.size(); ++i)
        widest = std::max(widest, indents[i] + width(rows[i]));
    checkCellCount(widest * rows.size());
    for (std::size_t column = 0; column < widest; ++column) {
        std::vector<GridCell> cells;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const bool isFilled = column >= indents[i] && column - indents[i] < width(rows[i]);
            cells.push_back(isFilled ? at(rows[i], column - indents[i]) : GridCell{at(rows[i], 0).offset});
            if (column < nameColumns)
                cells.back().value = NAN;
        }
        while (!cells.empty() && cells.back().length == 0)
            cells.pop_back();
        if (!cells.empty())
            turned.addRow(cells, false, false);
    }
    return turned;
}

bool TableGrid::isWord(std::size_t row, std::size_t column) const {
    return !number(row, column) && !marksMissingValue(text(row, column));
}

Cells TableGrid::cells(std::size_t row) const {
    Cells all;
    for (std::size_t column = 0; column < width(row); ++column)
        all.push_back(text(row, column));
    return all;
}

std::vector<double> TableGrid::numbers(std::size_t row) const {
    std::vector<double> all;
    for (std::size_t column = 0; column < width(row); ++column) {
        if (const auto value = number(row, column))
            all.push_back(*value);
    }
    return all;
}

std::string_view TableGrid::line(std::size_t row, std::size_t column) const {
    const std::size_t offset = at(row, column < width(row) ? column : 0).offset;
    std::string_view rest = m_text.substr(m_text.substr(0, offset).find_last_of("\r\n") + 1);
    return takeLine(rest);
}

std::size_t TableGrid::lineNumber(std::size_t row, std::size_t column) const {
    std::size_t count = 1;
    for (std::string_view before(m_text.data(), line(row, column).data()); !before.empty(); takeLine(before))
        ++count;
    return count;
}

void TableGrid::refuseLine(std::size_t row, std::size_t column) const {
    fail(Text::tr("Line %1 (\"%2\") does not hold a mass and an intensity like the others.")
             .arg(lineNumber(row, column))
             .arg(excerpt(line(row, column))));
}

std::vector<TableGrid::Extent> TableGrid::extentsOf(std::size_t row) const {
    std::vector<Extent> extents;
    const char* next = line(row).data();
    std::size_t characters = 0;
    const auto advanceTo = [&](const char* end) {
        for (; next < end; ++next)
            characters += (static_cast<unsigned char>(*next) & 0xC0U) == 0x80 ? 0 : 1;
        return characters;
    };
    for (const std::string_view cell : cells(row))
        extents.push_back({advanceTo(cell.data()), advanceTo(cell.data() + cell.size())});
    return extents;
}

/// The stretches that some row's text covers. Empty unless they are columns.
std::vector<TableGrid::Extent> TableGrid::alignedColumns(const RowList& rows) const {
    std::vector<bool> isCovered;
    std::size_t widest = 0;
    for (const std::size_t row : rows) {
        widest = std::max(widest, width(row));
        for (const auto& [start, end] : extentsOf(row)) {
            isCovered.resize(std::max(isCovered.size(), end));
            std::fill(isCovered.begin() + static_cast<std::ptrdiff_t>(start),
                      isCovered.begin() + static_cast<std::ptrdiff_t>(end), true);
        }
    }
    std::vector<Extent> columns;
    for (std::size_t i = 0; i < isCovered.size(); ++i) {
        if (isCovered[i] && (i == 0 || !isCovered[i - 1]))
            columns.push_back({i, i});
        if (isCovered[i])
            columns.back().end = i + 1;
    }
    // Careless spacing also leaves stretches, but no edge that their cells share.
    std::vector<std::size_t> filled(columns.size());
    bool shareEdges = true;
    for (const std::size_t row : rows) {
        std::size_t column = 0;
        const std::vector<Extent> extents = extentsOf(row);
        for (std::size_t i = 0; i < extents.size(); ++i) {
            const auto [start, end] = extents[i];
            // The words of one name.
            if (i > 0 && start < columns[column - 1].end && isWord(row, i - 1) && isWord(row, i))
                continue;
            while (column < columns.size() && columns[column].end <= start)
                ++column;
            if (column == columns.size() || columns[column].start > start)
                return {};
            shareEdges &= isWord(row, i) || start == columns[column].start || end == columns[column].end;
            ++filled[column++];
        }
    }
    return columns.size() == widest || (shareEdges && !filled.empty() &&
                                        std::ranges::min(filled) >= (columns.size() > 6 ? 2U : 3U))
               ? columns
               : std::vector<Extent>();
}

bool TableGrid::realign(const RowList& rows) {
    if (m_dialect.keepsEmptyCells())
        return true;
    const bool isPadded =
        std::ranges::any_of(rows, [&](std::size_t row) { return contains(trimmed(line(row)), "  "); });
    const std::vector<Extent> columns = isPadded ? alignedColumns(rows) : std::vector<Extent>();
    if (columns.empty())
        return false;
    for (const std::size_t row : rows) {
        std::vector<GridCell> placed;
        const std::vector<Extent> extents = extentsOf(row);
        for (std::size_t i = 0; i < extents.size(); ++i) {
            if (i > 0 && extents[i].start < columns[placed.size() - 1].end) {
                placed.back().length = at(row, i).offset + at(row, i).length - placed.back().offset;
                continue;
            }
            while (columns[placed.size()].end <= extents[i].start)
                placed.push_back({at(row, i).offset});
            placed.push_back(at(row, i));
        }
        if (std::ranges::equal(placed, cells(row), [](const GridCell& cell, std::string_view before) {
                return cell.length == before.size();
            }))
            continue;
        checkCellCount(m_cells.size() + placed.size());
        m_rows[row].firstCell = static_cast<std::uint32_t>(m_cells.size());
        m_rows[row].cellCount = static_cast<std::uint32_t>(placed.size());
        m_cells.insert(m_cells.end(), placed.begin(), placed.end());
    }
    return true;
}

QList<QStringList> TableGrid::preview(std::size_t firstRow) const {
    constexpr qsizetype mostRows = 100;
    constexpr std::size_t mostColumns = 100;
    QList<QStringList> rows;
    for (std::size_t row = firstRow; row < size() && rows.size() < mostRows; ++row) {
        QStringList& shown = rows.emplace_back();
        for (std::size_t column = 0; column < std::min(width(row), mostColumns); ++column)
            shown.append(excerpt(text(row, column)));
    }
    return rows;
}

} // namespace whorl
