#pragma once

#include "base/bytes.h"
#include "base/job.h"

#include <QString>

namespace whorl {

/// Disposable tables on disk, mapped into memory. Several processes can share the folder. A table that is
/// missing, damaged or cut short is built again, and the least recently used go when the folder is too large.
class TableCache {
public:
    using Writer = std::function<void(const ByteSink&)>;

    TableCache(QString folder, qint64 limitBytes) : m_folder(std::move(folder)), m_limitBytes(limitBytes) {}

    /// `key` must differ whenever the content could. Where the folder cannot be written, the table is built
    /// in memory instead.
    [[nodiscard]] SharedBytes obtain(const std::string& key, const Writer& write, const Job& job) const;

    [[nodiscard]] qint64 limitBytes() const { return m_limitBytes; }
    [[nodiscard]] qint64 usedBytes() const;
    void clear() const;

private:
    void evict(const QString& keptPath) const;

    QString m_folder;
    qint64 m_limitBytes;
};

} // namespace whorl
