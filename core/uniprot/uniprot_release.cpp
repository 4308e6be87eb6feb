#include "uniprot/uniprot_release.h"

#include "base/numeric.h"
#include "base/text.h"
#include "system/qt_text.h"
#include "uniprot/http_client.h"

#include <QCryptographicHash>
#include <QFile>
#include <QXmlStreamReader>

namespace whorl {
namespace {

QUrl fileIn(const QUrl& folder, const QString& fileName) {
    return QUrl::fromEncoded(folder.toEncoded(QUrl::StripTrailingSlash) + '/' + fileName.toUtf8());
}

ReleaseListing fetchListing(const QUrl& folder, const QString& fileName, HttpClient& client) {
    // The pages are another way to the same entries, so this one is not tried for long.
    constexpr int tries = 4;
    QByteArray document;
    client.persist(
        [&] {
            document.clear();
            client.get(QNetworkRequest(fileIn(folder, QStringLiteral("RELEASE.metalink"))),
                       [&](QNetworkReply& reply) { appendBody(reply, document); });
        },
        tries);
    std::optional<ReleaseListing> listing = parseMetalink(document, fileName);
    if (!listing)
        refuseForeignAnswer();
    return std::move(*listing);
}

} // namespace

std::optional<ReleaseListing> parseMetalink(const QByteArray& document, const QString& fileName) {
    ReleaseListing listing;
    bool isWantedFile = false;
    QXmlStreamReader xml(document);
    while (!xml.atEnd() && xml.readNext() != QXmlStreamReader::DTD) {
        if (!xml.isStartElement())
            continue;
        if (xml.name() == u"file")
            isWantedFile = xml.attributes().value(QLatin1String("name")) == fileName;
        else if (xml.name() == u"version" && listing.release.empty())
            listing.release = xml.readElementText().simplified().toStdString();
        else if (isWantedFile && xml.name() == u"size")
            listing.bytes = xml.readElementText().toLongLong();
        else if (isWantedFile && xml.name() == u"hash" &&
                 xml.attributes().value(QLatin1String("type")) == u"md5")
            listing.md5 = xml.readElementText().trimmed().toLower().toLatin1();
    }
    constexpr qsizetype md5Digits = 32;
    const bool isWhole =
        !xml.hasError() && !listing.release.empty() && listing.bytes > 0 && listing.md5.size() == md5Digits;
    return isWhole ? std::optional(listing) : std::nullopt;
}

// The file is named by its checksum, so that the parts of two releases are never joined.
ReleaseDownload::ReleaseDownload(const QUrl& folder, const QString& fileName, const TableCache& cache,
                                 HttpClient& client)
    : m_address(fileIn(folder, fileName)), m_client(client),
      m_listing(fetchListing(folder, fileName, client)),
      m_path(cache.pathOf(m_listing.md5.toStdString(), TableCache::Kind::Download)),
      m_lock(m_path, client.job()) {}

void ReleaseDownload::fetchRest() {
    QFile file(m_path);
    const auto require = [](bool succeeded) {
        if (!succeeded)
            failToStore(Text::tr("The disk could not be read or written. It may be full."));
    };
    require(file.open(QIODevice::Append | QIODevice::Unbuffered));
    const qint64 start = file.size();
    if (start >= m_listing.bytes)
        return;
    QNetworkRequest request(m_address);
    // Else Qt unpacks a file that its server calls gzip-encoded.
    request.setRawHeader("Accept-Encoding", "identity");
    if (start > 0)
        request.setRawHeader("Range", "bytes=" + QByteArray::number(start) + '-');
    bool hasBegun = false;
    m_client.get(request, [&](QNetworkReply& reply) {
        // A server may pass over the range, and send it all.
        if (!std::exchange(hasBegun, true) &&
            !reply.rawHeader("Content-Range").startsWith("bytes " + QByteArray::number(start) + '-'))
            require(file.resize(0));
        const QByteArray piece = reply.readAll();
        if (file.size() + piece.size() > m_listing.bytes)
            refuseForeignAnswer();
        require(file.write(piece) == piece.size());
        if (file.size() > m_furthestBytes) {
            m_furthestBytes = file.size();
            m_client.noteProgress();
        }
        m_client.job().report(translate("Core", "Downloading"),
                              toDouble(file.size()) / toDouble(m_listing.bytes));
    });
    if (file.size() < m_listing.bytes)
        throw PassingFault(Text::tr("UniProt broke off its answer."));
}

bool ReleaseDownload::hasListedChecksum() const {
    QFile file(m_path);
    QCryptographicHash hash(QCryptographicHash::Md5);
    return file.open(QIODevice::ReadOnly) && hash.addData(&file) && hash.result().toHex() == m_listing.md5;
}

void ReleaseDownload::finish() {
    // The second try starts from nothing, in case the fault lay in what was kept.
    for (int tries = 0; tries < 2; ++tries) {
        m_client.persist([&] { fetchRest(); });
        if (hasListedChecksum())
            return;
        discard();
    }
    fail(Text::tr("The file does not have the checksum that UniProt lists for it."));
}

void ReleaseDownload::discard() {
    QFile::remove(m_path);
    m_furthestBytes = 0;
}

} // namespace whorl
