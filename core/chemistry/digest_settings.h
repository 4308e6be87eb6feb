#pragma once

#include "chemistry/enzyme.h"
#include "chemistry/peptide.h"

#include <string>
#include <vector>

namespace whorl {

/// Raise this whenever the digester comes to give other peptides for the same settings.
constexpr int digesterVersion = 2;

constexpr int maxMissedCleavages = 9;
constexpr std::size_t maxVariableModifications = 7;
constexpr int maxModificationsPerPeptide = 3;
constexpr double maxPeptideMassDa = 12000;

struct DigestSettings;

/// The forms that the peptides of one family of proteins take unasked, by their place in the sequence.
struct FormModel {
    /// The most that a form adds to a peptide near the low end of a mass range.
    double reachDa = 0;
    /// Appends the likely forms of `plain`, as far as they lie within the range.
    void (*addForms)(std::string_view sequence, const Peptide& plain, const DigestSettings& settings,
                     std::vector<Peptide>& forms) = nullptr;
    /// What the forms carry; translated.
    std::vector<std::string> (*changes)() = nullptr;
};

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
    /// Every nitrogen of the residues is 15N.
    bool hasHeavyNitrogen = false;
    /// Adds the forms that cells and sample handling make unasked: a lost initiator methionine, annotated
    /// mature termini, and pyroglutamate from N-terminal glutamine.
    bool naturalForms = false;
    /// Null for none.
    const FormModel* forms = nullptr;

    /// The user's and the reagent's modifications together, and pyroglutamate where natural forms are wanted.
    [[nodiscard]] std::vector<Modification> allFixed() const;
    [[nodiscard]] std::vector<Modification> allVariable() const;

    bool operator==(const DigestSettings&) const = default;
};

} // namespace whorl
