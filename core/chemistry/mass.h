#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace whorl {

enum class MassType : std::uint8_t { Monoisotopic, Average };
enum class Ion : std::uint8_t { Protonated, Neutral, Deprotonated, Sodiated };

constexpr double protonDa = 1.007276466621;
constexpr double sodiumIonDa = 22.989220702;
/// The spacing of the clusters in which peptide masses fall: the mean mass of one nominal dalton.
constexpr double clusterSpacingDa = 1.000495;

struct Mass {
    double monoisotopicDa = 0;
    double averageDa = 0;

    [[nodiscard]] constexpr double in(MassType type) const {
        return type == MassType::Average ? averageDa : monoisotopicDa;
    }
    bool operator==(const Mass&) const = default;
};

struct MassRange {
    double low = 0;
    double high = 0;

    /// False for NaN.
    [[nodiscard]] constexpr bool contains(double mass) const { return mass >= low && mass <= high; }
    bool operator==(const MassRange&) const = default;
};

/// Weighs a formula such as "C2H3NO", "H-1 N-1 O" or "C-6 [13C]6". Empty if it is not one.
std::optional<Mass> formulaMass(std::string_view formula);

/// How many atoms of one element a formula holds.
int countAtoms(std::string_view formula, std::string_view element);

/// For formulas written in the source.
Mass knownMass(std::string_view formula);

/// m/z minus the neutral mass.
constexpr double ionShiftDa(Ion ion) {
    if (ion == Ion::Neutral)
        return 0;
    if (ion == Ion::Sodiated)
        return sodiumIonDa;
    return ion == Ion::Protonated ? protonDa : -protonDa;
}

} // namespace whorl
