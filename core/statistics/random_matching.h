#pragma once

// The model of random mass matching of Eriksson & Fenyö (2002).

#include "chemistry/mass.h"

#include <span>
#include <vector>

namespace whorl {

struct MassRegion {
    MassRange rangeDa;
    /// f_i: the share of all peptides that falls here.
    double share = 0;
    /// delta: the share of a cluster that lies within the tolerance of one of its own masses.
    double delta = 0;
};

/// Proteins that give the same number of peptides, k_u.
struct ProteinClass {
    double peptides = 0;
    double proteins = 0;
};

/// Eq. A1 with the paper's constants for trypsin, for its regions 0 to 3.
double publishedDelta(std::size_t region, double toleranceDa);

/// The paper's shortcut: the H proteins with at least 70% of the largest k_u, all taken to have 85% of it.
ProteinClass largestProteins(std::span<const ProteinClass> classes);

/// Eqs. 1 to 3: p(k), the probability that one protein matches k of the masses by chance.
std::vector<double> matchCountDistribution(std::span<const MassRegion> regions,
                                           std::span<const double> massesDa, double peptides);

/// The distribution of the best score in a database where no protein is true.
class BestScoreDistribution {
public:
    BestScoreDistribution(std::span<const MassRegion> regions, std::span<const double> massesDa,
                          std::span<const ProteinClass> classes);

    [[nodiscard]] std::size_t highestScore() const { return m_expected.size() - 1; }
    /// The mean number of proteins with at least this many matches.
    [[nodiscard]] double expectedAtLeast(std::size_t score) const {
        return score < m_expected.size() ? m_expected[score] : 0;
    }
    /// The probability that some protein has at least this many.
    [[nodiscard]] double probabilityAtLeast(std::size_t score) const;
    /// Eq. 4: f(S).
    [[nodiscard]] double frequency(std::size_t score) const {
        return probabilityAtLeast(score) - probabilityAtLeast(score + 1);
    }
    /// Eq. 5: the lowest score that is significant at this level.
    [[nodiscard]] std::size_t criticalScore(double alpha) const;

private:
    std::vector<double> m_expected;
    /// ln P(every protein has fewer matches).
    std::vector<double> m_logAllBelow;
};

} // namespace whorl
