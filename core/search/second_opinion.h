#pragma once

#include "base/job.h"
#include "index/search_space.h"
#include "result/result.h"

namespace whorl {

using SpaceOpener = std::function<std::shared_ptr<const SearchSpace>(const SearchSettings&)>;

/// What one score makes of a hit.
struct Opinion {
    /// How far down a rank is looked for.
    static constexpr std::size_t deepestRank = 500;

    /// Why a score that does not find the hit significant could not have.
    enum class Obstacle : std::uint8_t { None, ProteinTooLarge, ProteinTooSmall };

    std::string scoreId;
    Obstacle obstacle = Obstacle::None;
    /// What it was run on; 0 for proteins of any mass.
    std::size_t peaks = 0;
    double largestProteinKda = 0;
    /// False if the protein matches nothing by this score, or is not in the database as it is now.
    bool isScored = false;
    double score = 0;
    /// 1 more than the number of proteins that score higher; 0 beyond deepestRank.
    std::size_t rank = 0;
    double expect = 0;
    bool isSignificant = false;
    std::vector<Figure> figures;
};

/// Ranks the result's peaks under every score, each within the limits that its paper made it for. The papers'
/// scores fit no calibration, so they get the peaks with the hit's drift removed; their expect values are
/// multiplied by the number of offsets that this stands for.
std::vector<Opinion> secondOpinions(const Result& result, const Hit& hit, const SpaceOpener& openSpace,
                                    const Job& job = {});

} // namespace whorl
