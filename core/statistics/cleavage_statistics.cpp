#include "statistics/cleavage_statistics.h"

#include "base/numeric.h"

namespace whorl {
namespace {

std::vector<double> addFragment(const WeightedAlphabet& alphabet, FragmentStart start,
                                const std::vector<double>& positions) {
    LengthConvolver convolver(alphabet, 0.0);
    std::vector<double> later;
    for (const double probability : positions) {
        const double value = start == FragmentStart::First ? convolver.first() : convolver.following();
        later.push_back(value > 1e-200 ? value : 0);
        convolver.push(probability);
    }
    return later;
}

} // namespace

std::vector<double> fragmentLengths(const WeightedAlphabet& alphabet, FragmentStart start,
                                    std::size_t maxLength) {
    std::vector<double> atOrigin(maxLength + 1);
    atOrigin[0] = 1;
    return addFragment(alphabet, start, atOrigin);
}

double meanFragmentLength(const WeightedAlphabet& alphabet, FragmentStart start) {
    const double cleaving = alphabet.probabilityOf(true, false) + alphabet.probabilityOf(true, true);
    const double allowing = alphabet.notProhibiting();
    // Cuts are a renewal process, so following fragments are as long as one over the rate of cuts.
    if (start == FragmentStart::Following)
        return 1 / (cleaving * allowing);
    return (1 - alphabet.probabilityOf(true, true) + cleaving * (1 - allowing)) / (cleaving * allowing);
}

std::vector<double> cleavagePoints(const WeightedAlphabet& alphabet, std::size_t k, std::size_t maxPosition) {
    std::vector<double> positions = fragmentLengths(alphabet, FragmentStart::First, maxPosition);
    for (std::size_t cut = 1; cut < k; ++cut)
        positions = addFragment(alphabet, FragmentStart::Following, positions);
    return positions;
}

std::vector<double> fragmentCounts(const WeightedAlphabet& alphabet, std::size_t stringLength) {
    std::vector<double> counts(stringLength + 1);
    if (stringLength == 0)
        return {1};
    // There are more than k fragments just if the k-th cut lies inside the string.
    std::vector<double> positions = cleavagePoints(alphabet, 1, stringLength - 1);
    double atLeast = 1;
    for (std::size_t k = 1; k <= stringLength && atLeast > 0; ++k) {
        const double more = sum(positions);
        counts[k] = std::max(0.0, atLeast - more);
        atLeast = more;
        positions = addFragment(alphabet, FragmentStart::Following, positions);
    }
    return counts;
}

} // namespace whorl
