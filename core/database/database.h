#pragma once

#include "base/bytes.h"
#include "base/job.h"
#include "index/organism.h"
#include "index/protein_record.h"
#include "storage/sqlite.h"

#include <mutex>

namespace whorl {

/// "WhDb". docs/architecture.md describes the tables. Version 2 added common names, taxonomy numbers, and
/// stops in sequences.
constexpr sql::FileKind databaseFileKind{0x57684462, 3};

[[noreturn]] void refuseDamagedDatabase();

/// One imported database: an SQLite file in the library. Safe to share between threads.
class Database {
public:
    /// Throws Error if the file is damaged or from a newer Whorl.
    explicit Database(sql::Connection connection);
    static std::shared_ptr<const Database> open(const QString& path);

    [[nodiscard]] const DatabaseInfo& info() const { return m_info; }
    /// Entries whose accession an earlier one has too.
    [[nodiscard]] std::size_t duplicateAccessions() const { return m_duplicates; }
    /// Tells whether the source file is still as it was imported.
    [[nodiscard]] const std::string& sourceStamp() const { return m_sourceStamp; }
    /// The sequenceReaderVersion that imported it.
    [[nodiscard]] int readerVersion() const { return m_readerVersion; }

    /// All but the sequence.
    [[nodiscard]] ProteinRecord describe(std::uint32_t protein) const;
    /// With their sequences: the entries with this accession or name, else those whose description holds the
    /// text. Case does not matter.
    [[nodiscard]] std::vector<ProteinRecord> find(const std::string& text, std::size_t most) const;
    /// By the numbers that ProteinSet::Facts holds.
    [[nodiscard]] std::vector<Organism> organisms() const;
    /// Writes the table that ProteinSet reads.
    void writeProteinSet(const ByteSink& sink, const Job& job) const;

private:
    mutable std::mutex m_mutex;
    sql::Connection m_connection;
    DatabaseInfo m_info;
    int m_fileVersion = 0;
    int m_readerVersion = 0;
    std::size_t m_duplicates = 0;
    std::string m_sourceStamp;
    mutable std::optional<sql::Statement> m_describe;
};

} // namespace whorl
