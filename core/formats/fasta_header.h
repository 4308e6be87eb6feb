#pragma once

#include "index/protein_record.h"

#include <string_view>

namespace whorl {

/// Accession, name, description, organism and removed stretches from a header without its ">": UniProt, NCBI,
/// Ensembl, SGD, PEFF or free form.
ProteinRecord parseFastaHeader(std::string_view header);

/// Whether a header carries one of the marks that programs give their decoys. Real entries can too, so a
/// database has decoys only if many do.
bool hasDecoyMark(std::string_view header);

} // namespace whorl
