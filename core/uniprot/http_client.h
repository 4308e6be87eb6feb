#pragma once

#include "base/job.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>

#include <chrono>

namespace whorl {

/// A fault that the same request may not meet again.
class PassingFault : public Error {
public:
    explicit PassingFault(const QString& cause, std::chrono::seconds wait = {})
        : Error(cause.toStdString()), askedWait(wait) {}

    /// From the answer's Retry-After.
    std::chrono::seconds askedWait;
};

/// The server will not answer this request, however often it is made.
class RefusedRequest : public Error {
public:
    using Error::Error;
};

/// Makes requests from a worker thread, and outlasts passing faults.
class HttpClient {
public:
    /// `server` is what messages call it.
    HttpClient(std::chrono::milliseconds firstRetryDelay, Job job, QString server = QStringLiteral("UniProt"))
        : m_firstRetryDelay(firstRetryDelay), m_job(std::move(job)), m_server(std::move(server)) {}

    [[nodiscard]] const Job& job() const { return m_job; }

    /// One request. `receive` is called as a successful answer arrives, and at least once.
    void get(QNetworkRequest request, const std::function<void(QNetworkReply&)>& receive);

    /// Repeats `attempt` while it throws PassingFault, waiting ever longer, and as long as the server asks.
    /// A server that has never answered is given up sooner.
    void persist(const std::function<void()>& attempt, int mostTries = 10);

    /// The attempt has come further than the last, so its faults are counted anew.
    void noteProgress() { m_failures = 0; }

private:
    QNetworkAccessManager m_network;
    std::chrono::milliseconds m_firstRetryDelay;
    Job m_job;
    QString m_server;
    int m_failures = 0;
    bool m_wasAnswered = false;
};

/// Appends what has arrived. Throws Error if no page of UniProt's can be so large.
void appendBody(QNetworkReply& reply, QByteArray& body);

/// `body` as it is, or unpacked if it is gzip. Throws PassingFault if that is cut short.
QByteArray unpackBody(const QByteArray& body);

[[noreturn]] void refuseForeignAnswer(const QString& server = QStringLiteral("UniProt"));

} // namespace whorl
