#pragma once

#include "chemistry/enzyme.h"

#include <string>
#include <vector>

namespace whorl {

/// Raise this whenever the digester comes to give other peptides for the same settings.
constexpr int digesterVersion = 2;

constexpr int maxMissedCleavages = 9;
constexpr std::size_t maxVariableModifications = 7;
constexpr int maxModificationsPerPeptide = 3;
constexpr double maxPeptideMassDa = 12000;

/// Everything that decides which peptides a sequence gives. Equal settings share one index.
struct DigestSettings {
    Enzyme enzyme;
    int missedCleavages = 1;
    std::vector<Modification> fixed;
    std::vector<Modification> variable;
    MassType massType = MassType::Monoisotopic;
    /// Neutral masses.
    MassRange rangeDa{500, 4000};
    /// The share of exchangeable hydrogens replaced by deuterium.
    double deuteration = 0;
    /// Adds the forms that cells and sample handling make unasked: a lost initiator methionine, annotated
    /// mature termini, and pyroglutamate from N-terminal glutamine.
    bool naturalForms = false;
    /// Peptides of a Gly-X-Y helix get the hydroxylations and deamidations that collagen carries.
    bool isCollagen = false;

    /// The user's and the reagent's modifications together, and pyroglutamate where natural forms are wanted.
    [[nodiscard]] std::vector<Modification> allFixed() const;
    [[nodiscard]] std::vector<Modification> allVariable() const;

    bool operator==(const DigestSettings&) const = default;
};

} // namespace whorl
