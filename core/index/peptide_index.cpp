#include "index/peptide_index.h"

#include "base/numeric.h"

#include <hwy/cache_control.h>

namespace whorl {

void IndexBlock::prefetch(MassRange rangeDa) const {
    constexpr std::size_t entriesPerLine = 16;
    const auto entries = at(static_cast<int>((rangeDa.low + rangeDa.high) / 2));
    for (std::size_t i = 0; i < entries.size(); i += entriesPerLine)
        hwy::Prefetch(&entries[i]);
}

PeptideIndex::PeptideIndex(SharedBytes table)
    : m_table(std::move(table)), m_trailer(m_table.trailer<Trailer>()),
      m_blocks(m_table.array<BlockPlace>(m_trailer.blocksAt, blocksFor(m_trailer.proteins))),
      m_peptideCounts(m_table.array<std::uint32_t>(m_trailer.peptideCountsAt, m_trailer.proteins)),
      m_density(toDouble(m_trailer.firstDa),
                m_table.array<float>(m_trailer.fineDensityAt,
                                     m_trailer.daltons * static_cast<std::size_t>(MassDensity::binsPerDa)),
                m_table.array<float>(m_trailer.meanDensityAt, m_trailer.daltons)) {}

IndexBlock PeptideIndex::block(std::size_t number) const {
    const BlockPlace& place = m_blocks[number];
    return {static_cast<int>(m_trailer.firstDa),
            m_table.array<std::uint32_t>(place.daltonStartsAt, m_trailer.daltons + 1),
            m_table.array<IndexEntry>(place.entriesAt, place.entryCount)};
}

} // namespace whorl
