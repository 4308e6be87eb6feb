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

MatchPlaces placeMatches(const SearchSpace& space, const PairEvidence& evidence,
                         std::span<const Pair> matched) {
    const std::string_view sequence = space.view(evidence.protein).sequence;
    const Enzyme& enzyme = space.digest().enzyme;
    ResidueSet cutAfter;
    for (const CleavageRule& rule : enzyme.rules)
        cutAfter = cutAfter | rule.p1;
    thread_local std::vector<std::size_t> cuts;
    cuts.clear();
    for (std::size_t position = 1; position < sequence.size(); ++position) {
        if (cutAfter.contains(sequence[position - 1]) && enzyme.cutsBefore(sequence, position))
            cuts.push_back(position);
    }
    MatchPlaces places{{}, cuts.size() + 1};
    for (const Pair& pair : matched)
        places.fragments.push_back(lowerIndex(cuts, (*evidence.digest)[pair.peptide].stretch.begin + 1));
    std::ranges::sort(places.fragments);
    places.fragments.erase(std::unique(places.fragments.begin(), places.fragments.end()),
                           places.fragments.end());
    return places;
}

std::vector<double> logisticIntensities(const Query& query) {
    const double count = toDouble(query.peaks.size());
    double mean = 0;
    for (const QueryPeak& peak : query.peaks)
        mean += peak.intensity / count;
    double variance = 0;
    for (const QueryPeak& peak : query.peaks)
        variance += square(peak.intensity - mean) / count;
    const bool allEqual = variance <= square(1e-9 * mean);
    std::vector<double> scaled;
    for (const QueryPeak& peak : query.peaks)
        scaled.push_back(allEqual ? 0.5 : 1 / (1 + std::exp(-(peak.intensity - mean) / std::sqrt(variance))));
    return scaled;
}

} // namespace whorl
