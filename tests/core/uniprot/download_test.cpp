#include "support/mock_uniprot.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "uniprot/proxy_login.h"
#include "uniprot/uniprot.h"

namespace whorl::test {

class DownloadTest : public QObject {
    Q_OBJECT

    using Fault = MockUniProt::Fault;

    std::unique_ptr<MockUniProt> m_server;
    std::optional<Library> m_library;
    int m_libraries = 0;

    [[nodiscard]] UniProtService service() const { return {m_server->url(), std::chrono::milliseconds(1)}; }
    Downloaded swissProt(const Job& job = {}) { return downloadSwissProt(service(), *m_library, job); }
    Downloaded proteome(int listed = 5) {
        return downloadProteome(service(), {"UP000000001", "Mock organism", listed}, *m_library, {});
    }
    [[nodiscard]] qsizetype requestsFor(const QString& part) const {
        return m_server->requests().filter(part).size();
    }

    /// Every protein is there once, in order, and nothing of the download is left over.
    void verifyWhole(const Downloaded& downloaded) const {
        QCOMPARE(downloaded.database->info().proteins, 5U);
        for (std::uint32_t i = 0; i < 5; ++i)
            QCOMPARE(downloaded.database->describe(i).accession, "R" + std::to_string(i));
        QCOMPARE(m_library->cache().usedBytes(), 0);
    }

private slots:
    void init() {
        Random random(1);
        m_server = std::make_unique<MockUniProt>(randomProteins(5, random));
        m_library.emplace(scratchPath(QString("downloads/%1").arg(++m_libraries)));
    }

    void swissProtComesFromTheReleaseFile() {
        const Downloaded downloaded = swissProt();
        verifyWhole(downloaded);
        const DatabaseInfo& info = downloaded.database->info();
        QCOMPARE(info.name, "Swiss-Prot 2026_04");
        QCOMPARE(info.release, "2026_04");
        QVERIFY(info.source.ends_with("/complete/uniprot_sprot.fasta.gz"));
        QCOMPARE(m_server->requests().size(), 2);
        QVERIFY(downloaded.notes.isEmpty());
    }

    void releaseFileOutlastsAnyNumberOfBreaks() {
        m_server->spoilReleaseFile(Fault::CutShort, 99);
        verifyWhole(swissProt());
        QVERIFY(m_server->releaseFile().size() > 550);
        QCOMPARE(requestsFor(".fasta.gz"), (m_server->releaseFile().size() + 49) / 50);
        QCOMPARE(requestsFor("uniprotkb"), 0);
    }

    void releaseFileGoesOnAfterACancel() {
        m_server->spoilReleaseFile(Fault::CutShort, 1);
        std::stop_source stop;
        const Job stopsAtTheBreak{stop.get_token(), [&](const std::string& stage, double) {
                                      if (stage.starts_with("Waiting"))
                                          stop.request_stop();
                                  }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, swissProt(stopsAtTheBreak));
        QVERIFY(m_library->entries().empty());
        verifyWhole(swissProt());
        QVERIFY(m_server->requests().last().endsWith(".fasta.gz from 50"));
    }

    void releaseFileNeedsNoRanges() {
        m_server->spoilReleaseFile(Fault::CutShortWithoutRanges, 2);
        verifyWhole(swissProt());
        QCOMPARE(requestsFor(".fasta.gz"), 3);
    }

    void releaseFileWithAnotherChecksumIsFetchedAgain() {
        m_server->spoilReleaseFile(Fault::Corrupted, 1);
        QCOMPARE(swissProt().database->info().checksum,
                 QCryptographicHash::hash(m_server->releaseFile(), QCryptographicHash::Sha256)
                     .toHex()
                     .toStdString());
    }

    void pagesStandInForTheReleaseFile() {
        for (const auto& [fault, cause] :
             {std::pair{Fault::Absent, "404"}, {Fault::Corrupted, "checksum"}, {Fault::Unavailable, "503"}}) {
            m_server->spoilReleaseFile(fault, 99);
            const Downloaded downloaded = swissProt();
            verifyWhole(downloaded);
            VERIFY_CONTAINS(downloaded.notes.join(' '), cause);
            QVERIFY(downloaded.database->info().source.ends_with("size=500"));
        }
    }

    void eachReleaseIsOneDatabase() {
        m_server->spoilReleaseFile(Fault::Absent, 1);
        verifyWhole(swissProt());
        verifyWhole(swissProt());
        QCOMPARE(m_library->entries().size(), 1U);
        m_server->publishNextRelease();
        QCOMPARE(swissProt().database->info().name, "Swiss-Prot 2026_05");
        QCOMPARE(m_library->entries().size(), 2U);
    }

    void aMirrorIsAskedForEverything() {
        QCOMPARE(UniProtService::standard().baseUrl, QUrl(qEnvironmentVariable("WHORL_UNIPROT_URL")));
        QVERIFY(UniProtService::standard().releaseUrl.isEmpty());
    }

