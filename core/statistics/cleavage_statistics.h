#pragma once

// Fragment lengths, cleavage points and the number of fragments (Kaltenbach 2007, chapters 6 and 7). Each
// distribution is a vector indexed by its value.

#include "statistics/length_mass.h"

namespace whorl {

/// Theorem 6.4, in an infinite string.
std::vector<double> fragmentLengths(const WeightedAlphabet& alphabet, FragmentStart start,
                                    std::size_t maxLength);

/// Lemma 6.9.
double meanFragmentLength(const WeightedAlphabet& alphabet, FragmentStart start);

/// Lemma 7.1: where the k-th cut lies, for k from 1.
std::vector<double> cleavagePoints(const WeightedAlphabet& alphabet, std::size_t k, std::size_t maxPosition);

/// Lemma 7.2: how many fragments a string of this length gives.
std::vector<double> fragmentCounts(const WeightedAlphabet& alphabet, std::size_t stringLength);

/// Convolves a sequence with both length distributions, one value at a time and in constant time for each, by
/// their own recurrence (Lemma 9.3). `Value` is a number, or an array of them that is treated element by
/// element.
template <class Value>
class LengthConvolver {
public:
    LengthConvolver(const WeightedAlphabet& alphabet, const Value& zero)
        : m_plain(alphabet.probabilityOf(false, false)), m_prohibiting(alphabet.probabilityOf(false, true)),
          m_cleaving(alphabet.probabilityOf(true, false)), m_both(alphabet.probabilityOf(true, true)),
          m_allowed(zero), m_prohibited(zero) {}

    /// Takes the sequence's value at n, and moves on to n + 1.
    void push(const Value& value) {
        const Value any = first();
        const Value behindCleavage = m_prohibited + (m_plain + m_cleaving) * value;
        m_allowed = m_plain * any + m_cleaving * behindCleavage;
        m_prohibited = m_prohibiting * any + m_both * behindCleavage;
    }

    /// The sum over l of u(l) * value(n - l), for the first and for a following fragment's u.
    [[nodiscard]] Value first() const { return m_allowed + m_prohibited; }
    [[nodiscard]] Value following() const { return m_allowed / (m_plain + m_cleaving); }

private:
    double m_plain;
    double m_prohibiting;
    double m_cleaving;
    double m_both;
    Value m_allowed;
    Value m_prohibited;
};

} // namespace whorl
