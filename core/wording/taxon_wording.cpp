#include "wording/taxon_wording.h"

#include "system/qt_text.h"
#include "wording/wording.h"

namespace whorl {

QString rankLabel(Rank rank) {
    return std::array{
        QString(),           Text::tr("domain"),    Text::tr("kingdom"),  Text::tr("phylum"),
        Text::tr("class"),   Text::tr("order"),     Text::tr("suborder"), Text::tr("superfamily"),
        Text::tr("family"),  Text::tr("subfamily"), Text::tr("tribe"),    Text::tr("genus"),
        Text::tr("species"), Text::tr("subspecies")}
        .at(static_cast<std::size_t>(rank));
}

QString describeTaxon(const TaxonSupport& taxon) {
    QStringList notes{rankLabel(taxon.rank), toQt(taxon.commonName)};
    notes.removeAll(QString());
    return toQt(taxon.name) + (notes.isEmpty() ? QString() : QStringLiteral(" (%1)").arg(notes.join(u"; ")));
}

QString formatProbability(double probability) {
    return probability > 0.99   ? QStringLiteral(">99%")
           : probability < 0.01 ? QStringLiteral("<1%")
                                : QStringLiteral("%1%").arg(std::lround(100 * probability));
}

QString decidingMasses(const Result& result, const TaxonSupport& rival, bool forRival, std::size_t most) {
    QStringList masses;
    for (const DecidingPeak& deciding : rival.deciding) {
        if (deciding.favoursRival == forRival)
            masses.append(QString::number(result.peaks[deciding.peak].mz, 'f', 2));
    }
    const auto shown = static_cast<qsizetype>(most);
    return masses.mid(0, shown).join(u", ") + (masses.size() > shown ? QStringLiteral(", …") : QString());
}

QString rivalSentence(const Result& result, const Hit& hit) {
    if (!hit.placement || !hit.placement->rival)
        return {};
    const TaxonSupport& rival = hit.placement->tree[*hit.placement->rival];
    const QString masses = decidingMasses(result, rival, false, 3);
    return masses.isEmpty()
               ? Text::tr("No single peak rules out %1, the best fit outside this taxon.")
                     .arg(toQt(rival.name))
               : Text::tr("These peaks speak against %1, the best fit outside this taxon: m/z %2.")
                     .arg(toQt(rival.name), masses);
}

QString placementSentence(const Result& result, const Hit& hit) {
    constexpr double missingFrom = 0.9;
    // Without strong peaks to show for it, a missing relative is only one that no peak could tell from the
    // hit.
    constexpr std::size_t fewestUnexplained = 3;
    const StrongestPeaks strongest = result.verdict.strongest;
    const bool isMissing =
        hit.missingProbability > missingFrom && strongest.count >= strongest.explained + fewestUnexplained;
    QStringList sentences;
    if (isMissing)
        sentences.append(
            Text::tr("The species is uncertain: it may be none of the organisms in this database."));
    if (hit.placement &&
        (isMissing || !(hit.placement->holds(hit.protein.taxonId) ||
                        hit.protein.organism.starts_with(hit.placement->taxon().name) ||
                        hit.protein.organism.starts_with(hit.placement->tree[hit.placement->best].name))))
        sentences.append(Text::tr("The peaks support %1, at %2, and no narrower taxon.")
                             .arg(describeTaxon(hit.placement->taxon()),
                                  formatProbability(hit.placement->taxon().probability)));
    return sentences.join(u' ');
}

QString describeSupport(const Hit& hit) {
    return hit.placement
               ? QStringLiteral("%1 (%2)").arg(toQt(hit.placement->taxon().name),
                                               formatProbability(hit.placement->taxon().probability))
               : QString();
}

std::string reportedOrganism(const Result& result, const Hit& hit) {
    if (result.question != QuestionKind::Animal)
        return hit.protein.organism;
    return hit.placement ? hit.placement->taxon().name : std::string();
}

const Placement* leadingPlacement(const Result& result) {
    const auto best = std::ranges::find(result.hits, false, &Hit::isContaminant);
    return best != result.hits.end() && best->placement ? &*best->placement : nullptr;
}

} // namespace whorl
