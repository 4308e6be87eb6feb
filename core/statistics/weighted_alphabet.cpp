#include "statistics/weighted_alphabet.h"

#include "base/numeric.h"
#include "chemistry/digester.h"

namespace whorl {
namespace {

/// The share of all bonds on which the scheme and the enzyme disagree.
double disagreement(const CleavageScheme& scheme, const Enzyme& enzyme) {
    double share = 0;
    for (const char p2 : standardResidues) {
        for (const char p1 : standardResidues) {
            for (const char next : standardResidues) {
                const bool schemeCuts = scheme.cleaving.contains(p1) && !scheme.prohibiting.contains(next);
                if (schemeCuts != enzyme.cutsBefore(std::string{p2, p1, next}, 2))
                    share += residueFrequency(p2) * residueFrequency(p1) * residueFrequency(next);
            }
        }
    }
    return share;
}

} // namespace

std::vector<Letter::Weight> WeightedAlphabet::weightsOf(bool cleaves, bool prohibits) const {
    std::vector<Letter::Weight> joint;
    for (const Letter& letter : letters) {
        if (letter.cleaves != cleaves || letter.prohibits != prohibits)
            continue;
        for (const auto [mass, probability] : letter.weights) {
            const auto same = std::ranges::find(joint, mass, &Letter::Weight::mass);
            (same == joint.end() ? joint.emplace_back(Letter::Weight{mass, 0}) : *same).probability +=
                letter.probability * probability;
        }
    }
    return joint;
}

double WeightedAlphabet::probabilityOf(bool cleaves, bool prohibits) const {
    double total = 0;
    for (const Letter& letter : letters)
        total += letter.cleaves == cleaves && letter.prohibits == prohibits ? letter.probability : 0;
    return total;
}

std::size_t WeightedAlphabet::lightest() const {
    std::size_t mass = std::numeric_limits<std::size_t>::max();
    for (const Letter& letter : letters)
        mass = std::min(mass, std::ranges::min(letter.weights, {}, &Letter::Weight::mass).mass);
    return mass;
}

CleavageScheme schemeOf(const Enzyme& enzyme) {
    ResidueSet cutAfter;
    for (const CleavageRule& rule : enzyme.rules)
        cutAfter = rule.p1 == ResidueSet::all() ? cutAfter : cutAfter | rule.p1;
    CleavageScheme best;
    double least = 2;
    for (const CleavageRule& rule : enzyme.rules) {
        for (const ResidueSet cleaving : {rule.p1, cutAfter}) {
            const CleavageScheme scheme{cleaving, ~rule.p1Prime};
            if (const double share = disagreement(scheme, enzyme); share < least && !cleaving.empty()) {
                best = scheme;
                least = share;
            }
        }
    }
    best.isExact = least == 0;
    return best;
}

WeightedAlphabet proteinAlphabet(const DigestSettings& digest, const PerResidue<double>& frequencies,
                                 double precisionDa) {
    // No modification leaves a residue lighter than this; the bound keeps the tables finite.
    constexpr double lightestDa = 30;
    const CleavageScheme scheme = schemeOf(digest.enzyme);
    const Digester digester(digest);
    WeightedAlphabet alphabet;
    for (const char residue : standardResidues) {
        const auto mass = static_cast<std::size_t>(
            std::lround(std::max(lightestDa, digester.residueDa(residue)) / precisionDa));
        alphabet.letters.push_back({frequencies[slotOf(residue)],
                                    scheme.cleaving.contains(residue),
                                    scheme.prohibiting.contains(residue),
                                    {{mass, 1}}});
    }
    return alphabet;
}

PerResidue<double> swissProtFrequencies() {
    PerResidue<double> frequencies{};
    for (const char residue : standardResidues)
        frequencies[slotOf(residue)] = residueFrequency(residue);
    return frequencies;
}

} // namespace whorl
