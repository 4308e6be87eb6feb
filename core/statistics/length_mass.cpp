#include "statistics/length_mass.h"

#include <algorithm>

namespace whorl {
namespace {

/// Smaller values would be denormal as floats.
float narrowed(double probability) {
    return probability > 1e-30 ? static_cast<float>(probability) : 0;
}

} // namespace

std::vector<double> LengthMassTable::massDistribution() const {
    std::vector<double> sums(m_masses);
    for (std::size_t length = 0; length <= maxLength(); ++length)
        std::ranges::transform(sums, row(length), sums.begin(), std::plus{});
    return sums;
}

void addConvolution(std::span<const double> values, std::span<const Letter::Weight> weights,
                    std::span<double> sums) {
    for (const auto [mass, probability] : weights) {
        const std::size_t count = std::min(values.size(), sums.size() - std::min(mass, sums.size()));
        for (std::size_t i = 0; i < count; ++i)
            sums[mass + i] += probability * values[i];
    }
}

LengthMass computeLengthMass(const WeightedAlphabet& alphabet, FragmentEnd end, std::size_t maxLength,
                             std::size_t maxMass) {
    const double notProhibiting = alphabet.notProhibiting();
    LengthMass tables{{maxLength, maxMass}, {maxLength, maxMass}};

    // Fragments grow at their front. `any` and `prohibited` are the thesis's f_1 and g: the rest of a
    // fragment, and the rest where it starts with a prohibition letter, as it must behind a cleavage letter.
    // The empty rest starts them: it allows a last cleavage letter if a cut can follow, and any letter at the
    // string's end.
    std::vector<double> any{end == FragmentEnd::Cut ? 0.0 : 1.0};
    std::vector<double> prohibited{end == FragmentEnd::Cut ? notProhibiting : 1.0};
    for (std::size_t length = 1; length <= maxLength; ++length) {
        const auto extend = [&](bool prohibits) {
            std::vector<double> longer(maxMass + 1);
            addConvolution(any, alphabet.weightsOf(false, prohibits), longer);
            addConvolution(prohibited, alphabet.weightsOf(true, prohibits), longer);
            return longer;
        };
        std::vector<double> allowed = extend(false);
        prohibited = extend(true);
        for (std::size_t mass = 0; mass <= maxMass; ++mass) {
            tables.following.row(length)[mass] = narrowed(allowed[mass] / notProhibiting);
            allowed[mass] += prohibited[mass];
            tables.first.row(length)[mass] = narrowed(allowed[mass]);
        }
        any = std::move(allowed);
    }
    return tables;
}

} // namespace whorl
