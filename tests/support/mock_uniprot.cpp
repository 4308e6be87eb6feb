#include "support/mock_uniprot.h"

#include "support/sample_files.h"
#include "support/simulator.h"

#include <QCryptographicHash>
#include <QRegularExpression>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUrlQuery>

#include <map>

namespace whorl::test {
namespace {

QByteArray response(const QByteArray& status, const QByteArray& headers, const QByteArray& body) {
    return "HTTP/1.1 " + status +
           "\r\nConnection: close\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n" + headers +
           "\r\n" + body;
}

/// For the faults that take the place of any answer.
std::optional<QByteArray> faultyResponse(MockUniProt::Fault fault) {
    using enum MockUniProt::Fault;
    const std::map<MockUniProt::Fault, QByteArray> responses{
        {Silence, {}},
        {Unavailable, response("503 Service Unavailable", {}, {})},
        {LoginPage, response("200 OK", {}, "<html>Please sign in</html>")},
        {TooManyRequests, response("429 Too Many Requests", "Retry-After: 1\r\n", {})},
        {Maintenance,
         response("503 Service Unavailable",
                  "Date: Tue, 01 Sep 2026 10:00:00 GMT\r\nRetry-After: Tue, 01 Sep 2026 12:00:00 GMT\r\n",
                  {})},
        {ProxyLogin,
         response("407 Proxy Authentication Required", "Proxy-Authenticate: Basic realm=\"lab\"\r\n", {})},
        {ExpiredCursor, response("400 Bad Request", {}, "Unable to parse the cursor")},
        {Absent, response("404 Not Found", {}, {})}};
    return responses.contains(fault) ? std::optional(responses.at(fault)) : std::nullopt;
}

} // namespace

MockUniProt::MockUniProt(std::vector<ProteinRecord> proteins)
    : m_proteins(std::move(proteins)), m_inKnowledgebase(m_proteins.size()), m_inUniParc(m_proteins.size()) {
    auto* server = new QTcpServer;
    server->listen(QHostAddress::LocalHost);
    m_port = server->serverPort();
    QObject::connect(server, &QTcpServer::newConnection, server, [this, server] {
        QTcpSocket* socket = server->nextPendingConnection();
        QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket] {
            if (!socket->peek(socket->bytesAvailable()).endsWith("\r\n\r\n"))
                return;
            if (socket->write(answer(socket->readAll())) > 0)
                socket->disconnectFromHost();
        });
    });
    server->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, server, &QObject::deleteLater);
    m_thread.start();
}

MockUniProt::~MockUniProt() {
    m_thread.quit();
    m_thread.wait();
}

QStringList MockUniProt::requests() const {
    const std::scoped_lock lock(m_mutex);
    return m_requests;
}

QByteArray MockUniProt::releaseFile() const {
    return gzipped(toFasta(m_proteins));
}

QByteArray MockUniProt::metalink() const {
    const auto file = [](const QByteArray& name, const QByteArray& content) {
        return "<file name=\"" + name + "\"><size>" + QByteArray::number(content.size()) +
               "</size><verification><hash type=\"md5\">" +
               QCryptographicHash::hash(content, QCryptographicHash::Md5).toHex() +
               "</hash></verification></file>";
    };
    return R"(<?xml version="1.0"?><metalink xmlns="http://www.metalinker.org/" version="3.0"><version>)" +
           release() + "</version><files>" + file("uniprot_sprot.dat.gz", "before") +
           file("uniprot_sprot.fasta.gz", releaseFile()) + file("uniprot_sprot.xml.gz", "after") +
           "</files></metalink>";
}

