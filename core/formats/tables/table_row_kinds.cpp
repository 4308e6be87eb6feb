#include "formats/tables/table_row_kinds.h"

#include "base/text.h"
#include "formats/tables/table_names.h"
#include "formats/tables/table_values.h"

#include <algorithm>
#include <map>

namespace whorl {
namespace {

template <class Test>
std::size_t countCells(const TableGrid& grid, std::size_t row, Test test) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < grid.width(row); ++i)
        count += test(i) ? 1 : 0;
    return count;
}

} // namespace

RowKinds::RowKinds(const TableGrid& grid) : m_grid(grid) {
    std::vector<std::ptrdiff_t> lead;
    std::size_t widestWithMass = 0;
    std::map<std::size_t, std::size_t> rowsByNumbers;
    for (std::size_t row = 0; row < m_grid.size(); ++row) {
        const std::size_t numbers = countNumbers(row);
        if (numbers == 0)
            continue;
        // Rows with a mass in them know better than titles with a count.
        const std::ptrdiff_t weight = holdsMass(row) ? 20 : 1;
        m_holdsMasses |= weight > 1;
        widestWithMass = std::max(widestWithMass, weight > 1 ? m_grid.width(row) : 0);
        rowsByNumbers[numbers] += static_cast<std::size_t>(weight);
        lead.resize(std::max(lead.size(), m_grid.width(row)));
        for (std::size_t i = 0; i < m_grid.width(row); ++i)
            lead[i] += m_grid.number(row, i) ? weight : m_grid.isWord(row, i) ? -weight : 0;
    }
    for (std::size_t i = 0; i < (m_holdsMasses ? widestWithMass : lead.size()); ++i)
        m_isNumeric.push_back(lead[i] > 0);
    if (!rowsByNumbers.empty())
        m_usualNumbers =
            std::ranges::max_element(rowsByNumbers, {}, [](const auto& each) { return each.second; })->first;
}

std::size_t RowKinds::countNumbers(std::size_t row) const {
    return countCells(m_grid, row, [&](std::size_t i) { return m_grid.number(row, i).has_value(); });
}

std::size_t RowKinds::countMasses(std::size_t row) const {
    return countCells(m_grid, row,
                      [&](std::size_t i) { return isLikelyMass(m_grid.number(row, i).value_or(0)); });
}

bool RowKinds::holdsMass(std::size_t row) const {
    return countMasses(row) > 0;
}

bool RowKinds::isNumeric(std::size_t column) const {
    return column < m_isNumeric.size() && m_isNumeric[column];
}

bool RowKinds::isHeader(std::size_t row) const {
    return !holdsMass(row) && namesMasses(m_grid, row);
}

bool RowKinds::isData(std::size_t row) const {
    const std::size_t numbers =
        countCells(m_grid, row, [&](std::size_t i) { return isNumeric(i) && m_grid.number(row, i); });
    const std::size_t words =
        countCells(m_grid, row, [&](std::size_t i) { return isNumeric(i) && m_grid.isWord(row, i); });
    if (numbers <= words || (row + 1 == m_grid.size() && namesTotal(m_grid.text(row, 0))))
        return false;
    if (holdsMass(row))
        return true;
    if (words > 0)
        return (numbers + words >= m_usualNumbers || numbers > 2 * words) && !isHeader(row) &&
               !isPageFurniture(m_grid.line(row));
    // The number of a spot, or of its peaks.
    return !m_holdsMasses || numbers >= std::min<std::size_t>(m_usualNumbers, 3) ||
           std::ranges::max(m_grid.numbers(row)) >= 400 || !areWhole(m_grid.numbers(row));
}

bool RowKinds::looksDamaged(std::size_t row) const {
    const std::size_t begun = countCells(m_grid, row, [&](std::size_t i) {
        return isNumeric(i) && !m_grid.text(row, i).empty() && isDigit(m_grid.text(row, i).front());
    });
    return !m_grid.isRemark(row) && m_usualNumbers > 1 && countNumbers(row) > 0 &&
           (begun >= m_usualNumbers ||
            (holdsMass(row) && begun + 1 == m_usualNumbers && m_grid.width(row) <= m_isNumeric.size()));
}

bool RowKinds::lacksOnlyItsMass(std::size_t row) const {
    const std::string_view line = trimmed(m_grid.line(row));
    if (m_grid.isRemark(row) || m_grid.width(row) < m_usualNumbers ||
        m_grid.width(row) > m_isNumeric.size() + 1 || countNumbers(row) + 1 < m_usualNumbers)
        return false;
    if (m_usualNumbers == 1)
        return isDigit(line.front()) && contains(line, ".") && !contains(line, " ");
    const bool isTitle = m_grid.isWord(row, 0) && !m_isNumeric.empty() && m_isNumeric.front() &&
                         (looksLikeSpot(line) || contains(line, ":"));
    return !isTitle && !isHeader(row) && !isPageFurniture(line);
}

} // namespace whorl
