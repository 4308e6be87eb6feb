#pragma once

#include "chemistry/modification.h"

#include <string>
#include <string_view>
#include <vector>

namespace whorl {

/// A bond is cut where the residues around it (Schechter and Berger's P2, P1 | P1') are in these sets.
struct CleavageRule {
    ResidueSet p2 = ResidueSet::all();
    ResidueSet p1;
    ResidueSet p1Prime;

    bool operator==(const CleavageRule&) const = default;
};

struct Enzyme {
    enum class Caution : std::uint8_t { None, Incomplete, SideReactions, FewFragments, SmallProteins };

    std::string name;
    /// Rules such as "[KR]|{P}", separated by semicolons: [..] is one of, {..} none of, [X] any residue.
    std::string ruleText;
    std::vector<CleavageRule> rules;

    /// The reagent's own chemistry, such as the homoserine that CNBr leaves.
    std::vector<Modification> fixed;
    std::vector<Modification> variable;
    /// Names of the contaminant entries that this enzyme adds to a sample.
    std::vector<std::string> proteins;
    Caution caution = Caution::None;

    /// Throws Error if the rules cannot be read.
    static Enzyme define(std::string_view name, std::string_view ruleText);

    /// One that cuts wherever any of them does, with the chemistry of all. Its name joins theirs by
    /// `nameJoint`.
    static Enzyme together(const std::vector<Enzyme>& enzymes);
    static constexpr std::string_view nameJoint = " + ";

    /// Whether the bond before `position` is cut, for 0 < position < size. A stop mark has no bonds.
    [[nodiscard]] bool cutsBefore(std::string_view sequence, std::size_t position) const;

    /// Translated; empty without a caution.
    [[nodiscard]] std::string cautionText() const;

    bool operator==(const Enzyme&) const = default;
};

} // namespace whorl
