#pragma once

#include "scoring/scorer.h"

namespace whorl {

struct Ranked {
    /// Which of the scorers gave it.
    std::uint32_t scorer = 0;
    Candidate candidate;
};

/// The `count` best over all scorers and the searched proteins of `blocks`, best first. Where estimates are
/// bounds the answer is exact; else it is the best `count` estimates, scored in full. It does not depend on
/// the threads.
std::vector<Ranked> rankProteins(std::span<const Scorer* const> scorers, const SearchSpace& space,
                                 std::span<const SpaceBlock> blocks, const ScoreSettings& settings,
                                 std::size_t count, const Job& job);

std::vector<Candidate> rankProteins(const Scorer& scorer, const SearchSpace& space,
                                    const ScoreSettings& settings, std::size_t count, const Job& job);

/// For each of `candidates`, best first, the index of the best one that it is a homologue of; else its own.
std::vector<std::size_t> findFamilies(std::span<const Candidate* const> candidates, const SearchSpace& space);

} // namespace whorl
