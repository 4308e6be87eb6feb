#pragma once

#include "scoring/scorer.h"
#include "settings/search_settings.h"

namespace whorl::test {

/// Every searched protein that scores above `lowest`, scored in full.
std::vector<Candidate> scoreEveryProtein(const Scorer& scorer, const SearchSpace& space, double lowest);

struct ShortlistCheck {
    std::size_t significant = 0;
    /// Those that the search's own ranking lacks, each with its expect value and any homologue that stood for
    /// it.
    std::vector<std::string> missed;
};

ShortlistCheck checkShortlist(const PeakList& peaks, const SearchSettings& settings);

} // namespace whorl::test
