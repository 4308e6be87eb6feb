#include "fragments/ladder_estimate.h"

#include "base/numeric.h"
#include "chemistry/mass.h"

#include <bit>

namespace whorl {

BondTable::BondTable(std::span<const double> peaksMz, std::span<const double> natsOfPeaks, double precursorMz)
    : m_worths(std::bit_ceil(static_cast<std::size_t>(precursorMz) + 2)),
      m_mask(static_cast<std::uint32_t>(m_worths.size() - 1)) {
    constexpr double bAgainstY = 0.75;
    const auto add = [&](double bMz, double nats) {
        std::uint16_t& worth = m_worths[clampedIndex(bMz / clusterSpacingDa + 0.5, m_worths.size())];
        worth = static_cast<std::uint16_t>(std::min(worth + unitsPerNat * nats + 0.5, 65535.0));
    };
    for (std::size_t peak = 0; peak < peaksMz.size(); ++peak) {
        add(peaksMz[peak], bAgainstY * natsOfPeaks[peak]);
        add(precursorMz + protonDa - peaksMz[peak], natsOfPeaks[peak]);
    }
}

std::uint32_t BondTable::unitsOf(double massDa) {
    return static_cast<std::uint32_t>(
        static_cast<std::int64_t>(massDa * ((1U << fractionBits) / clusterSpacingDa)));
}

std::uint32_t BondTable::startUnits() {
    return unitsOf(protonDa + clusterSpacingDa / 2);
}

float BondTable::estimate(std::span<const double> residuesDa) const {
    std::uint32_t bUnits = startUnits();
    int total = 0;
    for (const double residueDa : residuesDa.first(residuesDa.size() - 1)) {
        bUnits += unitsOf(residueDa);
        total += at(bUnits);
    }
    return static_cast<float>(total) / unitsPerNat;
}

LadderEstimator::LadderEstimator(const DigestSettings& settings)
    : m_choices(settings), m_hasTerminalFixed(std::ranges::any_of(settings.allFixed(), [](const auto& fixed) {
          return fixed.position != Position::Anywhere;
      })) {
    for (char residue = 'A'; residue <= 'Z'; ++residue) {
        if (const double massDa = m_choices.residueDa(residue); !std::isnan(massDa))
            m_residueUnits[slotOf(residue)] = BondTable::unitsOf(massDa);
    }
    for (const Modification& variable : settings.allVariable())
        m_variable.push_back(
            {variable.residues, variable.position, BondTable::unitsOf(netChangeDa(variable, settings))});
}

float LadderEstimator::estimateModified(const BondTable& bonds, const ProteinView& protein,
                                        const Peptide& peptide) {
    if (m_hasTerminalFixed || peptide.collagenForm != 0)
        return estimateEachChoice(bonds, protein, peptide);
    std::uint32_t startUnits = m_startUnits;
    Variable inside;
    int carried = 0;
    for (unsigned left = peptide.modifications; left != 0;) {
        const auto index = static_cast<std::size_t>(std::countr_zero(left)) / 2;
        left &= ~(3U << (2 * index));
        const Variable& variable = m_variable[index];
        if (variable.position == Position::Anywhere) {
            if (carried > 0)
                return estimateEachChoice(bonds, protein, peptide);
            inside = variable;
            carried = peptide.countOf(index);
        } else if (isAminoTerminal(variable.position)) {
            startUnits += variable.deltaUnits;
        }
    }
    const std::string_view sequence = peptide.stretch.of(protein.sequence);
    static_assert(maxModificationsPerPeptide == 3);
    return carried == 1   ? sumOver<1>(bonds, sequence, startUnits, inside)
           : carried == 0 ? sumOver<0>(bonds, sequence, startUnits, inside)
           : carried == 2 ? sumOver<2>(bonds, sequence, startUnits, inside)
                          : sumOver<3>(bonds, sequence, startUnits, inside);
}

float LadderEstimator::estimateEachChoice(const BondTable& bonds, const ProteinView& protein,
                                          const Peptide& peptide) {
    constexpr std::size_t mostChoices = 4;
    float best = 0;
    for (const SiteChoices::Choice& choice : m_choices.of(protein, peptide, mostChoices)) {
        m_choices.weigh(peptide.stretch.of(protein.sequence), choice, m_residuesDa);
        best = std::max(best, bonds.estimate(m_residuesDa));
    }
    return best;
}

} // namespace whorl
