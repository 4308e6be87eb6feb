#pragma once

#include "result/result.h"

namespace whorl {

enum class Confidence : std::uint8_t { None, Possible, Identified };

/// Why a significant protein is only possible.
enum class Doubt : std::uint8_t {
    NearThreshold,
    FewPeptides,
    StrongestUnexplained,
    PlateQValue,
    StarterRelative,
    Contradicted,
    ConstructUnconfirmed
};

/// Chance gives a hit this good in one search of 200.
constexpr double sureExpect = 0.005;
constexpr std::size_t surePeptides = 5;

/// `qValue` is the spectrum's among those searched with it, if there are any.
std::vector<Doubt> doubtsAbout(const Result& result, const Hit& component, std::optional<double> qValue);

/// None unless the hit is a component, or a homologue that no peak tells from the component `lead`.
Confidence confidenceOf(const Result& result, const Hit& hit, const Hit* lead, std::optional<double> qValue);

/// The share of the searched peaks' intensity that the hit probably explains, its second pass included. None
/// where the list has no intensities.
std::optional<double> explainedIntensity(const Result& result, const Hit& hit);

/// The strongest peaks that look like peptides and are no contaminant's.
struct StrongestPeaks {
    std::size_t count = 0;
    std::size_t explained = 0;

    /// As when the true protein is a relative of the hit, or another beside it.
    [[nodiscard]] bool areHalfUnexplained() const { return count > 0 && 2 * explained <= count; }
};

/// Up to ten, explained by the first protein or a sure one; none where the list has no intensities.
StrongestPeaks strongestPeaksOf(const Result& result);

bool searchedOnlyStarter(const Result& result);

} // namespace whorl
