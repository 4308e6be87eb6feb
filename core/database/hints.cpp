#include "database/hints.h"

#include "base/text.h"
#include "base/typed_text.h"
#include "database/marker_tables.h"
#include "database/organism_filter.h"
#include "database/organism_places.h"
#include "system/qt_text.h"
#include "system/read_file.h"

#include <QFileInfo>

namespace whorl {
namespace {

void addMarkerTaxa(const QString& path, const Taxonomy& taxonomy, const Job& job, TaxonHints& hints) {
    std::vector<std::string> unplaced;
    for (const ListedAnimal& animal :
         aboutFile(path, [&] { return parseMarkerTable(readFile(path), job); })) {
        const std::optional<Taxon> taxon = placeOrganism(taxonomy, animal.taxonId, animal.name);
        if (taxon && taxon->ancestorOfRank(Rank::Genus))
            hints.markerTaxa.push_back({taxon->withoutStrain(), animal.massesDa});
        else
            unplaced.push_back(animal.name);
    }
    if (!unplaced.empty())
        hints.warnings.push_back(Text::tr("%1: The taxonomy lacks these animals, so they are left out: %2.")
                                     .arg(QFileInfo(path).fileName(), toQt(joined(unplaced, ", ")))
                                     .toStdString());
}

bool hasSequenceOf(Taxon taxon, std::span<const SpacePart> parts) {
    return std::ranges::any_of(parts, [&](const SpacePart& part) {
        return std::ranges::any_of(part.organisms(), [&](const Organism& each) {
            return each.taxon && taxon.withoutStrain().contains(*each.taxon);
        });
    });
}

} // namespace

TaxonHints taxonHintsFor(const SearchSettings& settings, std::span<const SpacePart> parts,
                         const Library& library, const Job& job) {
    const Taxonomy& taxonomy = *parts.front().taxonomy;
    TaxonHints hints;
    for (const std::string& table : settings.markerTables) {
        if (settings.question() == QuestionKind::Animal)
            addMarkerTaxa(markerTablePath(toQt(table), library), taxonomy, job, hints);
    }
    const bool hasCandidates = !trimmed(settings.candidates).empty();
    const std::optional<OrganismFilter> filter =
        OrganismFilter::of(hasCandidates ? settings.candidates : settings.organism, parts);
    if (!filter)
        return hints;
    for (const auto& [text, taxon] : filter->meanings()) {
        // A filter that is matched as text can let any taxon through.
        if (!taxon && !hasCandidates)
            return {{}, std::move(hints.markerTaxa), std::move(hints.warnings)};
        if (!taxon)
            fail(Text::tr("The candidate \"%1\" names no taxon.").arg(toQt(text)) + u' ' +
                 describeTaxonomyAge(taxonomy));
        const Taxon candidate = hints.possible.emplace_back(*taxon);
        if (hasCandidates && !hasSequenceOf(candidate, parts) &&
            std::ranges::none_of(hints.markerTaxa,
                                 [&](const MarkerTaxon& each) { return candidate.contains(each.taxon); }))
            hints.warnings.push_back(
                Text::tr(
                    "The candidate %1 has neither a sequence nor markers, and is judged by its relatives.")
                    .arg(toQt(candidate.name()))
                    .toStdString());
    }
    return hints;
}

} // namespace whorl
