#pragma once

#include "result/result.h"
#include "scoring/scorer.h"

namespace whorl {

/// Fewer cannot tell one protein from another.
constexpr std::size_t fewestSearchedPeaks = 3;
/// Of a longer list only the strongest are searched.
constexpr std::size_t mostSearchedPeaks = 500;

PeakList flagBackground(PeakList peaks, std::span<const double> backgroundMz);

/// The used peaks within the mass range, as neutral masses.
Query makeQuery(const PeakList& peaks, const SearchSettings& settings);

/// The same for the peaks of a result, with what its plate expects of their calibration. Polymers, glycans
/// and series of matrix clusters are left out: they are no peptides, and chance treats a lattice otherwise.
Query makeQuery(const Result& result);

void keepStrongest(Query& query, std::size_t count);

/// What the user should know about searching these peaks with these settings; translated.
std::vector<std::string> queryWarnings(const PeakList& peaks, const Query& query,
                                       const SearchSettings& settings);

} // namespace whorl
