#pragma once

#include "database/database.h"
#include "database/import.h"
#include "database/table_cache.h"

#include <QStringList>

namespace whorl {

/// The name of the database that comes with Whorl.
constexpr std::string_view starterDatabaseName = "starter";

/// The user's imported databases: a folder with one SQLite file for each. Several processes can share it.
class Library {
public:
    struct Entry {
        QString path;
        DatabaseInfo info;
        /// Why it cannot be opened; empty if it can.
        QString fault;
    };

    /// With a cache in a folder of its own.
    explicit Library(const QString& folder)
        : Library(folder, TableCache(folder + QStringLiteral("/cache"), TableCache::defaultLimitBytes)) {}
    Library(QString folder, TableCache cache) : m_folder(std::move(folder)), m_cache(std::move(cache)) {}

    [[nodiscard]] const QString& folder() const { return m_folder; }
    [[nodiscard]] const TableCache& cache() const { return m_cache; }

    /// By name. The starter database is not among them.
    [[nodiscard]] std::vector<Entry> entries() const;

    /// A database by its name, or a sequence file. A file that was never added is imported into the cache.
    /// What an older reader imported is read again, and so is a file that has changed.
    [[nodiscard]] std::shared_ptr<const Database> open(const QString& nameOrFile, const Job& job) const;

    /// Imports a file. A database of the same identity is replaced; an empty name is made up from
    /// the file's. Nothing changes if this fails or is cancelled.
    std::shared_ptr<const Database> add(const QString& file, ImportLabels labels, const Job& job) const;

    /// A file that was only searched is added to the library under the new name.
    void rename(const QString& name, const QString& newName) const;
    void remove(const QString& name) const;

    /// Trypsin, other proteases and keratins.
    static std::shared_ptr<const Database> contaminants();

private:
    [[nodiscard]] std::optional<Entry> lookUp(const QString& name) const;
    /// Scripts go on with the name of a file that they have searched before. Throws Error unless there is
    /// one.
    [[nodiscard]] QString cachedFileNamed(const QString& name) const;
    [[nodiscard]] bool isTaken(const QString& name, const QString& exceptPath) const;
    [[nodiscard]] QString pathFor(const ImportLabels& labels) const;
    [[nodiscard]] std::shared_ptr<const Database> openEntry(const Entry& entry, const Job& job) const;
    [[nodiscard]] std::shared_ptr<const Database> openFile(const QString& file, const Job& job) const;

    QString m_folder;
    TableCache m_cache;
};

} // namespace whorl
