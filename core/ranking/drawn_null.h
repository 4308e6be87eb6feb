#pragma once

#include "scoring/scorer.h"

namespace whorl {

/// The null distribution of a likelihood ratio, by importance sampling (Siegmund 1976). Chance gives a set of
/// masses as often as the model of a true protein does, divided by their ratio. So a few hundred draws with
/// planted matches tell of scores that chance reaches once in a billion proteins, with no tail to
/// extrapolate. The curve is for a search of `searched` proteins like those of `sample`.
NullCurve drawNull(const Scorer& scorer, const SearchSpace& space, std::span<const ProteinId> sample,
                   std::size_t searched, const Job& job);

} // namespace whorl
