#pragma once

#include "scoring/bayes/model.h"
#include "scoring/scorer.h"

namespace whorl {

/// How much more of one spectrum's peaks than of the database's peptides lies around each mass. A protein
/// whose peptides lie where the peaks are dense has that many more chances to match.
class MassResponse {
public:
    MassResponse() = default;
    /// Each peak counts by its weight.
    MassResponse(std::span<const QueryPeak> peaks, std::span<const double> weights, const SearchSpace& space);

    /// 1 on average over the database's peptides.
    [[nodiscard]] float at(double massDa) const {
        return m_ratios[clampedIndex(massDa * (1 / stepDa), m_ratios.size())];
    }

private:
    static constexpr double stepDa = model::responseStepDa;

    std::vector<float> m_ratios{1};
};

} // namespace whorl
