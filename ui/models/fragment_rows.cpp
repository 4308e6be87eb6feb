#include "models/fragment_rows.h"

#include "export/fragment_export.h"
#include "fragments/annotation.h"
#include "system/qt_text.h"
#include "verdict/fragment_findings.h"
#include "wording/fragment_wording.h"
#include "wording/wording.h"

namespace whorl::ui {

std::vector<Column> peptideColumns() {
    return {
        {Text::tr("Precursor"), true},
        {.title = Text::tr("Peptide"), .staysWhole = true},
        {Text::tr("Expect"), true,
         Text::tr("How many of the database's peptides chance alone would fit to these fragments as well.")},
        {Text::tr("Score"), true,
         Text::tr("Higher is better. Only the expect value says whether it is high enough.")},
        {QStringLiteral("ppm"), true, Text::tr("The precursor's error.")},
        {Text::tr("Protein")},
        {Text::tr("Modifications"), false, Text::tr("With the residue, where the fragments tell it.")},
        {Text::tr("Status")}};
}

Row peptideRow(const FragmentResult& spectrum, const PeptideHit* hit, qsizetype key) {
    if (!hit)
        return {.key = key,
                .cells = {{spectrum.precursorMz, 3}, {}, {}, {}, {}, {}, {}, Text::tr("No match")},
                .isFaint = true};
    const QString protein =
        hit->proteins > 1
            ? Text::tr("%1 and %2 more").arg(proteinTitle(hit->protein), QString::number(hit->proteins - 1))
            : proteinTitle(hit->protein);
    return {.key = key,
            .cells = {{spectrum.precursorMz, 3},
                      toQt(hit->sequence()),
                      {formatExpect(hit->expect), hit->expect},
                      {hit->score, 1},
                      {precursorErrorPpm(spectrum, *hit), 1},
                      protein,
                      toQt(describeSites(*hit)),
                      peptideStatus(*hit)},
            .isFaint = !hit->isSignificant};
}

const PeptideHit* peptideToShow(const ResultView& view, const FragmentResult& spectrum) {
    const PeptideHit* own = view.hit ? peptideOf(*view.hit, spectrum) : nullptr;
    if (own && (view.hit->matchOf(*spectrum.peak)->isConfirmed() || !spectrum.identified()))
        return own;
    return spectrum.hits.empty() ? nullptr : &spectrum.hits.front();
}

QString describeFragments(const Result& result, const FragmentResult& spectrum, const PeptideHit* hit) {
    if (hit)
        return Text::tr("%1 peaks, %2 candidates; fragments scatter by %3 Da.")
            .arg(spectrum.peaks.size())
            .arg(spectrum.candidates)
            .arg(hit->fit.scatterDa, 0, 'g', 2);
    if (!result.settings.rangeMz.contains(spectrum.precursorMz))
        return Text::tr("The precursor lies outside the range of m/z that was searched.");
    return spectrum.candidates == 0 ? Text::tr("No peptide of the database has this mass.")
                                    : Text::tr("The spectrum has too few peaks.");
}

} // namespace whorl::ui
