#include "scoring/bayes/mass_response.h"

#include "scoring/bayes/model.h"

namespace whorl {

MassResponse::MassResponse(std::span<const QueryPeak> peaks, std::span<const double> weights,
                           const SearchSpace& space) {
    const MassRange rangeDa = space.digest().rangeDa;
    const auto steps = static_cast<std::size_t>(rangeDa.high / stepDa) + 1;
    std::vector<double> logMasses;
    std::vector<double> peptides;
    for (std::size_t step = 0; step < steps; ++step) {
        const double lowDa = toDouble(step) * stepDa;
        const double insideDa = std::min(rangeDa.high, lowDa + stepDa) - std::max(rangeDa.low, lowDa);
        logMasses.push_back(std::log(lowDa + stepDa / 2));
        peptides.push_back(std::max(0.0, insideDa) * space.density().mean(lowDa + stepDa / 2));
    }
    std::vector<double> found(steps);
    for (std::size_t i = 0; i < peaks.size(); ++i)
        found[clampedIndex(peaks[i].massDa / stepDa, steps)] += weights[i];

    // Each peak is spread over the masses around it, in proportion to the peptides there.
    std::vector<double> ratios(steps, model::responsePriorPeaks);
    std::vector<double> spread(steps);
    for (std::size_t from = 0; from < steps; ++from) {
        if (found[from] == 0)
            continue;
        double reached = 1e-4;
        for (std::size_t to = 0; to < steps; ++to) {
            spread[to] =
                std::exp(-0.5 * square((logMasses[to] - logMasses[from]) / model::responseWidthInLogMass));
            reached += spread[to] * peptides[to];
        }
        for (std::size_t to = 0; to < steps; ++to)
            ratios[to] += found[from] * spread[to] / reached;
    }
    const double mean =
        std::inner_product(ratios.begin(), ratios.end(), peptides.begin(), 0.0) / sum(peptides);
    m_ratios.clear();
    for (const double ratio : ratios)
        m_ratios.push_back(static_cast<float>(ratio / mean));
}

} // namespace whorl
