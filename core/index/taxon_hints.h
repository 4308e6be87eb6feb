#pragma once

#include "chemistry/collagen_markers.h"
#include "taxonomy/taxonomy.h"

namespace whorl {

/// An animal that a published table knows by its markers.
struct MarkerTaxon {
    Taxon taxon;
    /// Tables round them to a tenth of a dalton.
    MarkerMasses massesDa{};
};

/// What is known of the sample's taxon beside the sequences.
struct TaxonHints {
    /// The sample is of one of these; of any if there are none.
    std::vector<Taxon> possible;
    std::vector<MarkerTaxon> markerTaxa;
    /// For the user; translated.
    std::vector<std::string> warnings;
};

} // namespace whorl
