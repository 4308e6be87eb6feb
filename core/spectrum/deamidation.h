#pragma once

#include "spectrum/profile.h"

#include <optional>
#include <span>

namespace whorl {

/// The share of a peptide's glutamines that have become glutamic acid, from 0 to 1.
struct Deamidation {
    double share = 0;
    double sd = 0;
};

/// The heights above the baseline at `count` isotopes from `firstMz` on. The points are a trace or a list of
/// peaks.
std::vector<double> isotopeHeights(const Profile& points, bool isProfile, const Curve& baseline,
                                   double firstMz, std::size_t count);

/// Each deamidation moves the envelope up by one isotope, so the heights are a sum of shifted envelopes
/// (Wilson et al. 2012). None if they show no isotopes, are too weak to tell, or fit no such sum.
std::optional<Deamidation> fitDeamidation(std::span<const double> heights, double noise,
                                          std::span<const double> envelope, int glutamines);

} // namespace whorl
