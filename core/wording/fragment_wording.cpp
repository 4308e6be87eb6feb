#include "wording/fragment_wording.h"

#include "system/qt_text.h"
#include "verdict/confidence.h"
#include "verdict/fragment_findings.h"
#include "wording/wording.h"

namespace whorl {
namespace {

QString foreignSentence(const ForeignPeptide& foreign) {
    const QString text = foreign.contradicted
                             ? Text::tr("MS/MS contradicts the match at m/z %1: it is %2 of %3 (expect %4).")
                             : Text::tr("MS/MS of m/z %1 gives %2 of %3 (expect %4).");
    return text.arg(QString::number(foreign.spectrum->precursorMz, 'f', 2), toQt(foreign.peptide->sequence()),
                    titleAndOrganism(foreign.peptide->protein), formatExpect(foreign.peptide->expect));
}

} // namespace

QString peptideStatus(const PeptideHit& hit) {
    return !hit.isSignificant  ? Text::tr("Not significant")
           : hit.isContaminant ? Text::tr("Contaminant")
                               : Text::tr("Significant");
}

QStringList fragmentSentences(const Result& result) {
    constexpr std::size_t mostForeign = 2;
    if (result.fragments.empty())
        return {};
    QStringList sentences;
    const std::vector<const Hit*> identified = result.identified();
    for (const Hit* hit : identified) {
        if (const std::size_t confirmed = countConfirmed(hit->matches); confirmed > 0)
            sentences.append(identified.size() == 1
                                 ? Text::tr("MS/MS confirms %1 of its peptides.").arg(confirmed)
                                 : Text::tr("MS/MS confirms %1 of the peptides of %2.")
                                       .arg(QString::number(confirmed), proteinTitle(hit->protein)));
        if (restsOnFragmentsAlone(result, *hit))
            sentences.append(
                Text::tr("%1 is found by MS/MS only: it matches no other peak of the fingerprint.")
                    .arg(proteinTitle(hit->protein)));
    }
    const std::vector<ForeignPeptide> foreign = foreignPeptidesOf(result, sureExpect);
    for (const ForeignPeptide& each : std::span(foreign).first(std::min(foreign.size(), mostForeign)))
        sentences.append(foreignSentence(each));
    if (foreign.size() > mostForeign)
        sentences.append(
            Text::tr("Further peptides of other proteins: %1.").arg(foreign.size() - mostForeign));
    if (sentences.isEmpty() && std::ranges::none_of(result.fragments, &FragmentResult::identified))
        sentences.append(Text::tr("No MS/MS spectrum gives a significant peptide (%1 searched).")
                             .arg(result.fragments.size()));
    return sentences;
}

} // namespace whorl
