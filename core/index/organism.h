#pragma once

#include "taxonomy/taxonomy.h"

namespace whorl {

/// One of the organisms that a database's entries name.
struct Organism {
    /// Empty for the entries that name none.
    std::string name;
    /// What a flat file gives after the name: " (Bovine)".
    std::string commonNames;
    /// 0 if the file gives no number.
    std::uint32_t statedTaxonId = 0;
    /// Where the taxonomy places it, if it can.
    std::optional<Taxon> taxon;
    /// Without decoy entries.
    std::uint32_t proteins = 0;
};

} // namespace whorl
