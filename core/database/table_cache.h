#pragma once

#include "base/bytes.h"
#include "base/job.h"

#include <QStringList>

namespace whorl {

/// The folder of what can be made again: tables that are mapped into memory, and beside them the imports of
/// files that are not in the library, and unfinished downloads. Several processes can share it. A table that
/// is missing, damaged or cut short is built again, and the least recently used go when the folder is too
/// large.
class TableCache {
public:
    using Writer = std::function<void(const ByteSink&)>;

    enum class Kind : std::uint8_t { Table, Import, Download };

    static constexpr qint64 defaultLimitBytes = qint64{8} << 30;

    TableCache(QString folder, qint64 limitBytes) : m_folder(std::move(folder)), m_limitBytes(limitBytes) {}

    /// `key` must differ whenever the content could. Where the folder cannot be written, the table is built
    /// in memory instead.
    [[nodiscard]] SharedBytes obtain(const std::string& key, const Writer& write, const Job& job) const;

    /// Where the file of that key belongs. It may not exist; the folder does, if it can be made.
    [[nodiscard]] QString pathOf(const std::string& key, Kind kind) const;
    /// The most recently used first.
    [[nodiscard]] QStringList filesOf(Kind kind) const;
    static void markAsUsed(const QString& path);
    /// Removes what is beyond the limit or long unused, except for one file.
    void evict(const QString& keptPath) const;

    [[nodiscard]] qint64 limitBytes() const { return m_limitBytes; }
    [[nodiscard]] qint64 usedBytes() const;
    void clear() const;

private:
    QString m_folder;
    qint64 m_limitBytes;
};

} // namespace whorl
