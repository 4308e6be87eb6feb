#pragma once

#include "scoring/scorer.h"
#include "settings/search_settings.h"

namespace whorl {

enum class RandomMasses : std::uint8_t {
    /// Eriksson & Fenyö's random peptide maps: each mass is a random database peptide near that of a real
    /// peak.
    PeptideMaps,
    /// Gonnet & Cannarozzi's: uniform between the lowest and the highest peak.
    Uniform,
};

struct SimulationSettings {
    RandomMasses masses = RandomMasses::PeptideMaps;
    std::size_t searches = 200;
    std::uint64_t seed = 1;
};

/// The best score of each of many searches with random masses.
struct Simulation {
    /// Ascending. A search that matched nothing counts as 0.
    std::vector<double> bestScores;

    [[nodiscard]] double mean() const;
    [[nodiscard]] double standardDeviation() const;
    [[nodiscard]] double shareAtLeast(double score) const;
    /// The lowest score that at most this share of the searches reached.
    [[nodiscard]] double criticalScore(double alpha, bool isWholeNumber) const;
};

/// The same seed gives the same result with any number of threads.
Simulation simulateChance(const Query& like, const SearchSettings& settings, const SearchSpace& space,
                          const SimulationSettings& simulation, const Job& job = {});

} // namespace whorl
