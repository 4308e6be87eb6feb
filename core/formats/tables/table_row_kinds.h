#pragma once

#include "formats/tables/table_grid.h"

namespace whorl {

/// Tells a table's rows of numbers from its headers, titles and damaged rows, by how most rows look.
class RowKinds {
public:
    explicit RowKinds(const TableGrid& grid);

    /// Whether any number is a likely mass. None is where all are whole.
    [[nodiscard]] bool holdsMasses() const { return m_holdsMasses; }
    [[nodiscard]] std::size_t columns() const { return m_isNumeric.size(); }

    [[nodiscard]] std::size_t countNumbers(std::size_t row) const;
    [[nodiscard]] std::size_t countMasses(std::size_t row) const;
    [[nodiscard]] bool holdsMass(std::size_t row) const;
    [[nodiscard]] bool isNumeric(std::size_t column) const;
    [[nodiscard]] bool isHeader(std::size_t row) const;
    [[nodiscard]] bool isData(std::size_t row) const;
    /// A row that has the numbers of the others, but for one that is spoilt.
    [[nodiscard]] bool looksDamaged(std::size_t row) const;
    /// Such a line could be a title, or the first or last row with its mass spoilt.
    [[nodiscard]] bool lacksOnlyItsMass(std::size_t row) const;

private:
    const TableGrid& m_grid;
    std::vector<bool> m_isNumeric;
    std::size_t m_usualNumbers = 0;
    bool m_holdsMasses = false;
};

} // namespace whorl
