#pragma once

#include "database/space_provider.h"
#include "search/suggestions.h"
#include "workspace/workspace.h"

namespace whorl {

/// Searches a sample's processed peaks: against its own protein if it has one, else against the databases.
std::shared_ptr<const Result> searchSample(const Sample& sample, const SearchSettings& settings,
                                           SpaceProvider& provider, const Job& job);

/// In how many of the samples a search of shuffled sequences identifies something.
std::size_t countDecoyIdentifications(std::span<const Sample> samples, SearchSettings settings,
                                      SpaceProvider& provider, const Job& job);

/// With the enzyme and the skin keratins as the contaminants. `hit` may be null.
std::vector<Suggestion> suggestForUnmatched(const Result& result, const Hit* hit, SpaceProvider& provider,
                                            const Job& job);

/// A new peak list of what is left unmatched while `hit`, which may be null, is looked at.
Spectrum unmatchedPeaksOf(const Spectrum& spectrum, const Result& result, const Hit* hit);

/// The exact m/z of a hit's probable matches, to calibrate on.
std::vector<double> calibrantsOf(const Result& result, const Hit& hit);

} // namespace whorl
