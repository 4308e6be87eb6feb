#pragma once

#include "database/library.h"
#include "taxonomy/taxonomy.h"

#include <memory>
#include <mutex>

namespace whorl {

/// The taxonomy in use: the one that the user imported into the library, else the bundled one. Safe to share
/// between threads.
class TaxonomyStore {
public:
    explicit TaxonomyStore(Library library) : m_library(std::move(library)) {}

    /// The same object until another taxonomy is imported. Throws Error if the imported one is damaged.
    std::shared_ptr<const Taxonomy> open(const Job& job);
    /// From NCBI's dump. Nothing changes if this fails.
    void import(const QString& dumpPath, const Job& job) const;
    void useBundled() const;
    [[nodiscard]] bool isImported() const;

private:
    [[nodiscard]] QString importedPath() const;

    Library m_library;
    std::mutex m_mutex;
    std::string m_key;
    std::shared_ptr<const Taxonomy> m_taxonomy;
};

} // namespace whorl
