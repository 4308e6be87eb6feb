#pragma once

#include "chemistry/digest_settings.h"
#include "index/organism.h"
#include "index/peptide_index.h"
#include "index/protein_record.h"
#include "index/protein_set.h"
#include "index/taxon_hints.h"

#include <functional>
#include <map>
#include <memory>
#include <mutex>

namespace whorl {

struct ProteinId {
    std::uint32_t part = 0;
    std::uint32_t index = 0;

    auto operator<=>(const ProteinId&) const = default;
};

/// One database with its index.
struct SpacePart {
    DatabaseInfo info;
    std::shared_ptr<const ProteinSet> proteins;
    std::shared_ptr<const PeptideIndex> index;
    /// Accession, name, description and organism. Called from any thread.
    std::function<ProteinRecord(std::uint32_t)> describe;
    /// For each protein, whether the filters let it through.
    std::vector<std::uint8_t> isSearched;
    bool holdsContaminants = false;
    /// By the numbers that ProteinSet::Facts holds. Placing them takes a while, so it waits for the first
    /// call.
    std::function<const std::vector<Organism>&()> organisms;
    /// Null for proteins that come from no database.
    std::shared_ptr<const Taxonomy> taxonomy;
};

struct SpaceBlock {
    ProteinId first;
    std::uint32_t size = 0;
    /// How many of its proteins the filters let through.
    std::uint32_t searched = 0;
    /// 1 for each of those.
    std::span<const std::uint8_t> isSearched;
    IndexBlock index;

    [[nodiscard]] ProteinId idOf(std::uint32_t protein) const { return {first.part, first.index + protein}; }
};

/// Gives the table of that name as an earlier process wrote it, or else has it written.
using TableStore =
    std::function<SharedBytes(const std::string& name, const std::function<void(const ByteSink&)>& write)>;

/// All the proteins of one search, digested one way. Safe to share between threads.
class SearchSpace {
public:
    SearchSpace(DigestSettings digest, std::vector<SpacePart> parts, TaxonHints hints = {},
                TableStore store = {});

    [[nodiscard]] const DigestSettings& digest() const { return m_digest; }
    [[nodiscard]] const std::vector<SpacePart>& parts() const { return m_parts; }
    [[nodiscard]] const std::vector<SpaceBlock>& blocks() const { return m_blocks; }
    [[nodiscard]] const TaxonHints& hints() const { return m_hints; }
    [[nodiscard]] std::size_t searchedCount() const { return m_searchedCount; }
    /// That of the largest database; for collagen, that of the contaminants.
    [[nodiscard]] const MassDensity& density() const { return m_parts[m_largestPart].index->density(); }

    [[nodiscard]] ProteinView view(ProteinId id) const { return m_parts[id.part].proteins->view(id.index); }
    [[nodiscard]] std::size_t length(ProteinId id) const {
        return m_parts[id.part].proteins->length(id.index);
    }
    [[nodiscard]] double massDa(ProteinId id) const {
        return m_parts[id.part].proteins->facts(id.index).massDa;
    }
    [[nodiscard]] std::uint32_t peptideCount(ProteinId id) const {
        return m_parts[id.part].index->peptideCount(id.index);
    }
    [[nodiscard]] bool isContaminant(ProteinId id) const { return m_parts[id.part].holdsContaminants; }
    [[nodiscard]] ProteinRecord record(ProteinId id) const;
    /// Null if the proteins come from no database.
    [[nodiscard]] const Taxonomy* taxonomy() const { return m_parts.front().taxonomy.get(); }

    template <class Visit>
    void forEachSearched(Visit visit) const {
        for (std::uint32_t part = 0; part < m_parts.size(); ++part) {
            for (std::uint32_t index = 0; index < m_parts[part].isSearched.size(); ++index) {
                if (m_parts[part].isSearched[index] != 0)
                    visit(ProteinId{part, index});
            }
        }
    }

    /// A table that a score derives from these proteins, made on first use.
    template <class Table, class Make>
    std::shared_ptr<const Table> derived(const std::string& key, Make make) const {
        const std::scoped_lock lock(m_derivedMutex);
        std::shared_ptr<const void>& table = m_derived[key];
        if (!table)
            table = std::make_shared<const Table>(make());
        return std::static_pointer_cast<const Table>(table);
    }

    /// A flat table that takes a pass over all sequences, and so is kept between runs for a large database.
    /// Its name must change with its layout.
    [[nodiscard]] SharedBytes stored(const std::string& name,
                                     const std::function<void(const ByteSink&)>& write) const;

private:
    DigestSettings m_digest;
    std::vector<SpacePart> m_parts;
    TaxonHints m_hints;
    TableStore m_store;
    std::vector<SpaceBlock> m_blocks;
    std::size_t m_searchedCount = 0;
    std::size_t m_largestPart = 0;
    mutable std::recursive_mutex m_derivedMutex;
    mutable std::map<std::string, std::shared_ptr<const void>> m_derived;
};

/// A few records held in memory, with all of them searched.
SpacePart makeMemoryPart(std::vector<ProteinRecord> records, const DigestSettings& digest,
                         std::shared_ptr<const Taxonomy> taxonomy = nullptr);

} // namespace whorl
