#pragma once

#include "database/database.h"
#include "index/protein_set.h"

namespace whorl {

/// By its number, else its name, else as much of its name as is known, down to the genus.
std::optional<Taxon> placeOrganism(const Taxonomy& taxonomy, std::uint32_t statedTaxonId,
                                   std::string_view name);

/// A database's organisms, placed and counted, by the numbers that ProteinSet::Facts holds.
std::vector<Organism> placeOrganisms(const Database& database, const ProteinSet& proteins,
                                     const Taxonomy& taxonomy);

/// One of the organisms that laboratories mostly work with, by what they call it: "yeast" is Saccharomyces
/// cerevisiae.
std::optional<Taxon> laboratoryOrganism(const Taxonomy& taxonomy, std::string_view name);

} // namespace whorl
