#include "uniprot/uniprot_pages.h"

#include "base/text.h"
#include "storage/json_archive.h"
#include "system/read_file.h"
#include "uniprot/http_client.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QRegularExpression>

namespace whorl {

void fields(auto& a, PagedDownload::Progress& v) {
    a("next", v.nextPage)("release", v.release)("announced", v.announced)("received", v.received)("bytes",
                                                                                                  v.bytes);
}

struct PagedDownload::Page {
    /// Unpacked.
    QByteArray body;
    std::string release;
    std::size_t announced = 0;
    QUrl next;
};

namespace {

bool isSameOrigin(const QUrl& a, const QUrl& b) {
    return a.scheme() == b.scheme() && a.authority() == b.authority();
}

[[noreturn]] void refuseBrokenPage() {
    throw PassingFault(Text::tr("UniProt broke off its answer."));
}

} // namespace

void requireWholePage(const QByteArray& body) {
    if (body.contains("Error encountered when streaming data"))
        refuseBrokenPage();
}

PagedDownload::PagedDownload(QUrl firstPage, const TableCache& cache, HttpClient& client)
    : m_firstPage(std::move(firstPage)), m_client(client),
      m_path(cache.pathOf(m_firstPage.toEncoded().toStdString(), TableCache::Kind::Download)),
      m_progressPath(
          cache.pathOf(m_firstPage.toEncoded().toStdString() + " progress", TableCache::Kind::Download)),
      m_lock(m_path, client.job()) {
    if (loadProgress()) {
        try {
            fetchNext();
            return;
        } catch (const RefusedRequest&) {
            // The place in the results was too old to go on from.
            discard();
        }
    } else {
        discard();
    }
    fetchNext();
}

bool PagedDownload::loadProgress() {
    try {
        m_progress = fromJson<Progress>(QJsonDocument::fromJson(readFile(m_progressPath)).object());
    } catch (const Error&) {
        return false;
    }
    return isSameOrigin(QUrl(toQt(m_progress.nextPage)), m_firstPage) &&
           std::cmp_greater_equal(QFileInfo(m_path).size(), m_progress.bytes);
}

void PagedDownload::discard() {
    QFile::remove(m_progressPath);
    QFile::remove(m_path);
    m_progress = {.nextPage = m_firstPage.toEncoded().toStdString()};
}

PagedDownload::Page PagedDownload::fetch(const QUrl& url) const {
    static const QRegularExpression nextLink(QStringLiteral(R"(<([^>]+)>; *rel="next")"));
    Page page;
    m_client.get(QNetworkRequest(url), [&](QNetworkReply& reply) {
        appendBody(reply, page.body);
        page.release = reply.rawHeader("X-UniProt-Release").toStdString();
        page.announced = reply.rawHeader("X-Total-Results").toULongLong();
        page.next = QUrl(nextLink.match(QString::fromLatin1(reply.rawHeader("Link"))).captured(1));
    });
    // The message can stand within the packed data, or after it.
    requireWholePage(page.body);
    page.body = unpackBody(page.body);
    requireWholePage(page.body);
    if ((!page.body.isEmpty() &&
         (!(page.body.startsWith('>') || page.body.startsWith("ID   ")) || page.announced == 0)) ||
        (!page.next.isEmpty() && !isSameOrigin(page.next, m_firstPage)))
        refuseForeignAnswer();
    if (page.body.isEmpty() ? page.announced > m_progress.received : !page.body.endsWith('\n'))
        refuseBrokenPage();
    return page;
}

void PagedDownload::store(const Page& page) {
    QFile file(m_path);
    // What a killed process wrote beyond its last record goes.
    if (!file.open(QIODevice::Append) || !file.resize(static_cast<qint64>(m_progress.bytes)) ||
        file.write(page.body) != page.body.size() || !file.flush())
        failToStore(Text::tr("The disk could not be read or written. It may be full."));
    m_progress = {
        page.body.isEmpty() ? std::string() : page.next.toEncoded().toStdString(),
        page.body.isEmpty() ? m_progress.release : page.release,
        std::max(m_progress.announced, page.announced),
        m_progress.received +
            static_cast<std::size_t>(page.body.count(page.body.startsWith('>') ? "\n>" : "\nID   ")) +
            (page.body.isEmpty() ? 0 : 1),
        m_progress.bytes + static_cast<std::size_t>(page.body.size())};
    if (!m_progress.nextPage.empty())
        writeFileAtomically(m_progressPath, QJsonDocument(toJson(m_progress).toObject()).toJson());
}

void PagedDownload::fetchNext() {
    m_client.job().report(translate("Core", "Downloading"),
                          toDouble(m_progress.received) /
                              toDouble(std::max<std::size_t>(m_progress.announced, 1)));
    Page page;
    m_client.persist(
        [&] { page = fetch(QUrl::fromEncoded(QByteArray::fromStdString(m_progress.nextPage))); });
    if (m_progress.received == 0 || page.body.isEmpty() || page.release == m_progress.release) {
        store(page);
        return;
    }
    discard();
    if (std::exchange(m_hasMetNewRelease, true))
        fail(Text::tr("UniProt published a new release during the download. Try again."));
    fetchNext();
}

void PagedDownload::finish() {
    while (!m_progress.nextPage.empty() && m_progress.received <= m_progress.announced)
        fetchNext();
    if (const Progress last = m_progress; last.received != last.announced || last.received == 0) {
        discard();
        fail(last.announced == 0 ? Text::tr("UniProt has no entries for this.")
                                 : Text::tr("UniProt announced %1 entries and sent %2.")
                                       .arg(last.announced)
                                       .arg(last.received));
    }
}

} // namespace whorl
