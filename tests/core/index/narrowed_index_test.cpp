#include "search/search.h"
#include "support/search_inputs.h"

namespace whorl::test {

class NarrowedIndexTest : public QObject {
    Q_OBJECT

    /// Ascending.
    static std::vector<double> bruteForceMz(const std::string& sequence, int missed) {
        std::vector<double> mz;
        for (const std::string& peptide : trypticPeptides(sequence, missed)) {
            const auto methionines = std::min<std::ptrdiff_t>(3, std::ranges::count(peptide, 'M'));
            for (int oxidised = 0; oxidised <= methionines; ++oxidised)
                mz.push_back(tabulatedMz(peptide) + oxidised * 15.994915);
        }
        std::ranges::sort(mz);
        return mz;
    }

private slots:
    void servesANarrowerSearch_data() {
        QTest::addColumn<int>("missed");
        QTest::addColumn<double>("lowMz");
        QTest::addColumn<double>("highMz");
        QTest::newRow("mass range") << 1 << 900.6 << 2500.2;
        QTest::newRow("missed cleavages") << 0 << 750.0 << 4000.0;
        QTest::newRow("both") << 0 << 850.0 << 3000.0;
    }

    void servesANarrowerSearch() {
        QFETCH(int, missed);
        QFETCH(double, lowMz);
        QFETCH(double, highMz);
        SearchSettings settings = amongRandomProteins("count");
        settings.missedCleavages = missed;
        settings.rangeMz = {lowMz, highMz};
        SpaceProvider own(Library(scratchPath("narrow/library")),
                          TableCache(scratchPath(QString("narrow/") + QTest::currentDataTag()), 1 << 30));
        // The contaminants are few, and get an index of their own for each digest.
        own.open(settings.withoutDatabases(), {});
        own.open(amongRandomProteins("count"), {});
        const qsizetype tables = own.cache().filesOf(TableCache::Kind::Table).size();
        const auto space = own.open(settings, {});
        QCOMPARE(own.cache().filesOf(TableCache::Kind::Table).size(), tables);

        std::vector<std::vector<double>> indexed(sharedRandomProteins().size());
        for (const SpaceBlock& block : space->blocks()) {
            if (!space->isContaminant(block.first))
                block.index.forEach({0, 5000}, [&](IndexEntry entry, double massDa) {
                    indexed.at(block.idOf(entry.protein()).index).push_back(massDa + 1.007276);
                });
        }
        for (std::size_t protein = 0; protein < indexed.size(); ++protein) {
            std::vector<double> expected = bruteForceMz(sharedRandomProteins()[protein].sequence, missed);
            std::vector<double>& found = indexed[protein];
            std::ranges::sort(found);
            // The index rounds its masses, so one at the very edge can fall either way.
            const auto isAtEdge = [&](double mz) {
                return std::min(std::abs(mz - lowMz), std::abs(mz - highMz)) < 0.005;
            };
            std::erase_if(expected, [&](double mz) { return mz < lowMz || mz > highMz || isAtEdge(mz); });
            std::erase_if(found, isAtEdge);
            QVERIFY2(std::ranges::equal(found, expected,
                                        [](double a, double b) { return std::abs(a - b) < 0.001; }),
                     QByteArray::number(static_cast<int>(protein)));
        }
    }

    void givesTheHitsOfAnIndexBuiltForIt_data() { addEveryScore(); }

    void givesTheHitsOfAnIndexBuiltForIt() {
        QFETCH(QString, score);
        SearchSettings settings = amongRandomProteins(score.toStdString());
        settings.missedCleavages = 0;
        settings.rangeMz = {850, 3000};
        const auto narrowed = provider().open(settings, {});
        std::vector<SpacePart> parts = narrowed->parts();
        parts.back().index = makeMemoryPart(sharedRandomProteins(), settings.digest()).index;
        QVERIFY(!parts.back().holdsContaminants);
        const SearchSpace direct(settings.digest(), parts);

        Random random(2);
        const ProteinRecord& protein = longRandomProtein(random);
        const PeakList peaks = simulateDigest({protein.sequence}, {.peptides = 30}, random);
        const Result found = search({.peaks = peaks}, settings, *narrowed);
        const Result expected = search({.peaks = peaks}, settings, direct);
        QCOMPARE(identifiedIn(found), toQt(protein.accession));
        for (std::size_t rank = 0; rank < 3; ++rank) {
            const Hit& hit = expected.hits.at(rank);
            const Hit* same = found.findHit(hit.protein.accession);
            QVERIFY(same);
            QCOMPARE(same->matches.size(), hit.matches.size());
            // A narrowed index has the density of masses from the entries' rounded shares.
            VERIFY_NEAR(same->score, hit.score, (score == "bayes" ? 1 : 0.1) + 0.01 * std::abs(hit.score));
        }
    }
};

WHORL_TEST(NarrowedIndexTest);

} // namespace whorl::test

#include "narrowed_index_test.moc"
