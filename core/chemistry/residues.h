#pragma once

#include "chemistry/mass.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace whorl {

constexpr std::string_view standardResidues = "ACDEFGHIKLMNPQRSTVWY";

/// Within a sequence, it ends one chain and starts another.
constexpr char stopMark = '*';

/// Five bits tell the letters A to Z apart. The stop mark shares J's slot, so look for it first.
constexpr std::size_t residueSlots = 32;
constexpr std::size_t slotOf(char residue) {
    return static_cast<unsigned char>(residue) % residueSlots;
}

template <class T>
using PerResidue = std::array<T, residueSlots>;

class ResidueSet {
public:
    constexpr ResidueSet() = default;
    constexpr explicit ResidueSet(std::string_view residues) {
        for (const char residue : residues)
            m_bits |= 1U << slotOf(residue);
    }
    static constexpr ResidueSet all() { return ~ResidueSet(); }

    [[nodiscard]] constexpr bool contains(char residue) const {
        return ((m_bits >> slotOf(residue)) & 1U) != 0;
    }
    [[nodiscard]] constexpr bool empty() const { return m_bits == 0; }
    constexpr ResidueSet operator~() const { return fromBits(~m_bits); }
    constexpr ResidueSet operator&(ResidueSet other) const { return fromBits(m_bits & other.m_bits); }
    constexpr ResidueSet operator|(ResidueSet other) const { return fromBits(m_bits | other.m_bits); }
    bool operator==(const ResidueSet&) const = default;

private:
    static constexpr ResidueSet fromBits(std::uint32_t bits) {
        ResidueSet set;
        set.m_bits = bits;
        return set;
    }

    std::uint32_t m_bits = 0;
};

/// Empty for B, X and Z, which stand for residues of different masses, and for the stop mark.
std::optional<Mass> residueMass(char residue);
/// Empty for the same.
std::string_view residueFormula(char residue);
/// Of carbon or nitrogen; 0 for the same.
int atomsIn(char residue, char element);
/// What 15N weighs more than 14N.
constexpr double heavyNitrogenDa = 0.9970349;
Mass waterMass();

/// Hydrogens on N, O and S, which exchange with the solvent.
int exchangeableHydrogens(char residue);

/// The share of Swiss-Prot release 48 (Kaltenbach 2007, Table 1.1), scaled to sum to 1.
double residueFrequency(char residue);

/// The average mass of a whole chain. An ambiguous residue counts as a typical one.
double proteinMassDa(std::string_view sequence);

/// The pH of zero net charge, by the pK values of Bjellqvist et al. (1993).
double isoelectricPoint(std::string_view sequence);

} // namespace whorl
