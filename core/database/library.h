#pragma once

#include "database/database.h"
#include "database/import.h"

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

    explicit Library(QString folder) : m_folder(std::move(folder)) {}

    /// By name. The starter database is not among them.
    [[nodiscard]] std::vector<Entry> entries() const;

    /// A database by its name, or a sequence file, which is imported unless it was and has not changed since.
    [[nodiscard]] std::shared_ptr<const Database> open(const QString& nameOrFile, const Job& job) const;

    /// Imports a file. A database from the same `labels.source` is replaced; an empty name is made up from
    /// the file's. Nothing changes if this fails or is cancelled.
    std::shared_ptr<const Database> add(const QString& file, ImportLabels labels, const Job& job) const;

    void rename(const QString& name, const QString& newName) const;
    void remove(const QString& name) const;

    /// Trypsin, other proteases and keratins.
    static std::shared_ptr<const Database> contaminants();

private:
    [[nodiscard]] Entry find(const QString& name) const;
    [[nodiscard]] bool isTaken(const QString& name, const QString& exceptPath) const;

    QString m_folder;
};

} // namespace whorl
