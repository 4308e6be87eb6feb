#pragma once

#include "index/protein_record.h"

#include <QMap>
#include <QStringList>
#include <QThread>
#include <QUrl>

#include <atomic>
#include <mutex>

namespace whorl::test {

/// Answers as UniProt's REST service and file server are documented to, on the loopback address and on a
/// thread of its own.
class MockUniProt {
public:
    enum class Fault : std::uint8_t {
        None,
        Unavailable,
        CutShort,
        LoginPage,
        MissingEntries,
        Silence,
        StreamError,
        /// HTTP 429, asking for one second.
        TooManyRequests,
        /// HTTP 503, asking by a date for two hours.
        Maintenance,
        ProxyLogin,
        ExpiredCursor,
        Absent,
        /// Of the release file only, like the next.
        Corrupted,
        /// Cut short, by a server that knows no ranges.
        CutShortWithoutRanges
    };

    /// Serves them in pages of two, and as the release file.
    explicit MockUniProt(std::vector<ProteinRecord> proteins);
    ~MockUniProt();

    [[nodiscard]] QUrl url() const { return {QStringLiteral("http://127.0.0.1:%1").arg(m_port)}; }

    /// Spoils so many requests for the second page.
    void spoil(Fault fault, int times) { m_pageFault.set(fault, times); }
    void spoilReleaseFile(Fault fault, int times) { m_fileFault.set(fault, times); }
    /// How many of the proteins each collection has.
    void holdOnly(std::size_t inKnowledgebase, std::size_t inUniParc) {
        m_inKnowledgebase = inKnowledgebase;
        m_inUniParc = inUniParc;
    }
    /// Any other file.
    void serve(const QString& path, const QByteArray& content) {
        const std::scoped_lock lock(m_mutex);
        m_files[path] = content;
    }
    /// As a proxy would that knows only "lab" with the password "p:w".
    void demandLogin() { m_demandsLogin = true; }
    /// 2026_05 follows 2026_04.
    void publishNextRelease() { ++m_releaseNumber; }

    [[nodiscard]] int requestsForFirstPage() const { return m_firstPages; }
    /// The decoded paths and queries so far, each followed by its range if it had one.
    [[nodiscard]] QStringList requests() const;
    [[nodiscard]] QByteArray releaseFile() const;

private:
    struct PlannedFault {
        std::atomic<Fault> fault = Fault::None;
        std::atomic<int> left = 0;

        void set(Fault which, int times) {
            fault = which;
            left = times;
        }
        Fault take() { return left-- > 0 ? fault.load() : Fault::None; }
    };

    /// Empty for no answer at all.
    QByteArray answer(const QByteArray& request);
    QByteArray answerPage(const QUrl& request);
    QByteArray answerReleaseFile(qsizetype from);
    [[nodiscard]] QByteArray metalink() const;
    [[nodiscard]] QByteArray release() const { return "2026_0" + QByteArray::number(m_releaseNumber); }

    std::vector<ProteinRecord> m_proteins;
    QThread m_thread;
    quint16 m_port = 0;
    PlannedFault m_pageFault;
    PlannedFault m_fileFault;
    std::atomic<std::size_t> m_inKnowledgebase;
    std::atomic<std::size_t> m_inUniParc;
    std::atomic<int> m_releaseNumber = 4;
    std::atomic<int> m_firstPages = 0;
    std::atomic<bool> m_demandsLogin = false;
    mutable std::mutex m_mutex;
    QStringList m_requests;
    QMap<QString, QByteArray> m_files;
};

} // namespace whorl::test
