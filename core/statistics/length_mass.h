#pragma once

// The joint distribution of a fragment's length and mass by recurrences (Kaltenbach 2007, chapter 8).

#include "statistics/weighted_alphabet.h"

#include <span>

namespace whorl {

/// A following fragment differs from the first: it cannot start with a prohibition letter.
enum class FragmentStart : std::uint8_t { First, Following };
/// Whether a cut ends the fragment, or the string does.
enum class FragmentEnd : std::uint8_t { Cut, StringEnd };

class LengthMassTable {
public:
    LengthMassTable(std::size_t maxLength, std::size_t maxMass)
        : m_masses(maxMass + 1), m_values((maxLength + 1) * m_masses) {}

    [[nodiscard]] std::size_t maxLength() const { return m_values.size() / m_masses - 1; }
    [[nodiscard]] std::size_t maxMass() const { return m_masses - 1; }
    [[nodiscard]] std::span<float> row(std::size_t length) {
        return std::span(m_values).subspan(length * m_masses, m_masses);
    }
    [[nodiscard]] std::span<const float> row(std::size_t length) const {
        return std::span(m_values).subspan(length * m_masses, m_masses);
    }

    /// Summed over the lengths.
    [[nodiscard]] std::vector<double> massDistribution() const;

private:
    std::size_t m_masses;
    std::vector<float> m_values;
};

/// P(length, mass). With FragmentEnd::StringEnd, that of the first `length` letters holding no cut and having
/// that mass.
struct LengthMass {
    LengthMassTable first;
    LengthMassTable following;

    [[nodiscard]] const LengthMassTable& of(FragmentStart start) const {
        return start == FragmentStart::First ? first : following;
    }
};

/// Theorem 8.9 and Lemma 8.11.
LengthMass computeLengthMass(const WeightedAlphabet& alphabet, FragmentEnd end, std::size_t maxLength,
                             std::size_t maxMass);

/// Adds the convolution of `values` with `weights` to `sums`, as far as that reaches.
void addConvolution(std::span<const double> values, std::span<const Letter::Weight> weights,
                    std::span<double> sums);

} // namespace whorl
