#pragma once

#include "fragments/site_choices.h"

namespace whorl {

/// What a spectrum makes of a broken bond, by the nominal mass of its b ion. That fixes the y ion too, so one
/// lookup serves both. The sum over a peptide's bonds chooses which peptides to score in full.
class BondTable {
public:
    /// Masses are whole numbers in these parts of a nominal dalton, and worths in these parts of a nat.
    static constexpr unsigned fractionBits = 12;
    static constexpr float unitsPerNat = 128;

    BondTable() = default;
    /// `natsOfPeaks`: what a y ion on each of them is worth.
    BondTable(std::span<const double> peaksMz, std::span<const double> natsOfPeaks, double precursorMz);

    /// Negative masses wrap, and so still add up.
    [[nodiscard]] static std::uint32_t unitsOf(double massDa);
    /// Where a ladder starts: a proton, and the half that rounds.
    [[nodiscard]] static std::uint32_t startUnits();

    [[nodiscard]] int at(std::uint32_t bUnits) const { return m_worths[(bUnits >> fractionBits) & m_mask]; }
    [[nodiscard]] float estimate(std::span<const double> residuesDa) const;

private:
    std::vector<std::uint16_t> m_worths{0};
    /// One less than their number, which is a power of 2.
    std::uint32_t m_mask = 0;
};

/// Sums a BondTable over the peptides of one digest. Each thread needs its own.
class LadderEstimator {
public:
    explicit LadderEstimator(const DigestSettings& settings);

    /// In nats, with the peptide's modifications on their best sites.
    [[nodiscard]] float estimate(const BondTable& bonds, const ProteinView& protein, const Peptide& peptide) {
        if (peptide.isModified() || m_hasTerminalFixed)
            return estimateModified(bonds, protein, peptide);
        return sumOver<0>(bonds, peptide.stretch.of(protein.sequence), m_startUnits, {});
    }

private:
    struct Variable {
        ResidueSet residues;
        Position position = Position::Anywhere;
        std::uint32_t deltaUnits = 0;
    };

    /// Follows the best ladder for each number of modifications so far, which tries all sites in one pass.
    template <std::size_t carried>
    [[nodiscard]] float sumOver(const BondTable& bonds, std::string_view sequence, std::uint32_t bUnits,
                                Variable variable) const {
        constexpr int impossible = std::numeric_limits<int>::min() / 2;
        std::array<int, carried + 1> best{};
        std::fill(best.begin() + 1, best.end(), impossible);
        const auto mayModify = [&](char residue) {
            const int bar = variable.residues.contains(residue) ? 0 : impossible;
            for (std::size_t count = carried; count > 0; --count)
                best[count] = std::max(best[count], best[count - 1] + bar);
        };
        for (const char residue : sequence.substr(0, sequence.size() - 1)) {
            mayModify(residue);
            bUnits += m_residueUnits[slotOf(residue)];
            for (std::uint32_t count = 0; count <= carried; ++count)
                best[count] += bonds.at(bUnits + count * variable.deltaUnits);
        }
        mayModify(sequence.back());
        return static_cast<float>(std::max(0, best.back())) * (1 / BondTable::unitsPerNat);
    }

    [[nodiscard]] float estimateModified(const BondTable& bonds, const ProteinView& protein,
                                         const Peptide& peptide);
    [[nodiscard]] float estimateEachChoice(const BondTable& bonds, const ProteinView& protein,
                                           const Peptide& peptide);

    SiteChoices m_choices;
    PerResidue<std::uint32_t> m_residueUnits{};
    std::uint32_t m_startUnits = BondTable::startUnits();
    std::vector<Variable> m_variable;
    bool m_hasTerminalFixed = false;
    std::vector<double> m_residuesDa;
};

} // namespace whorl
