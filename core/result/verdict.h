#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace whorl {

enum class Confidence : std::uint8_t { None, Possible, Identified };

/// Why a significant protein is only possible, in the order in which they are told.
enum class Doubt : std::uint8_t {
    NearThreshold,
    FewPeptides,
    StrongestUnexplained,
    Contradicted,
    ConstructUnconfirmed,
    /// Never stored, for it moves with every other result of the plate.
    PlateQValue,
    StarterRelative,
    FewMarkers,
    TwoAnimals
};

/// The strongest peaks that look like peptides and are no contaminant's.
struct StrongestPeaks {
    std::size_t count = 0;
    std::size_t explained = 0;

    /// As when the true protein is a relative of the hit, or another beside it.
    [[nodiscard]] bool areHalfUnexplained() const { return count > 0 && 2 * explained <= count; }
    bool operator==(const StrongestPeaks&) const = default;
};

/// What Whorl made of a result. It is decided once, with the search, and no later Whorl decides it again.
/// Each hit holds its own part, a Confidence and its doubts.
struct Verdict {
    /// From the best outcome to the worst.
    enum class Kind : std::uint8_t { Identified, Mixture, Possible, ContaminantOnly, NoMatch, TooFewPeaks };

    Kind kind = Kind::NoMatch;
    /// Up to ten; none where the list has no intensities.
    StrongestPeaks strongest;
    /// The index of the hit, where only a contaminant was found.
    std::optional<std::uint32_t> contaminant;
    /// Whorl's version.
    std::string decidedBy;
    /// Seconds since 1970; 0 where a workspace did not record it.
    std::int64_t decidedAt = 0;

    /// The same search gives the same verdict at any time.
    bool operator==(const Verdict& other) const {
        return kind == other.kind && strongest == other.strongest && contaminant == other.contaminant &&
               decidedBy == other.decidedBy;
    }
};

} // namespace whorl
