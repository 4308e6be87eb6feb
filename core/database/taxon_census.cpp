#include "database/taxon_census.h"

#include "base/text.h"
#include "database/organism_filter.h"
#include "formats/sequences/known_organisms.h"

#include <map>
#include <ranges>

namespace whorl {
namespace {

/// Human, mouse, rat, cattle, mammals, vertebrates, animals, fruit fly, C. elegans, green plants,
/// Arabidopsis, fungi, baker's yeast, eukaryotes, bacteria, E. coli, archaea and viruses.
constexpr auto usualTaxa =
    std::to_array<std::uint32_t>({9606, 10090, 10116, 9913, 40674, 7742, 33208, 7227, 6239, 33090, 3702, 4751,
                                  4932, 2759, 2, 562, 2157, 10239});

CountedTaxon describeCounted(Taxon taxon, std::uint32_t proteins, const Taxonomy& taxonomy) {
    const std::string name(taxon.name());
    const std::string number = std::to_string(taxon.id());
    const KnownOrganism* known = findOrganism(&KnownOrganism::taxon, number);
    const std::vector<Taxon> bearers = taxonomy.named(name, Taxonomy::NameKind::Scientific);
    // The stick insect Bacteria must not make the bacteria go by their number.
    const bool isPlain = !bearers.empty() && bearers.front() == taxon && !contains(name, ";") &&
                         (bearers.size() == 1 || taxon.rank() < Rank::Genus);
    const std::string abbreviation = taxon.rank() == Rank::Species && contains(name, " ")
                                         ? name.substr(0, 1) + '.' + name.substr(name.find(' '))
                                         : "";
    return {taxon.id(),
            name,
            std::string(taxon.commonName()),
            taxon.rank(),
            proteins,
            {},
            isPlain ? name : number,
            lowerAscii(fill(";%1;%2;%3;%4;%5;%6;", {name, std::string(taxon.commonName()), number,
                                                    abbreviation, known ? std::string(known->otherNames) : "",
                                                    known ? std::string(known->uniProtCode) : ""}))};
}

} // namespace

TaxonCensus takeCensus(const SearchSettings& settings, SpaceProvider& provider, const Job& job) {
    const std::vector<SpacePart> parts = provider.openSequences(settings, job);
    const Taxonomy& taxonomy = *parts.front().taxonomy;
    TaxonCensus census;
    std::vector<const Organism*> organisms;
    std::map<Taxon, std::uint32_t> proteinsOf{{taxonomy.root(), 0}};
    for (const SpacePart& part : parts) {
        for (const Organism& organism : part.organisms()) {
            organisms.push_back(&organism);
            census.unplacedProteins += organism.taxon ? 0 : organism.proteins;
            for (std::optional<Taxon> taxon = organism.taxon; taxon && organism.proteins > 0;
                 taxon = taxon->parent())
                proteinsOf[*taxon] += organism.proteins;
        }
    }
    const OrganismFilter filter(settings.organism, taxonomy, organisms);
    std::vector<Taxon> chosen;
    for (const auto& [text, taxon] : filter.meanings()) {
        if (taxon && proteinsOf.contains(*taxon))
            chosen.push_back(*taxon);
        else
            census.otherChoices.push_back(text);
    }

    std::map<Taxon, std::uint32_t> indexOf;
    for (auto entry = proteinsOf.begin(); entry != proteinsOf.end(); ++entry) {
        const auto& [taxon, proteins] = *entry;
        const auto next = std::next(entry);
        const bool isWanted = std::ranges::find(usualTaxa, taxon.id()) != usualTaxa.end() ||
                              std::ranges::find(chosen, taxon) != chosen.end();
        const bool partsNothing =
            next != proteinsOf.end() && taxon.contains(next->first) && next->second == proteins;
        const bool isCellularLife = taxon.parent() == taxonomy.root() && taxon.name() == "cellular organisms";
        if (taxon.parent() && taxon.rank() == Rank::Unranked && (partsNothing || isCellularLife) && !isWanted)
            continue;
        const auto index = static_cast<std::uint32_t>(census.taxa.size());
        std::optional<Taxon> above = taxon.parent();
        while (above && !indexOf.contains(*above))
            above = above->parent();
        if (above)
            census.taxa[indexOf.at(*above)].children.push_back(index);
        indexOf.emplace(taxon, index);
        census.taxa.push_back(describeCounted(taxon, proteins, taxonomy));
    }
    for (CountedTaxon& taxon : census.taxa)
        std::ranges::stable_sort(taxon.children, std::greater{},
                                 [&](std::uint32_t child) { return census.taxa[child].proteins; });
    for (const std::uint32_t id : usualTaxa) {
        if (const std::optional<Taxon> taxon = taxonomy.withNumber(id); taxon && indexOf.contains(*taxon))
            census.usual.push_back(indexOf.at(*taxon));
    }
    for (const Taxon taxon : chosen)
        census.chosen.push_back(indexOf.at(taxon));
    return census;
}

} // namespace whorl
