#include "uniprot/uniprot.h"

#include "system/qt_text.h"
#include "uniprot/http_client.h"
#include "uniprot/uniprot_pages.h"
#include "uniprot/uniprot_release.h"

#include <QRegularExpression>

namespace whorl {
namespace {

constexpr const char* releasePath = "/pub/databases/uniprot/current_release/knowledgebase/complete";

/// UniProtKB keeps the few reviewed entries of any proteome, and nearly all only of a reference proteome.
constexpr std::size_t leastPercentInKnowledgebase = 90;
/// UniParc holds identical sequences once, so it can have fewer than are listed.
constexpr std::size_t leastPercentOfListed = 50;

using QueryParameters = std::vector<std::pair<const char*, QString>>;

/// Values are encoded here, so that no character of theirs can start another parameter.
QUrl requestUrl(const UniProtService& service, const QByteArray& path, const QueryParameters& parameters) {
    QByteArray url = service.baseUrl.toEncoded(QUrl::StripTrailingSlash) + path;
    for (const auto& [name, value] : parameters)
        url += (url.contains('?') ? '&' : '?') + QByteArray(name) + '=' + QUrl::toPercentEncoding(value);
    return QUrl::fromEncoded(url);
}

QUrl firstFastaPage(const UniProtService& service, const QByteArray& path, QueryParameters parameters) {
    parameters.insert(parameters.end(), {{"format", "fasta"}, {"compressed", "true"}, {"size", "500"}});
    return requestUrl(service, path, parameters);
}

QUrl knowledgebaseQuery(const UniProtService& service, const QString& query) {
    return firstFastaPage(service, "/uniprotkb/search", {{"query", query}});
}

/// A new release is a new database, so that earlier searches can be repeated. `query` tells what it is a
/// release of, wherever it came from.
template <class Download>
std::shared_ptr<const Database> addDownload(Download& download, const QString& name, const QUrl& query,
                                            const Library& library, const Job& job) {
    download.finish();
    const std::string& release = download.release();
    auto database = library.add(download.path(),
                                {.name = (name + u' ' + toQt(release)).trimmed().toStdString(),
                                 .source = download.address().toString(QUrl::RemoveUserInfo).toStdString(),
                                 .release = release,
                                 .identity = query.toString().toStdString() + ' ' + release},
                                job);
    download.discard();
    return database;
}

Downloaded downloadReviewed(const UniProtService& service, const Proteome& proteome, const Library& library,
                            const Job& job) {
    const QUrl query =
        requestUrl(service, "/uniprotkb/search",
                   {{"query", QStringLiteral("proteome:%1 AND reviewed:true").arg(proteome.id)},
                    {"format", "txt"},
                    {"compressed", "true"},
                    {"size", "500"}});
    return aboutFile(proteome.organism, [&] {
        HttpClient client(service.firstRetryDelay, job);
        PagedDownload pages(query, library.cache(), client);
        return Downloaded{
            addDownload(pages, Text::tr("%1, reviewed").arg(proteome.organism), query, library, job), {}};
    });
}

} // namespace

UniProtService UniProtService::standard() {
    const QString mirror = qEnvironmentVariable("WHORL_UNIPROT_URL");
    // Who names a mirror may not want, or not be able, to reach UniProt itself.
    const QString releaseFolder =
        mirror.isEmpty() ? QStringLiteral("https://ftp.uniprot.org") + QLatin1String(releasePath) : QString();
    return {.baseUrl = QUrl(mirror.isEmpty() ? QStringLiteral("https://rest.uniprot.org") : mirror),
            .releaseUrl = QUrl(qEnvironmentVariable("WHORL_UNIPROT_RELEASE_URL", releaseFolder))};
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
        query = QStringLiteral("taxonomy_id:") + words;
    else if (words.startsWith(u"UP") && words.mid(2).toULongLong() > 0)
        query = QStringLiteral("upid:") + words;
    const QUrl url = requestUrl(
        service, "/proteomes/search",
        {{"query", query}, {"fields", "upid,organism,protein_count"}, {"format", "tsv"}, {"size", "50"}});
    HttpClient client(service.firstRetryDelay, job);
    QByteArray table;
    client.persist([&] {
        table.clear();
        client.get(QNetworkRequest(url), [&](QNetworkReply& reply) { appendBody(reply, table); });
        table = unpackBody(table);
        requireWholePage(table);
    });
    if (table.trimmed().startsWith('<'))
        refuseForeignAnswer();
    return parseProteomes(table);
}

Downloaded downloadSwissProt(const UniProtService& service, const Library& library, const Job& job) {
    const QString name = QStringLiteral("Swiss-Prot");
    const QUrl query = knowledgebaseQuery(service, QStringLiteral("reviewed:true"));
    return aboutFile(name, [&] {
        QString fault;
        try {
            HttpClient client(service.firstRetryDelay, job);
            ReleaseDownload file(service.releaseUrl.isEmpty() ? requestUrl(service, releasePath, {})
                                                              : service.releaseUrl,
                                 QStringLiteral("uniprot_sprot.fasta.gz"), library.cache(), client);
            return Downloaded{addDownload(file, name, query, library, job), {}};
        } catch (const CannotStore&) {
            throw;
        } catch (const Error& error) {
            fault = toQt(error.what());
        }
        HttpClient client(service.firstRetryDelay, job);
        PagedDownload pages(query, library.cache(), client);
        return Downloaded{
            addDownload(pages, name, query, library, job),
            {Text::tr("Swiss-Prot was fetched page by page, because its release file could not be had. %1")
                 .arg(fault)}};
    });
}

Downloaded downloadCollagen(const UniProtService& service, const Library& library, const Job& job) {
    const QString name = QStringLiteral("Collagen");
    const QUrl query =
        knowledgebaseQuery(service, QStringLiteral("(gene:COL1A1 OR gene:COL1A2) AND taxonomy_id:7742"));
    return aboutFile(name, [&] {
        HttpClient client(service.firstRetryDelay, job);
        PagedDownload pages(query, library.cache(), client);
        return Downloaded{addDownload(pages, name, query, library, job), {}};
    });
}

Downloaded downloadProteome(const UniProtService& service, const Proteome& proteome, const Library& library,
                            const Job& job) {
    const QUrl query = knowledgebaseQuery(service, QStringLiteral("proteome:") + proteome.id);
    if (proteome.isReviewedOnly)
        return downloadReviewed(service, proteome, library, job);
    const auto listed = static_cast<std::size_t>(proteome.proteins);
    return aboutFile(proteome.organism, [&] {
        HttpClient client(service.firstRetryDelay, job);
        Downloaded result;
        auto pages = std::make_unique<PagedDownload>(query, library.cache(), client);
        if (100 * pages->announcedEntries() < leastPercentInKnowledgebase * listed) {
            auto archived = std::make_unique<PagedDownload>(
                firstFastaPage(service, "/uniparc/proteome/" + QUrl::toPercentEncoding(proteome.id), {}),
                library.cache(), client);
            if (archived->announcedEntries() > pages->announcedEntries()) {
                std::swap(pages, archived);
                result.notes.append(
                    Text::tr("UniProtKB holds too little of this proteome, so it came from UniParc, "
                             "whose accessions start with UPI."));
            }
            archived->discard();
        }
        const std::size_t offered = pages->announcedEntries();
        const QString shortfall =
            Text::tr("UniProt lists %1 proteins for this proteome, and has %2 sequences.")
                .arg(listed)
                .arg(offered);
        if (100 * offered < leastPercentOfListed * listed) {
            pages->discard();
            fail(shortfall + u' ' + Text::tr("Choose another proteome of the organism."));
        }
        if (offered < listed)
            result.notes.append(shortfall);
        result.database = addDownload(*pages, proteome.organism, query, library, job);
        return result;
    });
}

} // namespace whorl
