#pragma once

#include "chemistry/digester.h"
#include "index/search_space.h"

namespace whorl {

/// Searched proteins, evenly spread, that stand for all of them where chance is drawn.
struct ChanceSample {
    /// Enough draws to place a threshold to about a fifth of its expect value.
    static constexpr std::size_t size = 400;

    /// Those of a small database come several times.
    std::vector<ProteinId> proteins;
    std::map<ProteinId, std::vector<Peptide>> digests;

    /// Any protein's peptides: those that are kept here, as all are in a small database, or else the
    /// digester's.
    [[nodiscard]] const std::vector<Peptide>& digestOf(ProteinId protein, const SearchSpace& space,
                                                       Digester& digester) const {
        const auto kept = digests.find(protein);
        return kept != digests.end() ? kept->second : digester.digest(space.view(protein));
    }

    static std::shared_ptr<const ChanceSample> of(const SearchSpace& space);
};

} // namespace whorl
