#pragma once

#include "scoring/scorer.h"
#include "settings/search_settings.h"

namespace whorl {

/// Fewer cannot tell one protein from another.
constexpr std::size_t fewestSearchedPeaks = 3;
/// Of a longer list only the strongest are searched.
constexpr std::size_t mostSearchedPeaks = 500;

/// Flags the peaks that the settings name as a plate's background.
PeakList flagBackground(PeakList peaks, const SearchSettings& settings);

/// The used peaks within the mass range, as neutral masses.
Query makeQuery(const PeakList& peaks, const SearchSettings& settings);

void keepStrongest(Query& query, std::size_t count);

/// What the user should know about searching these peaks with these settings; translated.
std::vector<std::string> queryWarnings(const PeakList& peaks, const Query& query,
                                       const SearchSettings& settings);

} // namespace whorl
