#pragma once

#include "chemistry/digest_settings.h"
#include "chemistry/peptide.h"

#include <vector>

namespace whorl {

struct PlacedModification {
    /// The residue's index in the protein.
    std::uint32_t position = 0;
    Modification modification;
    bool isVariable = false;
    /// Other residues of the peptide would do as well: a mass cannot tell.
    bool isAmbiguous = false;
};

constexpr bool isAminoTerminal(Position position) {
    return position == Position::PeptideN || position == Position::ProteinN;
}

/// The residue of `stretch` that a terminal modification would sit on.
inline std::uint32_t terminalPosition(const Modification& modification, Stretch stretch) {
    return isAminoTerminal(modification.position) ? stretch.begin : stretch.end - 1;
}

/// Whether `position`, the first or last residue of `stretch` where that matters, can carry the modification.
bool canCarry(const Modification& modification, ProteinView protein, Stretch stretch, std::uint32_t position);

/// Whether any of its residues can.
bool canCarry(const Modification& modification, ProteinView protein, Stretch stretch);

/// What a variable modification adds to a peptide of this digest, less the fixed one that it replaces.
double netChangeDa(const Modification& variable, const DigestSettings& digest);

/// Whether both need the same atom. A terminal group and a side chain do not, unless the group is made from
/// the side chain, as pyroglutamate is.
bool excludeEachOther(const Modification& a, const Modification& b);

/// Of two fixed modifications: whether `terminal` keeps `other` off the residue that it sits on.
bool displaces(const Modification& terminal, const Modification& other);

/// A variable modification takes a fixed one's place where all its sites carry that one, as propionamide does
/// on carbamidomethyl cysteine. Otherwise it leaves the fixed one's sites alone.
bool replaces(const Modification& variable, const Modification& fixed);

/// Whether the peptide's variable modifications all find a site beside each other and the fixed ones.
bool canPlace(const std::vector<Modification>& variable, const std::vector<Modification>& fixed,
              ProteinView protein, const Peptide& peptide);

/// The fixed and variable modifications of a peptide, in the order of the sequence.
std::vector<PlacedModification> placeModifications(const DigestSettings& settings, ProteinView protein,
                                                   const Peptide& peptide);

/// The variable ones in words, such as "2 Oxidation (M)".
std::string describeModifications(const std::vector<Modification>& variable, const Peptide& peptide);

} // namespace whorl
