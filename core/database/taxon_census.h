#pragma once

#include "database/space_provider.h"

namespace whorl {

struct CountedTaxon {
    std::uint32_t id = 0;
    std::string name;
    std::string commonName;
    Rank rank = Rank::Unranked;
    /// At or under it.
    std::uint32_t proteins = 0;
    /// Indices into the census, those with the most proteins first.
    std::vector<std::uint32_t> children;
    /// Its name, unless another taxon has that too; then its number.
    std::string filterText;
    /// All that people call it, in lower case, to search in.
    std::string searchText;
};

/// The part of the tree of life that some databases have proteins of.
struct TaxonCensus {
    /// The root first. Unranked clades that part nothing are left out.
    std::vector<CountedTaxon> taxa;
    /// Indices: the clades and organisms that laboratories mostly choose, and those that the settings have
    /// chosen.
    std::vector<std::uint32_t> usual;
    std::vector<std::uint32_t> chosen;
    /// The parts of the settings' organism that are none of these taxa.
    std::vector<std::string> otherChoices;
    std::uint32_t unplacedProteins = 0;
};

TaxonCensus takeCensus(const SearchSettings& settings, SpaceProvider& provider, const Job& job);

} // namespace whorl
