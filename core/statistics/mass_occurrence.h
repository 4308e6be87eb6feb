#pragma once

// The probability that a random string has a fragment of a given mass (Kaltenbach 2007, chapter 9).

#include "statistics/length_mass.h"

namespace whorl {

/// By the string's length, for every mass up to a limit.
class OccurrenceByLength {
public:
    OccurrenceByLength(const WeightedAlphabet& alphabet, std::size_t maxMass);

    [[nodiscard]] std::size_t maxMass() const { return m_decay.size() - 1; }
    [[nodiscard]] double probability(std::size_t length, std::size_t mass) const;
    /// -ln(1 - probability): about the mean number of such fragments.
    [[nodiscard]] double rate(std::size_t length, std::size_t mass) const;
    [[nodiscard]] std::size_t storedBytes() const {
        return (m_rates.size() + m_decay.size()) * sizeof(float);
    }

private:
    /// Once a string is a few fragments long, the probability of not meeting a mass falls by a constant
    /// factor with each letter. So only short strings are stored, and that factor stands for the thesis's
    /// interpolation nodes.
    std::size_t m_storedLengths;
    std::vector<float> m_rates;
    std::vector<float> m_decay;
};

/// Given that the whole string has one of these masses: 1 - P(no such fragment and that mass) / P(that mass).
/// NaN for a parent mass that no string has.
class OccurrenceByParentMass {
public:
    OccurrenceByParentMass(const WeightedAlphabet& alphabet, std::size_t maxFragmentMass);

    [[nodiscard]] double probability(std::size_t parentMass, std::size_t fragmentMass) const;

private:
    [[nodiscard]] double weightWithout(std::size_t parentMass, std::size_t fragmentMass) const;

    WeightedAlphabet m_alphabet;
    std::vector<double> m_firstCut;
    std::vector<double> m_followingCut;
    std::vector<double> m_firstWhole;
    std::vector<double> m_followingLast;
};

} // namespace whorl
