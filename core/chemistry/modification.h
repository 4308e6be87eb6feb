#pragma once

#include "chemistry/residues.h"

#include <string>
#include <string_view>

namespace whorl {

enum class Position : std::uint8_t { Anywhere, PeptideN, PeptideC, ProteinN, ProteinC };

struct Modification {
    /// As Unimod and Mascot write it, sites included: "Oxidation (M)", "Acetyl (Protein N-term)".
    std::string name;
    /// A formula, or a signed number of daltons.
    std::string change;
    int unimodRecord = 0;

    Mass delta;
    ResidueSet residues;
    Position position = Position::Anywhere;

    /// Throws Error unless the name ends in its sites and `change` is a formula or a number.
    static Modification define(std::string_view name, std::string_view change, int unimodRecord = 0);

    /// A modification with only its residues and position, from "ST" or "Protein N-term". Empty if the text
    /// names no sites.
    static std::optional<Modification> onSites(std::string_view sites);

    /// The name without the sites.
    [[nodiscard]] std::string title() const;

    bool operator==(const Modification&) const = default;
};

} // namespace whorl
