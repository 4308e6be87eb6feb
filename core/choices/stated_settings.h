#pragma once

// What a spectrum's file says of how to search it: its polarity, and Mascot's embedded parameters.

#include "catalogue/catalogue.h"
#include "result/result.h"
#include "settings/setting_table.h"
#include "spectrum/spectrum.h"

namespace whorl {

/// `settings` with all that the file states, but for what the user set. Its `statements` tell what became of
/// each.
SearchSettings withStated(const SearchSettings& settings, const Spectrum& spectrum,
                          const Catalogue& catalogue);

/// Whether it has its value from the file alone.
bool cameFromFile(const Setting& setting, const SearchSettings& settings);
/// Whether the file states another value than the user's.
bool overrulesFile(const Setting& setting, const SearchSettings& settings);

/// Takes back what the file stated of one setting, once that has proved unusable. False if it stated nothing.
bool withdrawStated(const Setting& setting, SearchSettings& settings);

/// What a new search of the result's spectrum would use, as far as the result tells: `now`, and what came
/// from the file.
SearchSettings withStatedOf(const Result& result, const SearchSettings& now);

/// The settings in which a new search would differ from the one that gave `result`.
std::vector<const Setting*> settingsChangedSince(const Result& result, const SearchSettings& now);

} // namespace whorl
