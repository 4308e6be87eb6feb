#pragma once

#include "database/table_cache.h"
#include "system/write_file.h"

#include <QUrl>

#include <optional>

namespace whorl {

class HttpClient;

/// What a release's RELEASE.metalink says of one of its files.
struct ReleaseListing {
    /// Such as "2026_02".
    std::string release;
    qint64 bytes = 0;
    /// In lower-case hexadecimal.
    QByteArray md5;
};

/// Empty unless it gives all three.
std::optional<ReleaseListing> parseMetalink(const QByteArray& document, const QString& fileName);

/// Brings one file of UniProt's current release into the cache, and goes on where any earlier try stopped.
class ReleaseDownload {
public:
    /// Fetches the listing of `folder`.
    ReleaseDownload(const QUrl& folder, const QString& fileName, const TableCache& cache, HttpClient& client);

    [[nodiscard]] const QUrl& address() const { return m_address; }
    [[nodiscard]] const std::string& release() const { return m_listing.release; }
    [[nodiscard]] const QString& path() const { return m_path; }

    /// Throws Error unless the whole file has arrived, and has the listed checksum.
    void finish();
    void discard();

private:
    void fetchRest();
    [[nodiscard]] bool hasListedChecksum() const;

    QUrl m_address;
    HttpClient& m_client;
    ReleaseListing m_listing;
    QString m_path;
    WriteLock m_lock;
    qint64 m_furthestBytes = 0;
};

} // namespace whorl
