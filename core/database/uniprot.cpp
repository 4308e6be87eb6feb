#include "database/uniprot.h"

#include "base/limits.h"
#include "base/numeric.h"
#include "base/text.h"
#include "base/version.h"
#include "base/wait.h"
#include "formats/inflate.h"
#include "system/qt_text.h"

#include <QEventLoop>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QRegularExpression>
#include <QTimer>

namespace whorl {
namespace {

constexpr int triesPerRequest = 5;
constexpr int silenceLimitMs = 60'000;
constexpr qint64 largestPageBytes = 256 * limits::mebibyte;

/// A fault that the same request may not meet again.
class PassingFault : public Error {
public:
    explicit PassingFault(const QString& cause) : Error(cause.toStdString()) {}
};

struct Page {
    /// Unpacked.
    QByteArray body;
    QByteArray release;
    std::size_t totalResults = 0;
    QUrl next;
};

/// Values are encoded here, so that no character of theirs can start another parameter.
QUrl requestUrl(const UniProtService& service, const char* path,
                std::initializer_list<std::pair<const char*, QString>> parameters) {
    QByteArray url = service.baseUrl.toEncoded(QUrl::StripTrailingSlash) + path;
    for (const auto& [name, value] : parameters)
        url += (url.contains('?') ? '&' : '?') + QByteArray(name) + '=' + QUrl::toPercentEncoding(value);
    return QUrl::fromEncoded(url);
}

Page readPage(QNetworkReply& reply) {
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (status >= 400 && status < 500 && status != 408 && status != 429)
        fail(Text::tr("UniProt refused the request (HTTP %1).").arg(status));
    if (reply.error() != QNetworkReply::NoError || status != 200)
        throw PassingFault(status >= 400
                               ? Text::tr("UniProt is not answering properly (HTTP %1).").arg(status)
                               : Text::tr("The connection to UniProt failed: %1.").arg(reply.errorString()));
    Page page{reply.readAll(),
              reply.rawHeader("X-UniProt-Release"),
              reply.rawHeader("X-Total-Results").toULongLong(),
              {}};
    try {
        if (isGzip(viewOf(page.body)))
            page.body = inflateAll(viewOf(page.body), largestPageBytes);
    } catch (const Error& error) {
        throw PassingFault(toQt(error.what()));
    }
    static const QRegularExpression nextLink(QStringLiteral(R"(<([^>]+)>; *rel="next")"));
    page.next = QUrl(nextLink.match(QString::fromLatin1(reply.rawHeader("Link"))).captured(1));
    return page;
}

Page fetchOnce(QNetworkAccessManager& network, const QUrl& url, const Job& job) {
    QNetworkRequest request(url);
    request.setHeader(QNetworkRequest::UserAgentHeader, QStringLiteral("Whorl/") + toQt(programVersion()));
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::SameOriginRedirectPolicy);
    request.setTransferTimeout(silenceLimitMs);
    const std::unique_ptr<QNetworkReply> reply(network.get(request));
    QEventLoop loop;
    QTimer watch;
    QObject::connect(reply.get(), &QNetworkReply::finished, &loop, &QEventLoop::quit);
    QObject::connect(&watch, &QTimer::timeout, &loop, [&] {
        if (job.stop.stop_requested() || reply->bytesAvailable() > largestPageBytes)
            reply->abort();
    });
    watch.start(30);
    if (!reply->isFinished())
        loop.exec();
    job.throwIfStopped();
    return readPage(*reply);
}

Page fetch(QNetworkAccessManager& network, const UniProtService& service, const QUrl& url, const Job& job) {
    std::chrono::milliseconds delay = service.firstRetryDelay;
    for (int tries = 1;; ++tries, delay *= 2) {
        try {
            return fetchOnce(network, url, job);
        } catch (const PassingFault&) {
            if (tries == triesPerRequest)
                throw;
        }
        waitUnlessStopped(job.stop, delay);
    }
}

bool isSameOrigin(const QUrl& a, const QUrl& b) {
    return a.scheme() == b.scheme() && a.authority() == b.authority();
}

} // namespace

UniProtService UniProtService::standard() {
    return {QUrl(qEnvironmentVariable("WHORL_UNIPROT_URL", QStringLiteral("https://rest.uniprot.org")))};
}

std::vector<Proteome> parseProteomes(const QByteArray& table) {
    std::vector<Proteome> proteomes;
    for (const QString& line : QString::fromUtf8(table).split(u'\n').mid(1)) {
        const QStringList cells = line.split(u'\t');
        if (cells.size() >= 3 && cells[0].startsWith(u"UP") && cells[2].toInt() > 0)
            proteomes.push_back({cells[0], cells[1], cells[2].toInt()});
    }
    return proteomes;
}

