#include "uniprot/http_client.h"

#include "base/limits.h"
#include "base/numeric.h"
#include "base/text.h"
#include "base/version.h"
#include "base/wait.h"
#include "formats/io/inflate.h"
#include "system/qt_text.h"
#include "uniprot/proxy_login.h"

#include <QAuthenticator>
#include <QDateTime>
#include <QEventLoop>
#include <QNetworkProxy>
#include <QTimer>

namespace whorl {
namespace {

constexpr int silenceLimitMs = 60'000;
constexpr qint64 largestBodyBytes = 256 * limits::mebibyte;
constexpr int triesWithoutAnswer = 5;
constexpr int mostDoublings = 6;
constexpr std::chrono::minutes longestAskedWait(10);

int statusOf(const QNetworkReply& reply) {
    return reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
}

/// Retry-After holds seconds or a date. A date is set against the server's own clock where it tells it.
std::chrono::seconds askedWaitOf(const QNetworkReply& reply) {
    const auto dateIn = [&](const char* header) {
        return QDateTime::fromString(QString::fromLatin1(reply.rawHeader(header)).replace("GMT", "+0000"),
                                     Qt::RFC2822Date);
    };
    const QDateTime until = dateIn("Retry-After");
    if (!until.isValid())
        return std::chrono::seconds(reply.rawHeader("Retry-After").toUInt());
    const QDateTime now = dateIn("Date");
    return std::chrono::seconds((now.isValid() ? now : QDateTime::currentDateTimeUtc()).secsTo(until));
}

void requireSuccess(const QNetworkReply& reply, const QString& server) {
    const int status = statusOf(reply);
    if (status == 407 || reply.error() == QNetworkReply::ProxyAuthenticationRequiredError)
        fail(Text::tr(
            "Your network's proxy asks for a login (HTTP 407), or refused it. Give it under \"Proxy login\" "
            "in the download dialog or in WHORL_PROXY_LOGIN, or download the file in a browser and add it."));
    if (status >= 400 && status < 500 && status != 408 && status != 429)
        throw RefusedRequest(
            Text::tr("%1 refused the request (HTTP %2).").arg(server).arg(status).toStdString());
    if (status >= 400)
        throw PassingFault(Text::tr("%1 is not answering properly (HTTP %2).").arg(server).arg(status),
                           askedWaitOf(reply));
    if (status >= 300)
        refuseForeignAnswer(server);
    if (reply.error() != QNetworkReply::NoError || (status != 200 && status != 206))
        throw PassingFault(Text::tr("The connection to %1 failed: %2.").arg(server, reply.errorString()));
}

} // namespace

void HttpClient::get(QNetworkRequest request, const std::function<void(QNetworkReply&)>& receive) {
    request.setHeader(QNetworkRequest::UserAgentHeader, QStringLiteral("Whorl/") + toQt(programVersion()));
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::SameOriginRedirectPolicy);
    request.setTransferTimeout(silenceLimitMs);
    const std::unique_ptr<QNetworkReply> reply(m_network.get(request));
    // The loop is left for every piece, since no exception may pass through it.
    QEventLoop loop;
    QTimer watch;
    // A refused login is not repeated, which could lock the account.
    QObject::connect(&m_network, &QNetworkAccessManager::proxyAuthenticationRequired, &loop,
                     [wasGiven = false](const QNetworkProxy&, QAuthenticator* asking) mutable {
                         if (const ProxyLogin login = ProxyLogin::current();
                             !login.user.isEmpty() && !std::exchange(wasGiven, true)) {
                             asking->setUser(login.user);
                             asking->setPassword(login.password);
                         }
                     });
    QObject::connect(reply.get(), &QNetworkReply::finished, &loop, &QEventLoop::quit);
    QObject::connect(reply.get(), &QNetworkReply::readyRead, &loop, &QEventLoop::quit);
    QObject::connect(&watch, &QTimer::timeout, &loop, &QEventLoop::quit);
    watch.start(30);
    do {
        if (!reply->isFinished())
            loop.exec();
        m_job.throwIfStopped();
        const int status = statusOf(*reply);
        m_wasAnswered |= status > 0;
        if (!reply->isOpen())
            break;
        if (status == 200 || status == 206)
            receive(*reply);
        else
            reply->skip(reply->bytesAvailable());
    } while (!reply->isFinished());
    requireSuccess(*reply, m_server);
}

void HttpClient::persist(const std::function<void()>& attempt, int mostTries) {
    using namespace std::chrono;
    for (m_failures = 0;;) {
        milliseconds wait{};
        try {
            attempt();
            return;
        } catch (const PassingFault& fault) {
            if (fault.askedWait > longestAskedWait)
                fail(toQt(fault.what()) + u' ' +
                     Text::tr("It asks to try again in %1 minutes.")
                         .arg(ceil<minutes>(fault.askedWait).count()));
            wait = std::max<milliseconds>(m_firstRetryDelay * (1 << std::min(m_failures, mostDoublings)),
                                          fault.askedWait);
            if (++m_failures >= (m_wasAnswered ? mostTries : std::min(mostTries, triesWithoutAnswer)))
                throw;
        }
        constexpr milliseconds step(250);
        for (milliseconds waited{}; waited < wait; waited += step) {
            m_job.report(Text::tr("Waiting for %1").arg(m_server).toStdString(),
                         toDouble(waited.count()) / toDouble(wait.count()));
            waitUnlessStopped(m_job.stop, std::min(step, wait - waited));
        }
    }
}

void appendBody(QNetworkReply& reply, QByteArray& body) {
    body += reply.readAll();
    if (body.size() > largestBodyBytes)
        refuseForeignAnswer();
}

QByteArray unpackBody(const QByteArray& body) {
    try {
        return isGzip(viewOf(body)) ? inflateAll(viewOf(body), largestBodyBytes) : body;
    } catch (const Error& error) {
        throw PassingFault(toQt(error.what()));
    }
}

void refuseForeignAnswer(const QString& server) {
    fail(Text::tr("The answer is not %1's. A proxy or a login page may be in the way.").arg(server));
}

} // namespace whorl
