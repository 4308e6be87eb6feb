#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace whorl {

/// Shorter frames are mostly chance, and would give too few peptides anyway.
constexpr std::size_t shortestReadingFrame = 50;

/// A stretch from one stop codon to the next.
struct ReadingFrame {
    /// Counted from 1 on the given strand. On the other strand the first is the larger.
    std::size_t firstBase = 0;
    std::size_t lastBase = 0;
    std::string protein;
};

/// Whether upper-case letters are nearly all A, C, G, T, U and N.
bool looksLikeNucleotides(std::string_view letters);

/// Translates all six frames by the standard code. A codon with an unknown base gives X.
void forEachReadingFrame(std::string_view bases, const std::function<void(ReadingFrame)>& visit);

/// Whether one changed base can turn a codon of the one residue into a codon of the other.
bool differByOneBase(char first, char second);

} // namespace whorl
