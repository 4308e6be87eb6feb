#pragma once

#include "chemistry/peptide.h"

#include <vector>

namespace whorl {

/// A run of residues in which two sequences differ. One of the two stretches can be empty.
struct SequenceChange {
    Stretch inFirst;
    Stretch inSecond;

    bool operator==(const SequenceChange&) const = default;
};

/// By a global alignment with affine gaps (Gotoh 1982), in order. Where the differing middles are too long to
/// align, they are one change.
std::vector<SequenceChange> changesBetween(std::string_view first, std::string_view second);

} // namespace whorl
