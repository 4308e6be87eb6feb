#pragma once

#include "index/protein_record.h"

#include <string_view>

namespace whorl {

/// Sets the description and the organism from the text after a header's identifier, where that is in no
/// database's fixed style.
void readDescriptionAndOrganism(std::string_view text, ProteinRecord& record);

/// For a header that spells out no organism: the known one that its taxonomy number, entry name or accession
/// stands for. Empty if there is none.
std::string_view impliedOrganism(const ProteinRecord& record);

/// NCBI's number for the organism, under any of the keys that databases use; 0 if there is none.
std::uint32_t statedTaxonId(std::string_view text);

} // namespace whorl