    void pagesOutlastPassingFaults() {
        // Eight waits from half a second on would come to a minute and a half.
        for (const auto fault : {Fault::Unavailable, Fault::CutShort, Fault::StreamError}) {
            m_server->spoil(fault, 8);
            verifyWhole(proteome());
        }
        QCOMPARE(m_server->requestsForFirstPage(), 3);
    }

    void waitsAsLongAsItIsAsked() {
        m_server->spoil(Fault::TooManyRequests, 1);
        // The wait reports four times a second. Whorl's own, of a millisecond here, would report once.
        int reports = 0;
        const Job counts{
            {}, [&](const std::string& stage, double) { reports += stage.starts_with("Waiting") ? 1 : 0; }};
        verifyWhole(downloadProteome(service(), {"UP000000001", "Mock organism", 5}, *m_library, counts));
        QCOMPARE(reports, 4);
    }

    void brokenDownloadIsNoDatabase() {
        for (const auto& [fault, cause] : {std::pair{Fault::Unavailable, "503"},
                                           {Fault::CutShort, "connection"},
                                           {Fault::StreamError, "broke off"},
                                           {Fault::LoginPage, "login page"},
                                           {Fault::Maintenance, "in 120 minutes"},
                                           {Fault::ProxyLogin, "proxy asks for a login"},
                                           {Fault::MissingEntries, "announced 5 entries and sent 4"}}) {
            m_server->spoil(fault, 99);
            const QString message = errorOf([&] { proteome(); });
            VERIFY_CONTAINS(message, cause);
            QVERIFY(m_library->entries().empty());
        }
    }

    void pagesGoOnFromTheOneThatFailed() {
        m_server->spoil(Fault::LoginPage, 1);
        QVERIFY_THROWS_EXCEPTION(Error, proteome());
        verifyWhole(proteome());
        QCOMPARE(m_server->requestsForFirstPage(), 1);
    }

    void pagesStartOverWhereTheyCannotGoOn() {
        const std::vector<std::function<void()>> mishaps{
            [&] { m_server->publishNextRelease(); }, [&] { m_server->spoil(Fault::ExpiredCursor, 1); },
            [&] {
                for (const QString& file : m_library->cache().filesOf(TableCache::Kind::Download))
                    QVERIFY(!contentOf(file).startsWith('>') || QFile::resize(file, 10));
            }};
        for (const auto& mishap : mishaps) {
            m_server->spoil(Fault::LoginPage, 1);
            QVERIFY_THROWS_EXCEPTION(Error, proteome());
            mishap();
            verifyWhole(proteome());
        }
        QCOMPARE(m_server->requestsForFirstPage(), 6);
    }

    void otherThanReferenceProteomesComeFromUniParc() {
        QVERIFY(proteome().notes.isEmpty());
        QCOMPARE(requestsFor("uniparc"), 0);
        for (const std::size_t reviewed : {0U, 1U, 3U}) {
            m_server->holdOnly(reviewed, 5);
            const Downloaded downloaded = proteome();
            verifyWhole(downloaded);
            VERIFY_CONTAINS(toQt(downloaded.database->info().source), "/uniparc/proteome/UP000000001?");
            VERIFY_CONTAINS(downloaded.notes.join(' '), "UniParc");
        }
    }

    void aProteomeIsHeldAgainstItsListedSize() {
        VERIFY_CONTAINS(errorOf([&] { proteome(5000); }), "lists 5000 proteins for this proteome, and has 5");
        QVERIFY(m_library->entries().empty());
        VERIFY_CONTAINS(proteome(6).notes.join(' '), "lists 6 proteins");
    }

    void aTaxonomyNumberIncludesItsStrains() {
        QCOMPARE(findProteomes(service(), "562", {}).at(0).proteins, 5);
        QCOMPARE(requestsFor("query=taxonomy_id:562&"), 1);
    }

    void reviewedEntriesBringTheirChains() {
        const Downloaded downloaded = downloadProteome({m_server->url(), std::chrono::milliseconds(1)},
                                                       {"UP1", "Yeast", 5, true}, *m_library, {});
        verifyWhole(downloaded);
        QVERIFY(downloaded.database->describe(4).hasFeature(Feature::Kind::Chain, {2, 9}));
        VERIFY_CONTAINS(m_server->requests().first(), "proteome:UP1 AND reviewed:true");
    }

    void aProxyGetsItsLogin() {
        const auto forget = qScopeGuard([] { ProxyLogin().makeCurrent(); });
        m_server->demandLogin();
        ProxyLogin{"lab", "wrong"}.makeCurrent();
        VERIFY_CONTAINS(errorOf([&] { proteome(); }), "HTTP 407");
        ProxyLogin{"lab", "p:w"}.makeCurrent();
        verifyWhole(swissProt());
    }
};

WHORL_TEST(DownloadTest);

} // namespace whorl::test

#include "download_test.moc"
