#pragma once

#include "result/result.h"

namespace whorl {

struct ListedPeptide {
    Peptide peptide;
    double mz = 0;
    /// Its detectability over that of the protein's most detectable peptide.
    double likelihood = 0;
    /// Whether other peptides that were seen cover all its residues.
    bool isCoveredByOthers = false;
};

/// In the order of the sequence, with every modified form. With `wholeRange`, the mass range does not apply.
std::vector<ListedPeptide> digestProtein(const SearchSettings& settings, const ProteinRecord& protein,
                                         bool wholeRange);

/// The predicted peptides of which no form was matched, each in its most detectable form. The likeliest
/// first.
std::vector<ListedPeptide> unseenPeptides(const Result& result, const Hit& hit);

} // namespace whorl
