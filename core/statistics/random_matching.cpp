#include "statistics/random_matching.h"

#include "base/numeric.h"

#include <array>

namespace whorl {
namespace {

std::vector<std::size_t> massesPerRegion(std::span<const MassRegion> regions,
                                         std::span<const double> massesDa) {
    std::vector<std::size_t> counts(regions.size());
    for (const double massDa : massesDa)
        ++counts[std::min(regions.size() - 1, lowerIndex(regions, massDa, [](const MassRegion& region) {
                              return region.rangeDa.high;
                          }))];
    return counts;
}

/// The convolution of the regions' binomials, one mass at a time.
std::vector<double> convolveRegions(std::span<const MassRegion> regions, std::span<const std::size_t> counts,
                                    double peptides) {
    // Smaller terms cannot matter, and arithmetic on denormal numbers is slow.
    constexpr double negligible = 1e-290;
    std::vector<double> distribution{1};
    for (std::size_t i = 0; i < regions.size(); ++i) {
        const MassRegion& region = regions[i];
        // Eq. 1 is linear in k_u, and passes 1 for the very largest proteins.
        const double match = std::min(1.0, region.share * peptides /
                                               (region.rangeDa.high - region.rangeDa.low) * region.delta);
        for (std::size_t mass = 0; mass < counts[i]; ++mass) {
            if (distribution.back() > negligible || distribution.size() < 2 ||
                distribution.back() >= distribution[distribution.size() - 2])
                distribution.push_back(0);
            for (std::size_t k = distribution.size() - 1; k > 0; --k)
                distribution[k] = (1 - match) * distribution[k] + match * distribution[k - 1];
            distribution[0] *= 1 - match;
        }
    }
    distribution.resize(std::accumulate(counts.begin(), counts.end(), std::size_t{1}));
    return distribution;
}

} // namespace

double publishedDelta(std::size_t region, double toleranceDa) {
    constexpr std::array scales{0.0598, 0.0726, 0.0844, 0.1159};
    constexpr std::array exponents{1.215, 1.225, 1.186, 1.207};
    return 1 - std::exp(-std::pow(toleranceDa / scales.at(region), exponents.at(region)));
}

ProteinClass largestProteins(std::span<const ProteinClass> classes) {
    const double most = std::ranges::max(classes, {}, &ProteinClass::peptides).peptides;
    ProteinClass largest{0.85 * most, 0};
    for (const ProteinClass& each : classes)
        largest.proteins += each.peptides >= 0.7 * most ? each.proteins : 0;
    return largest;
}

std::vector<double> matchCountDistribution(std::span<const MassRegion> regions,
                                           std::span<const double> massesDa, double peptides) {
    return convolveRegions(regions, massesPerRegion(regions, massesDa), peptides);
}

BestScoreDistribution::BestScoreDistribution(std::span<const MassRegion> regions,
                                             std::span<const double> massesDa,
                                             std::span<const ProteinClass> classes)
    : m_expected(massesDa.size() + 1), m_logAllBelow(massesDa.size() + 1) {
    const std::vector<std::size_t> counts = massesPerRegion(regions, massesDa);
    for (const ProteinClass& each : classes) {
        const std::vector<double> distribution = convolveRegions(regions, counts, each.peptides);
        double tail = 0;
        for (std::size_t score = distribution.size(); score-- > 0;) {
            tail = score == 0 ? 1 : std::min(1.0, tail + distribution[score]);
            m_expected[score] += each.proteins * tail;
            m_logAllBelow[score] += each.proteins * (tail < 1e-9 ? -tail : std::log1p(-tail));
        }
    }
}

double BestScoreDistribution::probabilityAtLeast(std::size_t score) const {
    return score < m_logAllBelow.size() ? -std::expm1(m_logAllBelow[score]) : 0;
}

std::size_t BestScoreDistribution::criticalScore(double alpha) const {
    std::size_t score = 0;
    while (probabilityAtLeast(score) > alpha)
        ++score;
    return score;
}

} // namespace whorl
