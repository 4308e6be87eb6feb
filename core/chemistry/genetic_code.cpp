#include "chemistry/genetic_code.h"

#include "chemistry/residues.h"

#include <algorithm>

namespace whorl {
namespace {

constexpr std::size_t unknownBase = 4;
constexpr std::string_view standardCode = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";

/// In the order T, C, A, G, so that a base's complement differs in bit 1.
std::size_t baseNumber(char base) {
    return base == 'U' ? 0 : std::min(std::string_view("TCAG").find(base), unknownBase);
}

char translateCodon(std::string_view bases, std::size_t start, bool isReverse) {
    std::size_t codon = 0;
    for (std::size_t i = start; i < start + 3; ++i) {
        const std::size_t base = baseNumber(bases[isReverse ? bases.size() - 1 - i : i]);
        if (base == unknownBase)
            return 'X';
        codon = 4 * codon + (isReverse ? base ^ 2U : base);
    }
    return standardCode[codon];
}

void translateFrame(std::string_view bases, std::size_t offset, bool isReverse,
                    const std::function<void(ReadingFrame)>& visit) {
    std::string protein;
    for (std::size_t start = offset; start <= bases.size(); start += 3) {
        const char residue = start + 3 <= bases.size() ? translateCodon(bases, start, isReverse) : '*';
        if (residue != '*') {
            protein += residue;
            continue;
        }
        const std::size_t first = start - 3 * protein.size() + 1;
        if (protein.size() >= shortestReadingFrame)
            visit({isReverse ? bases.size() + 1 - first : first, isReverse ? bases.size() + 1 - start : start,
                   protein});
        protein.clear();
    }
}

} // namespace

bool looksLikeNucleotides(std::string_view letters) {
    constexpr std::size_t fewestToJudge = 60;
    const auto bases = static_cast<std::size_t>(
        std::ranges::count_if(letters, [](char c) { return ResidueSet("ACGTUN").contains(c); }));
    return letters.size() >= fewestToJudge && 100 * bases >= 95 * letters.size();
}

void forEachReadingFrame(std::string_view bases, const std::function<void(ReadingFrame)>& visit) {
    for (const bool isReverse : {false, true}) {
        for (std::size_t offset = 0; offset < 3; ++offset)
            translateFrame(bases, offset, isReverse, visit);
    }
}

bool differByOneBase(char first, char second) {
    for (std::size_t codon = 0; codon < standardCode.size(); ++codon) {
        for (const std::size_t change : {1, 2, 3, 4, 8, 12, 16, 32, 48}) {
            if (standardCode[codon] == first && standardCode[codon ^ change] == second)
                return true;
        }
    }
    return false;
}

} // namespace whorl
