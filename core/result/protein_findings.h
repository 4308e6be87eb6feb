#pragma once

#include "chemistry/peptide.h"

#include <string>
#include <vector>

namespace whorl {

/// A light peptide and its heavy partner.
struct LabelPair {
    Stretch stretch;
    double heavyOverLight = 0;

    bool operator==(const LabelPair&) const = default;
};

/// What the peaks say of a protein beyond its name. Its peaks are among the hit's second pass.
struct ProteinFinding {
    /// The last two are ends of which only the missing peptides tell.
    enum class Kind : std::uint8_t {
        NTerminus,
        CTerminus,
        Glycan,
        Label,
        Modification,
        NothingBefore,
        NothingAfter
    };

    Kind kind = Kind::Modification;
    /// The glycoform, label or modification; for an end, its peptide.
    std::string name;
    /// The peptide that carries it; for an end or a label, all that is there.
    Stretch stretch;
    /// A glycoform's percent of its site, or a label's heavy over light.
    double value = 0;
    /// That it is false.
    double chance = 0;
    std::vector<LabelPair> pairs;

    [[nodiscard]] bool isGap() const { return kind >= Kind::NothingBefore; }
    [[nodiscard]] bool isEnd() const { return kind <= Kind::CTerminus || isGap(); }
    bool operator==(const ProteinFinding&) const = default;
};

} // namespace whorl
