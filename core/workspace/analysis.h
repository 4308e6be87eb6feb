#pragma once

#include "database/space_provider.h"
#include "explain/suggestions.h"
#include "fragments/fragment_search.h"
#include "settings/setting_table.h"
#include "workspace/workspace.h"

namespace whorl {

/// What one sample is searched with, once its file has had its say.
struct PreparedSearch {
    SearchSettings settings;
    SearchContext context;
    /// With the sample's own protein if it has one, else with the databases.
    std::shared_ptr<const SearchSpace> space;
};

/// The settings in which a new search of the sample would differ from its result; none if it has no result.
std::vector<const Setting*> settingsChangedSince(const Sample& sample, const SearchSettings& now);

/// Saved samples once more, with any peaks that are out of date picked again.
void searchAfresh(std::span<Sample> samples, const SearchSettings& settings, SpaceProvider& provider,
                  const Job& job);
/// One for each sample. Those with equal settings share a space, which is opened once with all of `job`.
std::vector<PreparedSearch> prepareSearches(std::span<const Sample> samples, const SearchSettings& settings,
                                            SpaceProvider& provider, const Job& job);

/// For each sample, its MS/MS spectra by themselves. `top` peptides are kept for each, or else as few as a
/// result holds.
std::vector<std::vector<SearchedFragments>> searchFragmentsOf(std::span<const Sample> samples,
                                                              std::span<const PreparedSearch> prepared,
                                                              const Job& job,
                                                              std::optional<std::size_t> top = {});

/// As the sample's result was searched, but among shuffled sequences.
std::shared_ptr<const Result> searchAgainShuffled(const Sample& sample, SpaceProvider& provider,
                                                  const Job& job);

/// One sample by itself, with its MS/MS spectra.
std::shared_ptr<const Result> searchPrepared(const Sample& sample, const PreparedSearch& prepared,
                                             const Job& job);
/// Prepares and searches one.
std::shared_ptr<const Result> searchSample(const Sample& sample, const SearchSettings& settings,
                                           SpaceProvider& provider, const Job& job);

/// Gives each its result, several at a time. `done` is called with its index, from any thread. Where the
/// settings say so the spots of a run learn from each other, and from its searched ones among `rest`.
void searchSamples(std::span<Sample> samples, const SearchSettings& settings, SpaceProvider& provider,
                   const Job& job, const std::function<void(std::size_t)>& done = {},
                   std::span<const Sample> rest = {});

/// Gives each its part of one result, as digests of the same protein. `enzymes` has one for each sample, or
/// none where their files state them.
void searchSamplesTogether(std::span<Sample> samples, std::span<const Enzyme> enzymes,
                           const SearchSettings& settings, SpaceProvider& provider, const Job& job);

/// Changes with the peaks that are searched, and with what the user says of the samples' gel and organism.
std::string searchInputsKey(std::span<const Sample> samples);

/// In how many of the samples a search of shuffled sequences identifies something.
DecoyOutcome searchDecoys(std::span<const Sample> samples, const SearchSettings& settings,
                          SpaceProvider& provider, const Job& job);

/// For each sample that has a result; empty where the well is unknown.
std::vector<std::string> wellsOfSearched(std::span<const Sample> samples);

/// With the enzyme and the skin keratins as the contaminants. `hit` may be null.
std::vector<Suggestion> suggestForUnmatched(const Result& result, const Hit* hit, SpaceProvider& provider,
                                            const Job& job);

/// A new peak list of what is left unmatched while `hit`, which may be null, is looked at.
Spectrum unmatchedPeaksOf(const Spectrum& spectrum, const Result& result, const Hit* hit);

} // namespace whorl
