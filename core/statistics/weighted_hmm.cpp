#include "statistics/weighted_hmm.h"

#include "base/numeric.h"

namespace whorl {

WeightedHmm WeightedHmm::forFragments(const WeightedAlphabet& alphabet, FragmentStart start) {
    constexpr std::array<std::pair<bool, bool>, 4> classes{
        {{false, false}, {false, true}, {true, false}, {true, true}}};
    WeightedHmm model;
    for (const auto& [cleaves, prohibits] : classes) {
        const double probability = alphabet.probabilityOf(cleaves, prohibits);
        State state{probability, alphabet.weightsOf(cleaves, prohibits), {}};
        if (start == FragmentStart::Following)
            state.start = prohibits ? 0 : probability / alphabet.notProhibiting();
        for (Letter::Weight& weight : state.emission)
            weight.probability /= std::max(probability, 1e-300);
        for (const auto& [nextCleaves, nextProhibits] : classes)
            state.transitions.push_back(
                cleaves && !nextProhibits ? 0 : alphabet.probabilityOf(nextCleaves, nextProhibits));
        model.states.push_back(std::move(state));
    }
    return model;
}

LengthMassTable WeightedHmm::lengthMass(FragmentEnd end, std::size_t maxLength, std::size_t maxMass) const {
    LengthMassTable table(maxLength, maxMass);
    // For each state, the distribution of the mass so far just before it is entered.
    std::vector<std::vector<double>> entering;
    for (const State& state : states)
        entering.push_back({state.start});
    for (std::size_t length = 1; length <= maxLength; ++length) {
        std::vector<std::vector<double>> next(states.size(), std::vector<double>(maxMass + 1));
        for (std::size_t from = 0; from < states.size(); ++from) {
            std::vector<double> inState(maxMass + 1);
            addConvolution(entering[from], states[from].emission, inState);
            const double halts =
                end == FragmentEnd::Cut ? std::max(0.0, 1 - sum(states[from].transitions)) : 1;
            for (std::size_t mass = 0; mass <= maxMass; ++mass) {
                table.row(length)[mass] += static_cast<float>(halts * inState[mass]);
                for (std::size_t to = 0; to < states.size(); ++to)
                    next[to][mass] += states[from].transitions[to] * inState[mass];
            }
        }
        entering = std::move(next);
    }
    return table;
}

} // namespace whorl
