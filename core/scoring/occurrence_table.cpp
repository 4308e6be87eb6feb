#include "scoring/occurrence_table.h"

namespace whorl {

OccurrenceTable::OccurrenceTable(const SearchSpace& space)
    : m_rows(static_cast<std::size_t>(space.digest().rangeDa.high / rowDa) + 1) {
    for (const SpacePart& part : space.parts())
        m_perProtein.emplace_back(part.proteins->size() * m_rows);
    std::vector<double> counts(columns * m_rows);
    for (const SpaceBlock& block : space.blocks())
        countBlock(space, block, counts);

    for (std::size_t column = 0; column < columns; ++column) {
        const auto cells = std::span(counts).subspan(column * m_rows, m_rows);
        // A peak can lie in an empty cell beside its peptide's, so each cell counts for at least one.
        const double largest = std::max(1.0, std::ranges::max(cells));
        const double total = std::max(1.0, sum(cells));
        for (const double count : cells) {
            m_rarity.push_back(std::log(largest / std::max(1.0, count)));
            m_logElsewhere.push_back(std::log1p(-std::min(1 - 1e-12, std::max(1.0, count) / total)));
        }
    }
}

void OccurrenceTable::countBlock(const SearchSpace& space, const SpaceBlock& block,
                                 std::vector<double>& counts) {
    std::vector<std::uint32_t> inRow(block.size);
    for (std::size_t row = 0; row < m_rows; ++row) {
        for (int dalton = static_cast<int>(row) * rowDa; dalton < static_cast<int>(row + 1) * rowDa;
             ++dalton) {
            for (const IndexEntry entry : block.index.at(dalton))
                ++inRow[entry.protein()];
        }
        for (std::uint32_t local = 0; local < block.size; ++local) {
            const ProteinId protein = block.idOf(local);
            const std::uint32_t peptides = std::exchange(inRow[local], 0);
            m_perProtein[protein.part][protein.index * m_rows + row] =
                static_cast<std::uint8_t>(std::min(peptides, 255U));
            if (space.isSearched(protein))
                counts[columnOf(space.massDa(protein)) * m_rows + row] += peptides;
        }
    }
}

std::shared_ptr<const OccurrenceTable> OccurrenceTable::of(const SearchSpace& space) {
    return space.derived<OccurrenceTable>("occurrence table", [&] { return OccurrenceTable(space); });
}

} // namespace whorl
