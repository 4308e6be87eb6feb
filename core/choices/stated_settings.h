#pragma once

// What a spectrum's file says of how to search it: its polarity, and Mascot's embedded parameters.

#include "catalogue/catalogue.h"
#include "result/result.h"
#include "settings/setting_table.h"
#include "spectrum/spectrum.h"

namespace whorl {

/// Gives `settings` all that the file states, but for what the user set. Returns what became of each.
std::vector<Statement> applyStated(const Spectrum& spectrum, const Catalogue& catalogue,
                                   SearchSettings& settings);

/// Whether it has its value from the file alone.
bool cameFromFile(const Setting& setting, const SearchSettings& settings, const SearchContext& context);

/// Whether the file states another value than the user's.
bool overrulesFile(const Setting& setting, const SearchContext& context);

/// Takes back what the file stated of one setting, once that has proved unusable. False if it stated nothing.
bool withdrawStated(const Setting& setting, SearchSettings& settings, SearchContext& context);

/// What a new search of the result's spectrum would use, as far as the result tells: `now`, and what came
/// from the file.
SearchSettings withStatedOf(const Result& result, const SearchSettings& now);

/// The settings in which a new search would differ from the one that gave `result`.
std::vector<const Setting*> settingsChangedSince(const Result& result, const SearchSettings& now);

} // namespace whorl
