#include "database/organism_places.h"

#include "base/text.h"
#include "formats/sequences/known_organisms.h"

namespace whorl {
namespace {

constexpr std::uint32_t virusesId = 10239;

bool namesVirus(std::string_view name) {
    const std::string lower = lowerAscii(name.substr(0, name.find(" (")));
    return std::ranges::any_of(words(lower), [](std::string_view word) {
        return word.ends_with("virus") || word.ends_with("viroid") || word.ends_with("phage");
    });
}

/// Paracoccus is a bacterium and a mealybug. Bacillus is a stick insect too, but too seldom to count.
bool isSeriousHomonym(Taxon other, Taxon first) {
    constexpr std::uint32_t negligibleRatio = 20;
    return other.name() == first.name() &&
           other.ancestorOfRank(Rank::Phylum) != first.ancestorOfRank(Rank::Phylum) &&
           negligibleRatio * other.speciesCount() > first.speciesCount();
}

std::optional<Taxon> byStartOfName(const Taxonomy& taxonomy, std::string_view name) {
    // Many viruses are named after their hosts.
    const std::optional<Taxon> within = namesVirus(name) ? taxonomy.withNumber(virusesId) : std::nullopt;
    for (std::size_t end = name.size(); end != std::string_view::npos && end > 0;
         end = name.rfind(' ', end - 1)) {
        std::vector<Taxon> bearers = taxonomy.named(name.substr(0, end), Taxonomy::NameKind::Synonym);
        std::erase_if(bearers,
                      [&](Taxon taxon) { return !taxon.parent() || (within && !within->contains(taxon)); });
        if (!bearers.empty())
            return std::ranges::any_of(bearers,
                                       [&](Taxon other) { return isSeriousHomonym(other, bearers.front()); })
                       ? std::nullopt
                       : std::optional(bearers.front());
    }
    return within;
}

} // namespace

std::optional<Taxon> laboratoryOrganism(const Taxonomy& taxonomy, std::string_view name) {
    const KnownOrganism* known = findOrganismCalled(name);
    return known ? taxonomy.withNumber(static_cast<std::uint32_t>(parseNumber(known->taxon).value_or(0)))
                 : std::nullopt;
}

std::optional<Taxon> placeOrganism(const Taxonomy& taxonomy, std::uint32_t statedTaxonId,
                                   std::string_view name) {
    if (const std::optional<Taxon> numbered = taxonomy.withNumber(statedTaxonId);
        numbered && numbered->parent())
        return numbered;
    if (const std::optional<Taxon> named = byStartOfName(taxonomy, name); named || name.empty())
        return named;
    const std::string_view bare = name.substr(0, name.find(" ("));
    if (const std::optional<Taxon> known = laboratoryOrganism(taxonomy, bare))
        return known;
    const std::vector<Taxon> bearers = taxonomy.named(bare);
    return bearers.size() == 1 ? std::optional(bearers.front()) : std::nullopt;
}

std::vector<Organism> placeOrganisms(const Database& database, const ProteinSet& proteins,
                                     const Taxonomy& taxonomy) {
    std::vector<Organism> organisms = database.organisms();
    for (Organism& organism : organisms)
        organism.taxon = placeOrganism(taxonomy, organism.statedTaxonId, organism.name);
    for (std::uint32_t i = 0; i < proteins.size(); ++i) {
        const ProteinSet::Facts& facts = proteins.facts(i);
        if (facts.organism >= organisms.size())
            refuseDamagedDatabase();
        organisms[facts.organism].proteins += facts.isDecoyEntry == 0 ? 1 : 0;
    }
    return organisms;
}

} // namespace whorl
