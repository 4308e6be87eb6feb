#pragma once

#include "chemistry/peptide.h"

#include <optional>
#include <string>
#include <vector>

namespace whorl {

/// What UniProt knows of a place in a protein.
struct Feature {
    /// Databases store these numbers.
    enum class Kind : std::uint8_t { Chain, Disulphide, Glycosylation, ModifiedResidue, Variant };

    Kind kind = Kind::Chain;
    /// Of a disulphide, from one cysteine to the other.
    Stretch stretch;
    std::string note;

    bool operator==(const Feature&) const = default;
};

struct ProteinRecord {
    std::string accession;
    std::string name;
    std::string description;
    std::string organism;
    /// Capital letters. A "*" ends one chain and starts another.
    std::string sequence;
    /// Signal, transit and propeptides. An empty one parts two chains.
    std::vector<Stretch> removed;
    /// NCBI's number: as the file states it, and in a search as the taxonomy places it. 0 if unknown.
    std::uint32_t taxonId = 0;
    std::vector<Feature> features;

    /// Whether one that overlaps the stretch has this word in its note, whatever the case.
    [[nodiscard]] bool hasFeature(Feature::Kind kind, Stretch stretch, std::string_view word = {}) const;
    [[nodiscard]] ProteinView view() const { return {sequence, removed}; }
    bool operator==(const ProteinRecord&) const = default;
};

/// By its description.
bool isKeratin(const ProteinRecord& protein);

/// What the organism filter let through of one database.
struct OrganismMatch {
    /// Those with the most proteins, first. There can be more than are named.
    std::vector<std::string> names;
    std::uint32_t organisms = 0;
    std::uint32_t proteins = 0;
    /// Entries that the filter could not judge: they name no organism, or one that the taxonomy lacks.
    std::uint32_t proteinsWithoutOrganism = 0;
    /// The taxa that it was taken to mean, such as "Homo sapiens (9606)".
    std::vector<std::string> taxa;
    /// Its parts that name no taxon, and were matched as text.
    std::vector<std::string> texts;

    bool operator==(const OrganismMatch&) const = default;
};

enum class SequenceFormat : std::uint8_t { Fasta, Peff, UniProtText };

/// What a report must say about a database for the search to be repeatable.
struct DatabaseInfo {
    std::string name;
    /// The file or address that it came from.
    std::string source;
    std::string release;
    /// SHA-256 of the source file, in hexadecimal.
    std::string checksum;
    std::uint32_t proteins = 0;
    /// Decoy entries that the source already held. They are not searched.
    std::uint32_t decoys = 0;
    bool isTranslated = false;
    SequenceFormat format = SequenceFormat::Fasta;
    /// An earlier Whorl imported it, and its file can no longer be read again.
    bool isOutdated = false;
    /// Only in a search that names an organism.
    std::optional<OrganismMatch> organismMatch;

    /// The source without the release, which the first Whorl appended to a download's address.
    [[nodiscard]] std::string address() const;
    bool operator==(const DatabaseInfo&) const = default;
};

} // namespace whorl
