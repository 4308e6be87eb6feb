#pragma once

#include <cstdint>

namespace whorl {

/// Proteins are indexed in blocks small enough for one block's scores to stay in the processor's cache.
constexpr std::uint32_t proteinsPerBlock = 4096;

/// One peptide in four bytes. The whole daltons of its mass are given by where it is stored.
class IndexEntry {
public:
    static constexpr std::uint32_t fractionSteps = 8192;
    /// The most by which a stored mass differs from the true one.
    static constexpr double roundingDa = 0.5 / fractionSteps;
    static constexpr std::uint32_t shareCodes = 64;
    /// The natural logarithm of the ratio between neighbouring share codes.
    static constexpr double shareStep = 0.2;

    IndexEntry() = default;
    constexpr explicit IndexEntry(std::uint32_t bits) : m_bits(bits) {}
    constexpr IndexEntry(std::uint32_t protein, std::uint32_t fraction, std::uint32_t shareCode,
                         bool missedCleavage)
        : m_bits(fraction << 19U | protein << 7U | shareCode << 1U | (missedCleavage ? 1U : 0U)) {}

    /// Counted from the block's first protein.
    [[nodiscard]] constexpr std::uint32_t protein() const { return (m_bits >> 7U) % proteinsPerBlock; }
    [[nodiscard]] constexpr std::uint32_t fraction() const { return m_bits >> 19U; }
    [[nodiscard]] constexpr double fractionDa() const { return (fraction() + 0.5) / fractionSteps; }
    /// The peptide has exp(-shareStep * shareCode) of its protein's summed detectability.
    [[nodiscard]] constexpr std::uint32_t shareCode() const { return (m_bits >> 1U) % shareCodes; }
    [[nodiscard]] constexpr bool hasMissedCleavage() const { return (m_bits & 1U) != 0; }

private:
    std::uint32_t m_bits = 0;
};

} // namespace whorl
