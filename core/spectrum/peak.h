#pragma once

#include "chemistry/mass.h"

#include <cstdint>
#include <vector>

namespace whorl {

/// Peaks that are not searched stay in the list, so that they can be shown and restored. A doubly
/// charged ion is searched through another peak, at its singly charged m/z.
enum class PeakStatus : std::uint8_t { Used, Weak, Isotope, Excluded, DoublyCharged };

/// What a peak looks like before any protein is considered.
enum class PeakFlag : std::uint8_t {
    None,
    MatrixCluster,
    SodiumAdduct,
    PotassiumAdduct,
    PlateBackground,
    Polymer,
    Glycan
};

struct Peak {
    double mz = 0;
    /// Above the baseline. 1 where a list gives masses only.
    double intensity = 1;
    /// 0 where unknown.
    double signalToNoise = 0;
    /// Full width at half height; 0 where unknown.
    double widthDa = 0;
    PeakStatus status = PeakStatus::Used;
    PeakFlag flag = PeakFlag::None;
    /// What picking measured. A list's masses are taken to be of the type that the search asks for.
    enum class Kind : std::uint8_t { AsListed, Monoisotopic, Average } kind = Kind::AsListed;
    /// Of the ion that was measured. A searched peak stands at the singly charged m/z whatever its charge.
    std::uint8_t charge = 1;
    /// The detector cut off its top, or that of one of its isotopes, so its intensity is too low.
    bool isSaturated = false;

    bool operator==(const Peak&) const = default;
};

/// By ascending m/z.
using PeakList = std::vector<Peak>;

} // namespace whorl
