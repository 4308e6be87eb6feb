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

    void whatTheSecondPassMatchesIsSuggestedToo() {
        // Methionine loses CH3SH, 48.0034 Da. Phosphate is too bold a claim for the second pass.
        const double dethiomethyl = tabulatedMz("TVMENFVAFVDK") - 48.00337;
        const double phosphate = tabulatedMz("LVNELTEFAK") + 79.96633;
        std::vector mz{dethiomethyl, phosphate};
        for (const char* peptide :
             {"YLYEIAR", "LVNELTEFAK", "HLVDEPQNLIK", "LGEYGFQNALIVR", "DAFLGSFLYEYSR", "TVMENFVAFVDK"})
            mz.push_back(tabulatedMz(peptide));
        const Result result = searchPeaks(peaksAt(mz));
        QCOMPARE(result.leadingHit()->secondPass.size(), 1U);
        QCOMPARE(result.leadingHit()->secondPass[0].artefact, "Dethiomethyl (M)");
        std::map<double, std::string> suggested;
        for (const Suggestion& each : suggestForUnmatched(result, result.leadingHit(), provider(), {})) {
            if (each.kind == Suggestion::Kind::Modification)
                suggested[result.peaks[each.peak].mz] = each.detail;
        }
        QCOMPARE(suggested[dethiomethyl], "Dethiomethyl (M)");
        QCOMPARE(suggested[phosphate], "Phospho (STY)");
    }
};

WHORL_TEST(SuggestionsTest);

} // namespace whorl::test

#include "suggestions_test.moc"
