#pragma once

#include "database/library.h"
#include "database/table_cache.h"
#include "database/taxonomy_store.h"
#include "index/search_space.h"
#include "settings/search_settings.h"

#include <list>

namespace whorl {

/// Turns settings into a search space: opens the databases, builds or maps their indexes, and applies the
/// filters. It remembers the last few, so that searching again starts at once. Safe to share between threads.
class SpaceProvider {
public:
    /// The library shares the cache.
    SpaceProvider(const Library& library, TableCache cache)
        : m_library(library.folder(), std::move(cache)), m_taxonomies(m_library) {}

    /// In the folders of system/folders.h. WHORL_CACHE_MB changes the cache's limit.
    static std::shared_ptr<SpaceProvider> standard();

    [[nodiscard]] const Library& library() const { return m_library; }
    [[nodiscard]] const TableCache& cache() const { return m_library.cache(); }

    [[nodiscard]] TaxonomyStore& taxonomies() { return m_taxonomies; }

    /// Lets go of the tables that it has mapped first, or Windows would keep their files.
    void clearCache(const Job& job);

    /// Throws Error for bad settings, an unreadable database, or an index too large for this machine.
    std::shared_ptr<const SearchSpace> open(const SearchSettings& settings, const Job& job);

    /// A space in which `sequence` is the last part's only protein. The starter database stands in for
    /// chance.
    std::shared_ptr<const SearchSpace> openWithSequence(const SearchSettings& settings, ProteinRecord protein,
                                                        const Job& job);

    /// The databases with their organisms, and without indexes.
    std::vector<SpacePart> openSequences(const SearchSettings& settings, const Job& job);

    /// By accession, name or part of the description: in the settings' databases, and else in the rest of the
    /// library. Throws Error if there is none.
    [[nodiscard]] std::vector<ProteinRecord> findProteins(const SearchSettings& settings, const QString& text,
                                                          const Job& job) const;

private:
    /// The most recently used first.
    template <class Value>
    using Recent = std::list<std::pair<std::string, std::shared_ptr<const Value>>>;

    [[nodiscard]] std::vector<std::shared_ptr<const Database>> openDatabases(const SearchSettings& settings,
                                                                             const Job& job) const;
    [[nodiscard]] std::unique_lock<std::timed_mutex> waitForTurn(const Job& job);
    SpacePart openPart(const std::shared_ptr<const Database>& database, bool shuffled, const Job& job);
    void addIndex(SpacePart& part, const Database& database, const SearchSettings& settings, bool shuffled,
                  const Job& job);
    void addNarrowedIndex(SpacePart& part, const Database& database, const SearchSettings& settings,
                          const Job& job);
    std::vector<SpacePart> openFiltered(std::span<const std::shared_ptr<const Database>> databases,
                                        const SearchSettings& settings, TaxonHints& hints, const Job& job);
    void requireRoomFor(const ProteinSet& proteins, const DigestSettings& digest) const;

    Library m_library;
    TaxonomyStore m_taxonomies;
    std::timed_mutex m_mutex;
    Recent<ProteinSet> m_proteinSets;
    Recent<PeptideIndex> m_indexes;
    /// These take memory of their own, so only those of one digest are kept.
    Recent<PeptideIndex> m_narrowed;
    DigestSettings m_narrowedDigest;
    Recent<SearchSpace> m_spaces;
};

} // namespace whorl
