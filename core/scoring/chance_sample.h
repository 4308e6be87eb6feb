#pragma once

#include "index/search_space.h"

namespace whorl {

/// Searched proteins, evenly spread, that stand for all of them where chance is drawn.
struct ChanceSample {
    /// Enough draws to place a threshold to about a fifth of its expect value.
    static constexpr std::size_t size = 400;

    /// Those of a small database come several times.
    std::vector<ProteinId> proteins;
    std::map<ProteinId, std::vector<Peptide>> digests;

    static std::shared_ptr<const ChanceSample> of(const SearchSpace& space);
};

} // namespace whorl
