#pragma once

#include "base/job.h"
#include "explain/construct.h"
#include "fragments/fragment_search.h"
#include "index/search_space.h"
#include "result/result.h"

namespace whorl {

/// All that is known of one spectrum when it is searched.
struct Fingerprint {
    std::string name;
    PeakList peaks;
    SearchContext context;
    /// Its MS/MS spectra, which were searched in the same space.
    std::span<const SearchedFragments> fragments;
};

/// Identifies the proteins behind one peak list. `space` must have been opened for `settings`. The result
/// depends on nothing else: not on other spectra, nor on the number of threads.
Result search(Fingerprint fingerprint, const SearchSettings& settings, const SearchSpace& space,
              const Job& job = {});

/// Holds the peaks against the construct, which is the only protein of the space's last part. The expect
/// value is for one protein named beforehand; the rest of the space serves to measure chance.
Result checkSequence(Fingerprint fingerprint, const SearchSettings& settings, const SearchSpace& space,
                     const Construct& construct, const Job& job = {});

/// A result with the peaks, the MS/MS spectra, the databases and the warnings, and no hits yet.
Result startResult(Fingerprint fingerprint, const SearchSettings& settings, const SearchSpace& space);

/// Refines the calibrations, labels the stray peaks, places the components in the tree of life, runs the
/// second pass, and keeps the best hits and every component. `relatives` has the family of each component.
void finishResult(Result& result, const SearchSpace& space,
                  std::span<const std::vector<ProteinId>> relatives = {});

} // namespace whorl
