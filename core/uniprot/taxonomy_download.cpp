#include "uniprot/taxonomy_download.h"

#include "base/limits.h"
#include "base/numeric.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "system/write_file.h"
#include "uniprot/http_client.h"

#include <QCryptographicHash>
#include <QNetworkReply>
#include <QTemporaryDir>

namespace whorl {
namespace {

QByteArray fetchWhole(const QUrl& address, HttpClient& client) {
    QNetworkRequest request(address);
    // Else Qt unpacks a file that its server calls gzip-encoded.
    request.setRawHeader("Accept-Encoding", "identity");
    QByteArray body;
    client.persist([&] {
        body.clear();
        client.get(request, [&](QNetworkReply& reply) {
            body += reply.readAll();
            if (std::cmp_greater(body.size(), limits::fileBytes))
                fail(Text::tr("The answer is too large to be a taxonomy."));
            const double expected = reply.header(QNetworkRequest::ContentLengthHeader).toDouble();
            client.job().report(translate("Core", "Downloading"),
                                toDouble(body.size()) / std::max({1.0, expected, toDouble(body.size())}));
        });
    });
    return body;
}

} // namespace

TaxonomyService TaxonomyService::standard() {
    return {QUrl(qEnvironmentVariable(
        "WHORL_TAXONOMY_URL", QStringLiteral("https://ftp.ncbi.nlm.nih.gov/pub/taxonomy/taxdump.tar.gz")))};
}

void downloadTaxonomy(const TaxonomyService& service, const TaxonomyStore& store, const Job& job) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("taxdump.tar.gz"));
    aboutFile(service.dumpUrl.toString(QUrl::RemoveUserInfo), [&] {
        constexpr qsizetype md5Digits = 32;
        HttpClient client(service.firstRetryDelay, job, QStringLiteral("NCBI"));
        const QByteArray listed =
            fetchWhole(QUrl::fromEncoded(service.dumpUrl.toEncoded() + ".md5"), client).left(md5Digits);
        const QByteArray dump = fetchWhole(service.dumpUrl, client);
        if (QCryptographicHash::hash(dump, QCryptographicHash::Md5).toHex() != listed.toLower())
            fail(Text::tr("The file does not have the checksum that NCBI lists for it."));
        writeFileAtomically(path, dump);
    });
    store.import(path, job);
}

} // namespace whorl
