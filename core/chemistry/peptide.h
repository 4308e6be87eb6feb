#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace whorl {

/// Residues [begin, end), counted from 0.
struct Stretch {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    [[nodiscard]] constexpr std::uint32_t length() const { return end - begin; }
    [[nodiscard]] constexpr bool contains(std::size_t position) const {
        return position >= begin && position < end;
    }
    [[nodiscard]] constexpr bool overlaps(Stretch other) const {
        return begin < other.end && other.begin < end;
    }
    [[nodiscard]] constexpr std::string_view of(std::string_view sequence) const {
        return sequence.substr(begin, length());
    }
    auto operator<=>(const Stretch&) const = default;
};

struct ProteinView {
    std::string_view sequence;
    /// Signal, transit and propeptides, which the mature protein lacks.
    std::span<const Stretch> removed;
};

/// One form of one stretch of a protein.
struct Peptide {
    double massDa = 0;
    Stretch stretch;
    /// Two bits for each of DigestSettings::allVariable(): how many the peptide carries.
    std::uint16_t modifications = 0;
    std::uint8_t missedCleavages = 0;
    /// What collagen's helix carries: hydroxylations in the low four bits, deamidations in the high four.
    std::uint8_t collagenForm = 0;
    /// How readily MALDI shows it, relative to other peptides.
    float detectability = 0;

    [[nodiscard]] constexpr int countOf(std::size_t variableIndex) const {
        return (modifications >> (2 * variableIndex)) & 3;
    }
    [[nodiscard]] constexpr int hydroxylations() const { return collagenForm & 15; }
    [[nodiscard]] constexpr int deamidations() const { return collagenForm >> 4; }
    [[nodiscard]] constexpr bool isModified() const { return modifications != 0 || collagenForm != 0; }
    bool operator==(const Peptide&) const = default;
};

/// No mass tells isoleucine from leucine.
inline bool isSamePeptide(std::string_view a, std::string_view b) {
    const auto fold = [](char residue) { return residue == 'I' ? 'L' : residue; };
    return std::ranges::equal(a, b, {}, fold, fold);
}

} // namespace whorl
