#pragma once

#include "index/protein_record.h"
#include "storage/json_archive.h"

namespace whorl {

// clang-format off
void fields(auto& a, Stretch& v) { a("begin", v.begin)("end", v.end); }

constexpr auto namesOf(Feature::Kind) { return enumNames("chain", "disulphide", "glycosylation", "modified-residue", "variant"); }
void fields(auto& a, Feature& v) { fields(a, v.stretch); a("kind", v.kind)("note", v.note); }
void fields(auto& a, ProteinRecord& v) {
    a("accession", v.accession)("name", v.name)("description", v.description)("organism", v.organism)
     ("sequence", v.sequence)("removed", v.removed)("taxon", v.taxonId);
    if (a.isReading || !v.features.empty())
        a("features", v.features);
}

void fields(auto& a, OrganismMatch& v) {
    a("names", v.names)("organisms", v.organisms)("proteins", v.proteins)("without_organism", v.proteinsWithoutOrganism)
     ("taxa", v.taxa)("texts", v.texts);
}

constexpr auto namesOf(SequenceFormat) { return enumNames("fasta", "peff", "uniprot-text"); }

void fields(auto& a, DatabaseInfo& v) {
    a("name", v.name)("source", v.source)("release", v.release)("sha256", v.checksum)("proteins", v.proteins)
     ("decoys", v.decoys)("translated", v.isTranslated)("format", v.format)("outdated", v.isOutdated)
     ("organism_match", v.organismMatch);
}
// clang-format on

} // namespace whorl
