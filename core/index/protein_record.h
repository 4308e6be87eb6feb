#pragma once

#include "chemistry/peptide.h"

#include <string>
#include <vector>

namespace whorl {

struct ProteinRecord {
    std::string accession;
    std::string name;
    std::string description;
    std::string organism;
    std::string sequence;
    /// Signal, transit and propeptides.
    std::vector<Stretch> removed;

    [[nodiscard]] ProteinView view() const { return {sequence, removed}; }
    bool operator==(const ProteinRecord&) const = default;
};

/// By its description.
bool isKeratin(const ProteinRecord& protein);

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

    bool operator==(const DatabaseInfo&) const = default;
};

} // namespace whorl
