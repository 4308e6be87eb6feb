#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace whorl {

struct FragmentIon {
    enum class Series : std::uint8_t { Y, B, A, Internal, Immonium };
    enum class Change : std::uint8_t {
        None,
        LessAmmonia,
        LessWater,
        PlusWater,
        LessCarbonyl,
        LessPhosphoricAcid
    };

    double mz = 0;
    /// How readily TOF/TOF shows it, relative to the others.
    float weight = 0;
    Series series = Series::Y;
    Change change = Change::None;
    /// Its residues within the peptide.
    std::uint8_t begin = 0;
    std::uint8_t end = 0;

    /// Such as "y7", "b5-17", "PEV" or "F".
    [[nodiscard]] std::string label(std::string_view sequence) const;
};

/// The singly charged ions of a peptide of fewer than 256 residues. `residuesDa` include the modifications,
/// those of the termini too.
void predictIons(std::string_view sequence, std::span<const double> residuesDa,
                 std::vector<FragmentIon>& ions);

/// What a y ion weighs beyond its residues.
constexpr double yIonExtraDa = 19.017841;

} // namespace whorl
