#pragma once

#include "index/protein_record.h"

#include <QThread>
#include <QUrl>

#include <atomic>

namespace whorl::test {

/// Answers as UniProt's REST service is documented to, on the loopback address and on a thread of its own.
class MockUniProt {
public:
    enum class Fault : std::uint8_t { None, Unavailable, CutShort, LoginPage, MissingEntries, Silence };

    /// Serves them in pages of two.
    explicit MockUniProt(std::vector<ProteinRecord> proteins);
    ~MockUniProt();

    [[nodiscard]] QUrl url() const { return {QStringLiteral("http://127.0.0.1:%1").arg(m_port)}; }

    /// Spoils so many requests for the second page.
    void spoil(Fault fault, int times) {
        m_fault = fault;
        m_faultsLeft = times;
    }
    [[nodiscard]] int requestsForFirstPage() const { return m_firstPages; }

private:
    /// Empty for no answer at all.
    QByteArray answer(const QUrl& request);

    std::vector<ProteinRecord> m_proteins;
    QThread m_thread;
    quint16 m_port = 0;
    std::atomic<Fault> m_fault = Fault::None;
    std::atomic<int> m_faultsLeft = 0;
    std::atomic<int> m_firstPages = 0;
};

} // namespace whorl::test
