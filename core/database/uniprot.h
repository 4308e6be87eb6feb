#pragma once

#include "database/library.h"

#include <QTemporaryFile>
#include <QUrl>

#include <chrono>

namespace whorl {

/// UniProt's REST service, or a mirror of it. Its calls block, so they belong on a worker thread.
struct UniProtService {
    QUrl baseUrl;
    /// The wait before the first retry of a request. It doubles each time.
    std::chrono::milliseconds firstRetryDelay{500};

    /// rest.uniprot.org, unless WHORL_UNIPROT_URL names a mirror.
    static UniProtService standard();
};

struct Proteome {
    /// Such as "UP000002311".
    QString id;
    QString organism;
    int proteins = 0;
};

/// UniProt's tab-separated answer, below its header.
std::vector<Proteome> parseProteomes(const QByteArray& table);

/// The proteomes whose organism fits a name or a taxonomy number, as UniProt ranks them.
std::vector<Proteome> findProteomes(const UniProtService& service, const QString& organism, const Job& job);

/// Fetches a query's entries page by page, as UniProt advises for large results.
class UniProtDownload {
public:
    static std::unique_ptr<UniProtDownload> ofSwissProt(const UniProtService& service);
    static std::unique_ptr<UniProtDownload> ofProteome(const UniProtService& service,
                                                       const Proteome& proteome);

    UniProtDownload(UniProtService service, const QString& query, QString name);

    /// Adds the database to the library once every entry has arrived. After an Error or a cancel, calling it
    /// again goes on from the page that failed.
    std::shared_ptr<const Database> run(const Library& library, const Job& job);

private:
    void restart();
    void fetchPages(const Job& job);

    UniProtService m_service;
    QUrl m_firstPage;
    QString m_name;
    /// Empty once all pages are there.
    QUrl m_nextPage;
    std::unique_ptr<QTemporaryFile> m_file;
    QByteArray m_release;
    std::size_t m_expected = 0;
    std::size_t m_received = 0;
};

} // namespace whorl
