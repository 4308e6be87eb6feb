#include "support/search_inputs.h"

namespace whorl::test {

class SuggestionsTest : public QObject {
    Q_OBJECT

private slots:
    void suggestsWhatOtherPeaksAre() {
        std::vector<double> mz;
        for (const Peak& peak : albuminDigest({.peptides = 30, .foreignPeaks = 0, .scatterPpm = 3}))
            mz.push_back(peak.mz);
        using enum Suggestion::Kind;
        const std::map<Suggestion::Kind, double> planted{
            {MatrixCluster, 855.05},
            {Adduct, mz[10] + 21.98194},
            {MissedCleavage, tabulatedMassDa("DTHKSEIAHRFK") + protonDa},
            {SemiSpecific, tabulatedMassDa("FLGSFLYEYSR") + protonDa},
            {Modification, tabulatedMassDa("LVNELTEFAK") + 79.96633 + protonDa},
            {Substitution, tabulatedMassDa("LGEYGFQNALWVR") + protonDa}};
        for (const auto& [kind, each] : planted)
            mz.push_back(each);
        const Result result = searchPeaks(peaksAt(mz));
        const std::vector<Suggestion> suggestions =
            suggestForUnmatched(result, result.leadingHit(), provider(), {});
        for (const auto& entry : planted) {
            QVERIFY2(std::ranges::any_of(suggestions,
                                         [&](const Suggestion& each) {
                                             return each.kind == entry.first &&
                                                    result.peaks[each.peak].mz == entry.second;
                                         }),
                     QByteArray::number(entry.second));
        }
    }
};

WHORL_TEST(SuggestionsTest);

} // namespace whorl::test

#include "suggestions_test.moc"
