#include "search/second_opinion.h"
#include "support/search_inputs.h"

namespace whorl::test {

class SecondOpinionTest : public QObject {
    Q_OBJECT

private slots:
    void everyScoreGivesAnOpinion() {
        const Result result = searchPeaks(albuminDigest({.peptides = 22, .offsetPpm = 150}));
        const auto opinions =
            secondOpinions(result, *result.leadingHit(),
                           [](const SearchSettings& settings) { return provider().open(settings, {}); });
        QCOMPARE(opinions.size(), allScores().size());
        for (const Opinion& opinion : opinions)
            QVERIFY2(opinion.rank == 1 && opinion.isSignificant, opinion.scoreId.c_str());
    }

    void aScoreSaysWhereItCannotJudge() {
        Random random(9);
        const Result result =
            searchPeaks(simulateDigest({starterProtein("P00722").sequence}, {.peptides = 25}, random));
        const auto opinions =
            secondOpinions(result, *result.leadingHit(),
                           [](const SearchSettings& settings) { return provider().open(settings, {}); });
        // Beta-galactosidase weighs 116 kDa.
        QVERIFY(opinions.at(1).scoreId == "count" &&
                opinions[1].obstacle == Opinion::Obstacle::ProteinTooLarge);
        QVERIFY(opinions.at(2).scoreId == "gonnet" && opinions[2].isSignificant && opinions[2].peaks == 20);
    }
};

WHORL_TEST(SecondOpinionTest);

} // namespace whorl::test

#include "second_opinion_test.moc"
