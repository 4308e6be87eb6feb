#include "support/mock_uniprot.h"

#include "support/sample_files.h"
#include "support/simulator.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QUrlQuery>

namespace whorl::test {
namespace {

QByteArray response(const QByteArray& status, const QByteArray& headers, const QByteArray& body) {
    return "HTTP/1.1 " + status +
           "\r\nConnection: close\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n" + headers +
           "\r\n" + body;
}

} // namespace

MockUniProt::MockUniProt(std::vector<ProteinRecord> proteins) : m_proteins(std::move(proteins)) {
    auto* server = new QTcpServer;
    server->listen(QHostAddress::LocalHost);
    m_port = server->serverPort();
    QObject::connect(server, &QTcpServer::newConnection, server, [this, server] {
        QTcpSocket* socket = server->nextPendingConnection();
        QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket] {
            if (!socket->peek(socket->bytesAvailable()).endsWith("\r\n\r\n"))
                return;
            if (socket->write(answer(QUrl::fromEncoded(socket->readAll().split(' ').value(1)))) > 0)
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

QByteArray MockUniProt::answer(const QUrl& request) {
    if (request.path() == u"/proteomes/search")
        return response("200 OK", {},
                        "Proteome Id\tOrganism\tProtein count\nUP000000001\tMock organism\t5\n");

    const std::size_t first = QUrlQuery(request).queryItemValue("cursor").toULongLong();
    const Fault fault = first == 2 && m_faultsLeft-- > 0 ? m_fault.load() : Fault::None;
    m_firstPages += first == 0 ? 1 : 0;
    if (fault == Fault::Silence)
        return {};
    if (fault == Fault::Unavailable)
        return response("503 Service Unavailable", {}, {});
    if (fault == Fault::LoginPage)
        return response("200 OK", {}, "<html>Please sign in</html>");

    const std::size_t end = std::min(first + 2, m_proteins.size());
    QByteArray headers = "X-UniProt-Release: 2026_04\r\nX-Total-Results: " +
                         QByteArray::number(static_cast<int>(m_proteins.size())) + "\r\n";
    if (end < m_proteins.size() && fault != Fault::MissingEntries)
        headers += "Link: <" + url().toEncoded() +
                   "/uniprotkb/search?cursor=" + QByteArray::number(static_cast<int>(end)) +
                   ">; rel=\"next\"\r\n";
    const std::vector page(&m_proteins[first], m_proteins.data() + end);
    return response("200 OK", headers, gzipped(toFasta(page))).chopped(fault == Fault::CutShort ? 20 : 0);
}

} // namespace whorl::test
