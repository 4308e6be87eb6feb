#pragma once

#include "index/protein_record.h"

#include <string_view>

namespace whorl {

/// Accession, name, description, organism and removed stretches from a header without its ">", in any of the
/// styles that docs/databases.md lists.
ProteinRecord parseFastaHeader(std::string_view header);

/// One, unless NCBI has joined the headers of identical sequences.
std::vector<std::string_view> titlesIn(std::string_view header);
/// A header's first word.
std::string_view identifierOf(std::string_view header);

} // namespace whorl
