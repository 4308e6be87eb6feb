#pragma once

#include "base/numeric.h"
#include "index/search_space.h"

namespace whorl {

/// MOWSE's table (Pappin et al. 1993, as in Song et al. 2007): the complete digests of the searched proteins,
/// counted in rows of 100 Da of peptide mass and columns of 10 kDa of protein mass.
class OccurrenceTable {
public:
    explicit OccurrenceTable(const SearchSpace& space);
    static std::shared_ptr<const OccurrenceTable> of(const SearchSpace& space);

    [[nodiscard]] std::size_t rowOf(double peptideDa) const {
        return clampedIndex(peptideDa / rowDa, m_rows);
    }
    static std::size_t columnOf(double proteinDa) { return clampedIndex(proteinDa / columnDa, columns); }

    /// -ln f, where f is the cell's count over the largest of its column.
    [[nodiscard]] double rarity(std::size_t row, std::size_t column) const {
        return m_rarity[column * m_rows + row];
    }
    /// ln(1 - the cell's share of its column).
    [[nodiscard]] double logElsewhere(std::size_t row, std::size_t column) const {
        return m_logElsewhere[column * m_rows + row];
    }
    /// How many of one protein's peptides lie in a row; 255 for that many or more.
    [[nodiscard]] int peptidesIn(ProteinId protein, std::size_t row) const {
        return m_perProtein[protein.part][protein.index * m_rows + row];
    }

private:
    static constexpr int rowDa = 100;
    static constexpr double columnDa = 10'000;
    static constexpr std::size_t columns = 100;

    void write(const SearchSpace& space, const ByteSink& sink) const;

    std::size_t m_rows;
    SharedBytes m_table;
    std::span<const double> m_rarity;
    std::span<const double> m_logElsewhere;
    std::vector<std::span<const std::uint8_t>> m_perProtein;
};

} // namespace whorl