QByteArray MockUniProt::answer(const QByteArray& request) {
    if (m_demandsLogin && !request.contains("Proxy-Authorization: Basic " + QByteArray("lab:p:w").toBase64()))
        return response("407 Proxy Authentication Required", "Proxy-Authenticate: Basic realm=\"lab\"\r\n",
                        {});
    const QUrl target = QUrl::fromEncoded(request.split(' ').value(1));
    static const QRegularExpression rangeHeader(R"(\r\nRange: bytes=(\d+)-)",
                                                QRegularExpression::CaseInsensitiveOption);
    const QString range = rangeHeader.match(request).captured(1);
    {
        const std::scoped_lock lock(m_mutex);
        m_requests.append(QUrl::fromPercentEncoding(target.toEncoded()) +
                          (range.isEmpty() ? "" : " from " + range));
        if (m_files.contains(target.path()))
            return response("200 OK", {}, m_files[target.path()]);
    }
    const QString folder = "/pub/databases/uniprot/current_release/knowledgebase/complete/";
    if (target.path() == folder + "RELEASE.metalink")
        return response("200 OK", {}, metalink());
    if (target.path() == folder + "uniprot_sprot.fasta.gz")
        return answerReleaseFile(range.toLongLong());
    if (target.path() == u"/proteomes/search")
        return response("200 OK", {},
                        "Proteome Id\tOrganism\tProtein count\nUP000000001\tMock organism\t5\n");
    if (target.path() == u"/uniprotkb/search" || target.path() == u"/uniparc/proteome/UP000000001")
        return answerPage(target);
    return response("404 Not Found", {}, {});
}

QByteArray MockUniProt::answerReleaseFile(qsizetype from) {
    const Fault fault = m_fileFault.take();
    if (const auto instead = faultyResponse(fault))
        return *instead;
    QByteArray file = releaseFile();
    // The time in the header, which gzip's own checksum does not cover.
    if (fault == Fault::Corrupted)
        file[4] = static_cast<char>(file[4] + 1);
    const bool knowsRanges = m_fileFault.fault != Fault::CutShortWithoutRanges;
    const QByteArray body = file.mid(knowsRanges ? from : 0);
    const QString range =
        QString("Content-Range: bytes %1-%2/%3\r\n").arg(from).arg(file.size() - 1).arg(file.size());
    const QByteArray whole = body.size() == file.size()
                                 ? response("200 OK", {}, body)
                                 : response("206 Partial Content", range.toUtf8(), body);
    constexpr qsizetype bytesBeforeBreak = 50;
    const bool breaks = fault == Fault::CutShort || fault == Fault::CutShortWithoutRanges;
    return whole.chopped(breaks ? std::max<qsizetype>(body.size() - bytesBeforeBreak, 0) : 0);
}

QByteArray MockUniProt::answerPage(const QUrl& request) {
    const std::size_t first = QUrlQuery(request).queryItemValue("cursor").toULongLong();
    const Fault fault = first == 2 ? m_pageFault.take() : Fault::None;
    m_firstPages += first == 0 ? 1 : 0;
    if (const auto instead = faultyResponse(fault))
        return *instead;

    const std::size_t total = request.path().startsWith("/uniparc") ? m_inUniParc : m_inKnowledgebase;
    const std::size_t end = std::min(first + 2, total);
    QByteArray headers = "X-UniProt-Release: " + release() +
                         "\r\nX-Total-Results: " + QByteArray::number(static_cast<int>(total)) + "\r\n";
    if (end < total && fault != Fault::MissingEntries)
        headers += "Link: <" + url().toEncoded() + request.path().toUtf8() +
                   "?format=" + QUrlQuery(request).queryItemValue("format").toUtf8() +
                   "&cursor=" + QByteArray::number(static_cast<int>(end)) + ">; rel=\"next\"\r\n";
    const std::vector page(m_proteins.data() + first, m_proteins.data() + end);
    if (QUrlQuery(request).queryItemValue("format") == "txt") {
        QByteArray text;
        for (const ProteinRecord& each : page)
            text +=
                QByteArray::fromStdString("ID   X\nAC   " + each.accession +
                                          ";\nFT   CHAIN           3..9\n     " + each.sequence + "\n//\n");
        return response("200 OK", headers, gzipped(text));
    }
    const QByteArray body =
        fault == Fault::StreamError
            ? toFasta({page.front()}) + "\n\nError encountered when streaming data. Please try again later.\n"
            : toFasta(page);
    return response("200 OK", headers, gzipped(body)).chopped(fault == Fault::CutShort ? 20 : 0);
}

} // namespace whorl::test
