#pragma once

#include "chemistry/digest_settings.h"
#include "chemistry/peptide.h"

#include <optional>

namespace whorl {

/// Two peptides that one disulphide holds together, or one whose own cysteines are joined.
struct Disulphide {
    /// The longer one, with the mass of the whole.
    Peptide peptide;
    std::optional<Stretch> linked;
    /// In both together.
    int missedCleavages = 0;

    /// Such as "S–S to GCR (144–146)".
    [[nodiscard]] std::string name(std::string_view sequence) const;
};

/// Whether no fixed modification blocks the cysteines.
bool hasFreeCysteines(const DigestSettings& digest);

/// Those within the mass range, with the cysteines taken as free. Further cysteines pair up too. None for a
/// protein with so many that every mass would have one.
std::vector<Disulphide> disulphidesOf(DigestSettings digest, ProteinView protein);

} // namespace whorl
