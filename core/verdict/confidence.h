#pragma once

#include "result/result.h"

namespace whorl {

/// Chance gives a hit this good in one search of 200.
constexpr double sureExpect = 0.005;
constexpr std::size_t surePeptides = 5;

/// The thresholds between "identified" and "possible".
struct VerdictRules {
    double sureExpect = whorl::sureExpect;
    std::size_t surePeptides = whorl::surePeptides;
    /// Above this, a protein that leaves the strongest peaks to something else could still be a slip of the
    /// model.
    double overwhelmingExpect = 1e-6;
    /// In peptides. One that MS/MS confirms still needs a second, for many proteins can share it.
    std::size_t confirmationWorth = 3;
    /// So many of the strongest peaks are looked at, and this share of them must be explained.
    std::size_t strongestPeaks = 10;
    double leastExplainedShare = 0.25;
};

/// Those of new searches. Only tests change them, and never during a search.
VerdictRules& currentVerdictRules();

/// Fills in the verdict, and each hit's confidence and doubts.
void decideVerdict(Result& result, const VerdictRules& rules = currentVerdictRules());

// The stored verdict, and what the plate adds to it. `qValue` is the spectrum's among those searched with it,
// if there are any. It is held against the result's own significance level.

std::vector<Doubt> doubtsAbout(const Result& result, const Hit& component, std::optional<double> qValue);
Confidence confidenceOf(const Result& result, const Hit& hit, std::optional<double> qValue);
Verdict::Kind verdictKindOf(const Result& result, std::optional<double> qValue = {});

/// The share of the searched peaks' intensity that the hit probably explains, its second pass included. None
/// where the list has no intensities.
std::optional<double> explainedIntensity(const Result& result, const Hit& hit);

bool searchedOnlyStarter(const Result& result);

} // namespace whorl
