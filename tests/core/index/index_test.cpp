#include "chemistry/digester.h"
#include "index/index_builder.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "system/write_file.h"

namespace whorl::test {

class IndexTest : public QObject {
    Q_OBJECT

    static QByteArray indexBytes(const ProteinSet& proteins, unsigned threads) {
        QByteArray bytes;
        writeIndex(proteins, defaultSearchSettings().digest(),
                   [&](std::span<const std::byte> part) {
                       bytes.append(reinterpret_cast<const char*>(part.data()), std::ssize(part));
                   },
                   {.threads = threads});
        return bytes;
    }

private slots:
    void agreesWithBruteForce_data() {
        QTest::addColumn<int>("missed");
        for (const int missed : {0, 1, 2})
            QTest::addRow("%d missed", missed) << missed;
    }

    void agreesWithBruteForce() {
        QFETCH(int, missed);
        Random random(static_cast<std::uint64_t>(missed));
        const std::vector<ProteinRecord> proteins = randomProteins(proteinsPerBlock + 200, random);
        SearchSettings settings = settingsForScore("count");
        settings.missedCleavages = missed;
        const SearchSpace space(settings.digest(), {makeMemoryPart(proteins, settings.digest())});

        std::multimap<double, std::uint32_t> expected;
        for (std::uint32_t protein = 0; protein < proteins.size(); ++protein) {
            for (const std::string& peptide : trypticPeptides(proteins[protein].sequence, missed)) {
                const auto methionines = std::min<std::ptrdiff_t>(3, std::ranges::count(peptide, 'M'));
                for (int oxidised = 0; oxidised <= methionines; ++oxidised)
                    expected.emplace(tabulatedMassDa(peptide) + oxidised * 15.994915, protein);
            }
        }
        const auto within = [&](double lowDa, double highDa) {
            std::multiset<std::uint32_t> owners;
            for (auto entry = expected.lower_bound(lowDa); entry != expected.upper_bound(highDa); ++entry)
                owners.insert(entry->second);
            return owners;
        };

        std::size_t total = 0;
        for (int query = 0; query < 300; ++query) {
            const double lowDa = random.uniform(760, 3980);
            const double highDa = lowDa + random.uniform(0.01, 2);
            std::multiset<std::uint32_t> found;
            for (const SpaceBlock& block : space.blocks())
                block.index.forEach({lowDa, highDa}, [&](IndexEntry entry, double) {
                    found.insert(block.idOf(entry.protein()).index);
                });
            constexpr double roundingDa = 2e-4;
            QVERIFY(std::ranges::includes(found, within(lowDa + roundingDa, highDa - roundingDa)));
            QVERIFY(std::ranges::includes(within(lowDa - roundingDa, highDa + roundingDa), found));
            total += found.size();
        }
        QVERIFY(total > 3000);
    }

    void doesNotDependOnThreads() {
        Random random(1);
        const SpacePart part = makeMemoryPart(randomProteins(2 * proteinsPerBlock + 9, random),
                                              defaultSearchSettings().digest());
        QCOMPARE(indexBytes(*part.proteins, 1), indexBytes(*part.proteins, 5));
    }

    void cacheRebuildsDamagedTables() {
        const TableCache cache(scratchPath("damaged/cache"), 1 << 30);
        const std::vector<std::byte> content(100'000, std::byte{7});
        int builds = 0;
        const auto obtain = [&] {
            return std::ranges::equal(
                cache.obtain("key", [&](const ByteSink& sink) { ++builds, sink(content); }, {}).bytes,
                content);
        };
        QVERIFY(obtain() && obtain());
        QCOMPARE(builds, 1);

        const QString path =
            QDir(scratchPath("damaged/cache")).entryInfoList(QDir::Files, QDir::Size).at(0).filePath();
        const QByteArray whole = contentOf(path);
        for (const QByteArray& damaged :
             {whole.left(500), QByteArray(), QByteArray(whole).replace(50'000, 1, "x")}) {
            const int before = builds;
            writeFileAtomically(path, damaged);
            QVERIFY(obtain());
            QCOMPARE(builds, before + 1);
        }
    }

    void cacheKeepsToItsLimit() {
        const TableCache cache(scratchPath("small/cache"), 250'000);
        for (int table = 0; table < 6; ++table)
            QCOMPARE(cache
                         .obtain(std::to_string(table),
                                 [](const ByteSink& sink) { sink(std::vector<std::byte>(100'000)); }, {})
                         .bytes.size(),
                     100'000U);
        QVERIFY(cache.usedBytes() > 100'000 && cache.usedBytes() <= 250'000);
    }

    void cacheWorksWithoutAFolder() {
        const TableCache cache(writeScratch("a-file", "") + "/cache", 1 << 30);
        QCOMPARE(cache.obtain("key", [](const ByteSink& sink) { sink(std::vector<std::byte>(64)); }, {})
                     .bytes.size(),
                 64U);
    }

    void cancelledBuildLeavesNothing() {
        Random random(2);
        SearchSettings settings = defaultSearchSettings();
        settings.databases = {
            writeScratch("cancelled.fasta", toFasta(randomProteins(9000, random))).toStdString()};
        SpaceProvider own(Library(scratchPath("cancel/library")),
                          TableCache(scratchPath("cancel/cache"), 1 << 30));
        std::stop_source stop;
        const Job stopsWhileIndexing{stop.get_token(), [&](const std::string& stage, double) {
                                         if (stage.starts_with("Index"))
                                             stop.request_stop();
                                     }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, own.open(settings, stopsWhileIndexing));
        QVERIFY(own.open(settings, {})->searchedCount() > 9000);
    }
};

WHORL_TEST(IndexTest);

} // namespace whorl::test

#include "index_test.moc"
