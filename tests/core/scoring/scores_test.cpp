#include "result/query.h"
#include "search/search.h"
#include "support/search_inputs.h"

namespace whorl::test {

class ScoresTest : public QObject {
    Q_OBJECT

private slots:
    void everyScoreFindsTheProtein_data() { addEveryScore(); }

    void everyScoreFindsTheProtein() {
        QFETCH(QString, score);
        Random random(2);
        const ProteinRecord& protein = longRandomProtein(random);
        const PeakList peaks = simulateDigest({protein.sequence}, {}, random);
        const Result result = searchPeaks(peaks, amongRandomProteins(score.toStdString()));
        QCOMPARE(result.hits.at(0).protein.accession, protein.accession);
        QVERIFY(result.hits[0].isSignificant);
        VERIFY_NEAR(std::log(result.hits[0].expect),
                    std::log(result.rounds[0].null.expect(result.hits[0].score)), 1e-9);
        QVERIFY(searchPeaks(peaks, amongRandomProteins(score.toStdString()), 3) == result);
    }

    void gelMassFavoursAndNeverExcludes() {
        const auto scoreAt = [](double kda) {
            SearchSettings settings = defaultSearchSettings();
            settings.scoring.gelMassKda = kda;
            return searchPeaks(albuminDigest(), settings).findHit("P02769")->score;
        };
        QVERIFY(scoreAt(68) > scoreAt(15) + 3);
        QVERIFY(scoreAt(15) > scoreAt(0) - 15);
    }

    // docs/scores.md works this example through.
    void aBayesFactorByHand() {
        SearchSettings settings = defaultSearchSettings();
        settings.missedCleavages = 0;
        settings.scoring = {.tolerance = {2.5, Tolerance::Unit::Ppm}, .driftPpm = 0};
        const SpacePart part = makeMemoryPart(
            {{.accession = "two", .sequence = "LVNELTEVAGLSSRELVDATSLEGLLAR"}}, settings.digest());
        const std::array evenly{1.0F / 3250};
        const_cast<MassDensity&>(part.index->density()) = {0, evenly, evenly};
        const SearchSpace space(settings.digest(), {part});
        const PeakList peaks{
            {tabulatedMz("ELVDATSLEGLLAR"), 1}, {tabulatedMz("LVNELTEVAGLSSR"), 1}, {1496.5, 1}};

        // Three peaks that count 0.85 each, in a kernel over 17.4% of the masses, beside two that lie
        // anywhere.
        VERIFY_NEAR((2 + 2.55 / 0.174) / (2 + 2.55), 3.66, 0.01);
        const double gain = 0.5 * 0.372 / (3.66 * 1486 / 3250 * 1e-6);
        double factor = 0;
        for (const double share : {0.242, 0.525})
            factor += 0.5 * (1 - share) * square(1 - share + share * gain);
        VERIFY_NEAR(10 * std::log10(factor), 90.35, 0.05);
        const auto scorer = scoreInfo("bayes").make({&space, makeQuery(peaks, settings), settings.scoring});
        VERIFY_NEAR(scorer->makeWorker()->score({0, 0}).score, 90.35, 0.1);
    }

    void mowseCountsACompleteDigest() {
        // Cells of 100 Da: four single arginines, and one peptide in each of two others. Both have f = 1/4.
        const std::string sequence = "RRRRLVNELTEFAKLGEYGFQNALIVR";
        SearchSettings settings = settingsForScore("mowse");
        const SearchSpace space(
            settings.digest(),
            {makeMemoryPart({{.accession = "small", .sequence = sequence}}, settings.digest())});
        const Result result =
            search({.peaks = peaksAt({tabulatedMassDa("LVNELTEFAK") + protonDa,
                                      tabulatedMassDa("LGEYGFQNALIVR") + protonDa, 2900.1})},
                   settings, space);
        VERIFY_NEAR(result.findHit("small")->score, 10 * std::log10(50000 * 16 / tabulatedMassDa(sequence)),
                    0.01);
    }
};

WHORL_TEST(ScoresTest);

} // namespace whorl::test

#include "scores_test.moc"
