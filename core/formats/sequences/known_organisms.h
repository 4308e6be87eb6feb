#pragma once

#include <span>
#include <string_view>

namespace whorl {

/// One of the organisms that laboratories mostly work with, under the names that people and databases use.
struct KnownOrganism {
    std::string_view scientificName;
    /// NCBI's number.
    std::string_view taxon;
    /// Ends UniProt's entry names, as in ALBU_BOVIN.
    std::string_view uniProtCode;
    /// Starts Ensembl's protein identifiers, before their digits.
    std::string_view ensemblPrefix;
    /// Common, short and former names, with semicolons between.
    std::string_view otherNames;
};

std::span<const KnownOrganism> knownOrganisms();

/// Null if none has that value, or it is empty.
const KnownOrganism* findOrganism(std::string_view KnownOrganism::* field, std::string_view value);

/// By any of its names, its number or its code, whatever the case.
const KnownOrganism* findOrganismCalled(std::string_view name);

} // namespace whorl
