#pragma once

#include "database/library.h"

#include <QUrl>

#include <chrono>

namespace whorl {

/// UniProt's servers, or mirrors of them. Its calls block, so they belong on a worker thread.
struct UniProtService {
    QUrl baseUrl;
    /// The wait before the first retry of a request. It doubles each time.
    std::chrono::milliseconds firstRetryDelay{500};
    /// The folder of the current release's files. If empty, `baseUrl` has them under UniProt's own path.
    QUrl releaseUrl;

    /// UniProt's own, unless WHORL_UNIPROT_URL or WHORL_UNIPROT_RELEASE_URL name mirrors.
    static UniProtService standard();
};

struct Proteome {
    /// Such as "UP000002311".
    QString id;
    QString organism;
    int proteins = 0;
    /// Only its entries of Swiss-Prot are wanted, with what UniProt knows of their chains and sites.
    bool isReviewedOnly = false;
};

/// UniProt's tab-separated answer, below its header.
std::vector<Proteome> parseProteomes(const QByteArray& table);

/// The proteomes whose organism fits a name, or lies at or below a taxonomy number, as UniProt ranks them.
std::vector<Proteome> findProteomes(const UniProtService& service, const QString& organism, const Job& job);

struct Downloaded {
    std::shared_ptr<const Database> database;
    /// Sentences for the user, where it did not come the usual way.
    QStringList notes;
};

// A download is added to the library only once it is whole. After an Error, a cancel or a crash, the next
// call goes on from what has arrived.

/// From the release file; page by page if that cannot be had.
Downloaded downloadSwissProt(const UniProtService& service, const Library& library, const Job& job);

/// The two chains of type I collagen of every vertebrate in UniProtKB.
Downloaded downloadCollagen(const UniProtService& service, const Library& library, const Job& job);
/// From UniProtKB, or from UniParc if it is no reference proteome.
Downloaded downloadProteome(const UniProtService& service, const Proteome& proteome, const Library& library,
                            const Job& job);

} // namespace whorl