std::vector<Proteome> findProteomes(const UniProtService& service, const QString& organism, const Job& job) {
    static const QRegularExpression querySyntax(QStringLiteral(R"([^\w .-])"),
                                                QRegularExpression::UseUnicodePropertiesOption);
    const QString words = QString(organism).replace(querySyntax, QStringLiteral(" ")).simplified();
    QString query = QStringLiteral("\"%1\"").arg(words);
    if (words.toULongLong() > 0)
        query = QStringLiteral("organism_id:") + words;
    else if (words.startsWith(u"UP") && words.mid(2).toULongLong() > 0)
        query = QStringLiteral("upid:") + words;
    QNetworkAccessManager network;
    const QUrl url = requestUrl(
        service, "/proteomes/search",
        {{"query", query}, {"fields", "upid,organism,protein_count"}, {"format", "tsv"}, {"size", "50"}});
    return parseProteomes(fetch(network, service, url, job).body);
}

std::unique_ptr<UniProtDownload> UniProtDownload::ofSwissProt(const UniProtService& service) {
    return std::make_unique<UniProtDownload>(service, QStringLiteral("reviewed:true"),
                                             QStringLiteral("Swiss-Prot"));
}

std::unique_ptr<UniProtDownload> UniProtDownload::ofProteome(const UniProtService& service,
                                                             const Proteome& proteome) {
    return std::make_unique<UniProtDownload>(service, QStringLiteral("proteome:") + proteome.id,
                                             proteome.organism);
}

UniProtDownload::UniProtDownload(UniProtService service, const QString& query, QString name)
    : m_service(std::move(service)),
      m_firstPage(
          requestUrl(m_service, "/uniprotkb/search",
                     {{"query", query}, {"format", "fasta"}, {"compressed", "true"}, {"size", "500"}})),
      m_name(std::move(name)) {
    restart();
}

void UniProtDownload::restart() {
    m_nextPage = m_firstPage;
    m_file.reset();
    m_received = 0;
}

void UniProtDownload::fetchPages(const Job& job) {
    QNetworkAccessManager network;
    const auto giveUp = [this](const QString& cause) {
        restart();
        fail(cause);
    };
    while (!m_nextPage.isEmpty()) {
        job.report(translate("Core", "Downloading"),
                   toDouble(m_received) / toDouble(std::max<std::size_t>(m_expected, 1)));
        const Page page = fetch(network, m_service, m_nextPage, job);
        if (page.body.isEmpty() && m_received == 0)
            giveUp(Text::tr("UniProt has no entries for this."));
        if (!page.body.isEmpty() &&
            (!page.body.startsWith('>') || !page.body.endsWith('\n') || page.totalResults == 0))
            fail(Text::tr("The answer is not UniProt's. A proxy or a login page may be in the way."));
        if (!page.next.isEmpty() && (!isSameOrigin(page.next, m_firstPage) || page.body.isEmpty()))
            giveUp(Text::tr("The answer is not UniProt's. A proxy or a login page may be in the way."));
        if (m_received > 0 && page.release != m_release)
            giveUp(Text::tr("UniProt published a new release during the download. Try again."));
        if (!m_file)
            m_file = std::make_unique<QTemporaryFile>();
        if ((!m_file->isOpen() && !m_file->open()) || m_file->write(page.body) != page.body.size() ||
            !m_file->flush())
            giveUp(Text::tr("The disk could not be read or written. It may be full."));
        m_release = page.release;
        m_expected = std::max(m_received > 0 ? m_expected : 0, page.totalResults);
        m_received += static_cast<std::size_t>(page.body.count("\n>")) + (page.body.isEmpty() ? 0 : 1);
        m_nextPage = page.next;
        if (m_received > m_expected || (m_nextPage.isEmpty() && m_received < m_expected))
            giveUp(Text::tr("UniProt announced %1 entries and sent %2.").arg(m_expected).arg(m_received));
    }
}

std::shared_ptr<const Database> UniProtDownload::run(const Library& library, const Job& job) {
    aboutFile(m_name, [&] { fetchPages(job); });
    // A new release is a new database, so that earlier searches can be repeated.
    const QString release = QString::fromLatin1(m_release);
    return library.add(m_file->fileName(),
                       {.name = (m_name + u' ' + release).trimmed().toStdString(),
                        .source = (m_firstPage.toString() + u' ' + release).toStdString(),
                        .release = release.toStdString()},
                       job);
}

} // namespace whorl
