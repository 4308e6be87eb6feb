#pragma once

// Weighted hidden Markov models (Kaltenbach 2007, sections 5.2 and 8.1): a second, independent way to the
// distributions of length_mass.h.

#include "statistics/length_mass.h"

namespace whorl {

struct WeightedHmm {
    struct State {
        /// The probability of starting here.
        double start = 0;
        /// The mass given off on entering.
        std::vector<Letter::Weight> emission;
        /// To each state. What these leave of 1 goes to the final state.
        std::vector<double> transitions;
    };

    std::vector<State> states;

    /// One state for each class of letters. A run spells one fragment.
    static WeightedHmm forFragments(const WeightedAlphabet& alphabet, FragmentStart start);

    /// P(the run halts after `length` steps, or with StringEnd is still going, and has given off `mass`).
    [[nodiscard]] LengthMassTable lengthMass(FragmentEnd end, std::size_t maxLength,
                                             std::size_t maxMass) const;
};

} // namespace whorl
