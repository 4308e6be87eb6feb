#pragma once

#include "base/bytes.h"
#include "base/numeric.h"
#include "index/index_entry.h"
#include "index/mass_density.h"

#include <cmath>
#include <cstdint>
#include <span>

namespace whorl {

/// The peptides of one block of proteins, by ascending mass.
class IndexBlock {
public:
    IndexBlock(int firstDa, std::span<const std::uint32_t> daltonStarts, std::span<const IndexEntry> entries)
        : m_firstDa(firstDa), m_daltonStarts(daltonStarts), m_entries(entries) {}

    [[nodiscard]] int firstDa() const { return m_firstDa; }
    [[nodiscard]] int endDa() const { return m_firstDa + static_cast<int>(m_daltonStarts.size()) - 1; }
    [[nodiscard]] std::size_t size() const { return m_entries.size(); }

    /// The peptides from `dalton` up to the next; none outside the indexed range.
    [[nodiscard]] std::span<const IndexEntry> at(int dalton) const {
        if (dalton < m_firstDa || dalton >= endDa())
            return {};
        const auto bin = static_cast<std::size_t>(dalton - m_firstDa);
        return m_entries.subspan(m_daltonStarts[bin], m_daltonStarts[bin + 1] - m_daltonStarts[bin]);
    }

    /// Calls `visit(dalton, entries)` with runs that together hold every peptide within `rangeDa`, and those
    /// that rounding cannot tell from them.
    template <class Visit>
    void forRuns(MassRange rangeDa, Visit visit) const {
        const int last = std::min(endDa() - 1, static_cast<int>(rangeDa.high));
        for (int dalton = std::max(m_firstDa, static_cast<int>(rangeDa.low)); dalton <= last; ++dalton) {
            const auto all = at(dalton);
            const double low = std::floor((rangeDa.low - dalton) * IndexEntry::fractionSteps);
            const double high = std::floor((rangeDa.high - dalton) * IndexEntry::fractionSteps);
            const std::size_t begin = low > 0 ? countBelow(all, static_cast<std::uint32_t>(low)) : 0;
            const std::size_t end = high < IndexEntry::fractionSteps
                                        ? countBelow(all, static_cast<std::uint32_t>(high) + 1)
                                        : all.size();
            if (begin < end)
                visit(dalton, all.subspan(begin, end - begin));
        }
    }

    /// How many peptides lie below this whole dalton.
    [[nodiscard]] std::size_t countBelow(int dalton) const {
        return m_daltonStarts[static_cast<std::size_t>(std::clamp(dalton, m_firstDa, endDa()) - m_firstDa)];
    }
    /// The peptide with `rank` others below it, and its mass.
    [[nodiscard]] std::pair<IndexEntry, double> atRank(std::size_t rank) const {
        const auto bin = std::ranges::upper_bound(m_daltonStarts, rank) - m_daltonStarts.begin() - 1;
        return {m_entries[rank], toDouble(m_firstDa + bin) + m_entries[rank].fractionDa()};
    }

    /// Asks memory for what forRuns() will look at first, so that many such waits overlap.
    void prefetch(MassRange rangeDa) const;

    /// Calls `visit(entry, massDa)` for the same peptides.
    template <class Visit>
    void forEach(MassRange rangeDa, Visit visit) const {
        forRuns(rangeDa, [&](int dalton, std::span<const IndexEntry> run) {
            for (const IndexEntry entry : run)
                visit(entry, dalton + entry.fractionDa());
        });
    }

private:
    static std::size_t countBelow(std::span<const IndexEntry> entries, std::uint32_t fraction) {
        // Windows mostly take in a whole cluster, or none of it.
        if (entries.empty() || entries.front().fraction() >= fraction)
            return 0;
        if (entries.back().fraction() < fraction)
            return entries.size();
        return static_cast<std::size_t>(
            std::ranges::lower_bound(entries, fraction, {}, &IndexEntry::fraction) - entries.begin());
    }

    int m_firstDa;
    std::span<const std::uint32_t> m_daltonStarts;
    std::span<const IndexEntry> m_entries;
};

/// Every peptide mass of one database under one set of digest settings.
class PeptideIndex {
public:
    /// Changes whenever the layout, the masses or the detectability model do.
    static constexpr int layoutVersion = 3;

    struct BlockPlace {
        std::uint64_t daltonStartsAt = 0;
        std::uint64_t entriesAt = 0;
        std::uint64_t entryCount = 0;
    };

    struct Trailer {
        std::int64_t firstDa = 0;
        std::uint64_t daltons = 0;
        std::uint64_t proteins = 0;
        std::uint64_t blocksAt = 0;
        std::uint64_t peptideCountsAt = 0;
        std::uint64_t fineDensityAt = 0;
        std::uint64_t meanDensityAt = 0;
    };

    explicit PeptideIndex(SharedBytes table);

    [[nodiscard]] std::size_t blockCount() const { return m_blocks.size(); }
    [[nodiscard]] std::size_t sizeBytes() const { return m_table.bytes.size(); }
    [[nodiscard]] IndexBlock block(std::size_t number) const;
    [[nodiscard]] std::uint32_t peptideCount(std::uint32_t protein) const { return m_peptideCounts[protein]; }
    [[nodiscard]] const MassDensity& density() const { return m_density; }

private:
    SharedBytes m_table;
    Trailer m_trailer;
    std::span<const BlockPlace> m_blocks;
    std::span<const std::uint32_t> m_peptideCounts;
    MassDensity m_density;
};

constexpr std::size_t blocksFor(std::size_t proteins) {
    return (proteins + proteinsPerBlock - 1) / proteinsPerBlock;
}

} // namespace whorl
