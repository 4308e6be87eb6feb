#pragma once

#include "database/library.h"
#include "index/protein_record.h"

namespace whorl {

// The library keeps the user's constructs as one FASTA file. A construct's name is its whole header.
std::string constructName(const ProteinRecord& construct);
/// Throws Error naming the file and the cause.
std::vector<ProteinRecord> readConstructs(const QString& path);
std::vector<ProteinRecord> keptConstructs(const Library& library);
/// Each takes the place of a kept one of its name.
void keepConstructs(std::span<const ProteinRecord> constructs, const Library& library);
/// By its name, or by its first word if no other has that; whatever the case. Null if there is none.
const ProteinRecord* constructNamed(std::span<const ProteinRecord> constructs, std::string_view name);

} // namespace whorl
