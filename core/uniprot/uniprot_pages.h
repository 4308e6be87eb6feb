#pragma once

#include "database/table_cache.h"
#include "system/write_file.h"

#include <QUrl>

namespace whorl {

class HttpClient;

/// Throws PassingFault if the service broke off while it wrote an answer, which it says in the answer itself.
void requireWholePage(const QByteArray& body);

/// Gathers the FASTA pages of one query in a file of the cache, and goes on where any earlier try stopped.
class PagedDownload {
public:
    /// Fetches the first page that is missing, after which the number of entries is known.
    PagedDownload(QUrl firstPage, const TableCache& cache, HttpClient& client);

    [[nodiscard]] const QUrl& address() const { return m_firstPage; }
    [[nodiscard]] std::size_t announcedEntries() const { return m_progress.announced; }
    [[nodiscard]] const std::string& release() const { return m_progress.release; }
    [[nodiscard]] const QString& path() const { return m_path; }

    /// Throws Error unless every announced entry has arrived.
    void finish();
    /// Removes the file, and starts from the first page.
    void discard();

    struct Progress {
        /// Empty once all pages are there.
        std::string nextPage;
        std::string release;
        std::size_t announced = 0;
        std::size_t received = 0;
        std::size_t bytes = 0;
    };

private:
    struct Page;

    /// False if there is none, or its file has been lost.
    bool loadProgress();
    [[nodiscard]] Page fetch(const QUrl& url) const;
    void fetchNext();
    void store(const Page& page);

    QUrl m_firstPage;
    HttpClient& m_client;
    QString m_path;
    QString m_progressPath;
    WriteLock m_lock;
    Progress m_progress;
    bool m_hasMetNewRelease = false;
};

} // namespace whorl
