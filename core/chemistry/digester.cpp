#include "chemistry/digester.h"

#include "chemistry/collagen.h"
#include "chemistry/detectability.h"
#include "chemistry/modification_sites.h"

#include <algorithm>
#include <bit>
#include <limits>

namespace whorl {
namespace {

constexpr unsigned counterBits = 8;
constexpr std::uint64_t counterUnit(std::size_t counter) {
    return std::uint64_t{1} << (counterBits * counter);
}
constexpr int counterValue(std::uint64_t counters, std::size_t counter) {
    return static_cast<int>((counters >> (counterBits * counter)) & 0xFFU);
}

/// In the order of detectability::Composition.
constexpr std::array compositionSets{ResidueSet("R"), ResidueSet("H"), ResidueSet("FY"), ResidueSet("W")};

/// Methionine aminopeptidase needs a small second residue.
bool losesInitiator(std::string_view sequence) {
    return sequence.size() > 1 && sequence[0] == 'M' && ResidueSet("GASCTPV").contains(sequence[1]);
}

std::uint32_t terminalPosition(const Modification& modification, Stretch stretch) {
    const bool atStart =
        modification.position == Position::PeptideN || modification.position == Position::ProteinN;
    return atStart ? stretch.begin : stretch.end - 1;
}

} // namespace

Digester::Digester(const DigestSettings& settings)
    : m_settings(settings), m_fixed(settings.allFixed()), m_variable(settings.allVariable()),
      m_reachDa(settings.rangeDa) {
    for (const CleavageRule& rule : settings.enzyme.rules) {
        m_rulesLookAtP2 |= rule.p2 != ResidueSet::all();
        for (char residue = 'A'; residue <= 'Z'; ++residue) {
            if (rule.p1.contains(residue))
                m_cutsBefore[slotOf(residue)] = m_cutsBefore[slotOf(residue)] | rule.p1Prime;
        }
    }
    tabulateResidues();
    tabulateVariable();
    m_reachDa.low -= settings.isCollagen ? collagenReachDa : 0;
}

void Digester::tabulateResidues() {
    const MassType type = m_settings.massType;
    const double perHydrogenDa = m_settings.deuteration * knownMass("D H-1").in(type);
    m_terminiDa = waterMass().in(type) + 2 * perHydrogenDa;
    for (char residue = 'A'; residue <= 'Z'; ++residue) {
        Tally& tally = m_residues[slotOf(residue)];
        const auto mass = residueMass(residue);
        // NaN spreads to every peptide with an ambiguous residue, and no range contains it.
        tally.massDa = mass ? mass->in(type) + exchangeableHydrogens(residue) * perHydrogenDa
                            : std::numeric_limits<double>::quiet_NaN();
        for (std::size_t i = 0; i < compositionSets.size(); ++i)
            tally.composition += compositionSets[i].contains(residue) ? counterUnit(i) : 0;
    }
    for (const Modification& fixed : m_fixed) {
        if (fixed.position != Position::Anywhere) {
            tabulateTerminalFixed(fixed);
            continue;
        }
        for (char residue = 'A'; residue <= 'Z'; ++residue)
            m_residues[slotOf(residue)].massDa += fixed.residues.contains(residue) ? fixed.delta.in(type) : 0;
    }
}

void Digester::tabulateTerminalFixed(const Modification& fixed) {
    PerResidue<double> deltaDa;
    deltaDa.fill(fixed.delta.in(m_settings.massType));
    for (const Modification& other : m_fixed) {
        for (char residue = 'A'; residue <= 'Z'; ++residue) {
            if (other.residues.contains(residue) && displaces(fixed, other))
                deltaDa[slotOf(residue)] -= other.delta.in(m_settings.massType);
        }
    }
    m_terminalFixed.push_back({fixed, deltaDa});
    m_reachDa.low -= std::max(0.0, std::ranges::max(deltaDa));
    m_reachDa.high -= std::min(0.0, std::ranges::min(deltaDa));
}

void Digester::tabulateVariable() {
    double largestGainDa = 0;
    double largestLossDa = 0;
    for (std::size_t i = 0; i < m_variable.size(); ++i) {
        const Modification& variable = m_variable[i];
        double deltaDa = variable.delta.in(m_settings.massType);
        for (const Modification& fixed : m_fixed) {
            if (replaces(variable, fixed))
                deltaDa -= fixed.delta.in(m_settings.massType);
            else
                m_variableCompete |= excludeEachOther(fixed, variable);
        }
        m_variableFacts.push_back({deltaDa, detectability::siteOdds(variable)});
        largestGainDa = std::max(largestGainDa, deltaDa);
        largestLossDa = std::max(largestLossDa, -deltaDa);
        for (std::size_t other = 0; other < i; ++other)
            m_variableCompete |= excludeEachOther(m_variable[other], variable);
        if (variable.position != Position::Anywhere) {
            m_terminalVariable.push_back(i);
            continue;
        }
        for (char residue = 'A'; residue <= 'Z'; ++residue)
            m_residues[slotOf(residue)].sites += variable.residues.contains(residue) ? counterUnit(i) : 0;
    }
    m_reachDa.low -= maxModificationsPerPeptide * largestGainDa;
    m_reachDa.high += maxModificationsPerPeptide * largestLossDa;
}

const std::vector<Peptide>& Digester::digest(ProteinView protein) {
    m_peptides.clear();
    if (!m_settings.naturalForms)
        protein.removed = {};
    findMatureTermini(protein);
    cutIntoFragments(protein);
    for (std::size_t first = 0; first < m_fragments.size(); ++first)
        addPeptidesFrom(protein, first);
    return m_peptides;
}

double Digester::massDa(ProteinView protein, Stretch stretch) const {
    double total = m_terminiDa + terminalFixedDa(protein, stretch);
    for (const char residue : stretch.of(protein.sequence))
        total += residueDa(residue);
    return total;
}

double Digester::terminalFixedDa(ProteinView protein, Stretch stretch) const {
    double total = 0;
    for (const auto& [fixed, deltaDa] : m_terminalFixed) {
        const std::uint32_t position = terminalPosition(fixed, stretch);
        if (canCarry(fixed, protein, stretch, position))
            total += deltaDa[slotOf(protein.sequence[position])];
    }
    return total;
}

void Digester::findMatureTermini(ProteinView protein) {
    m_matureTermini.clear();
    for (std::size_t start = 0; start <= protein.sequence.size();) {
        const std::size_t end = std::min(protein.sequence.find(stopMark, start), protein.sequence.size());
        if (m_settings.naturalForms && losesInitiator(protein.sequence.substr(start, end - start)))
            m_matureTermini.push_back(static_cast<std::uint32_t>(start + 1));
        m_matureTermini.push_back(static_cast<std::uint32_t>(end));
        start = end + 1;
    }
    for (const Stretch removed : protein.removed) {
        for (const std::uint32_t position : {removed.begin, removed.end}) {
            if (position > 0 && position < protein.sequence.size())
                m_matureTermini.push_back(position);
        }
    }
    std::ranges::sort(m_matureTermini);
}

void Digester::cutIntoFragments(ProteinView protein) {
    m_fragments.clear();
    const std::string_view sequence = protein.sequence;
    std::uint32_t position = 0;
    for (const std::uint32_t terminus : m_matureTermini) {
        while (position < terminus) {
            // Every stop mark follows a terminus, which spares the inner loop the test.
            if (sequence[position] == stopMark) {
                m_fragments.push_back({{residueDa(stopMark), 0, 0}, ++position, true, 1});
                continue;
            }
            Tally tally;
            bool atSite = false;
            do {
                const std::size_t slot = slotOf(sequence[position++]);
                tally.add(m_residues[slot]);
                atSite = position < sequence.size() && m_cutsBefore[slot].contains(sequence[position]) &&
                         (!m_rulesLookAtP2 || m_settings.enzyme.cutsBefore(sequence, position));
            } while (!atSite && position < terminus);
            const float spanFactor = atSite ? detectability::ofMissedSite(sequence, position)
                                            : detectability::ofSpannedMatureTerminus;
            m_fragments.push_back({tally, position, atSite, spanFactor});
        }
    }
}

void Digester::addPeptidesFrom(ProteinView protein, std::size_t firstFragment) {
    Peptide plain;
    float factor = 1;
    if (firstFragment > 0) {
        const Fragment& before = m_fragments[firstFragment - 1];
        plain.stretch.begin = before.end;
        factor = before.endsAtEnzymeSite ? 1 : detectability::ofMatureTerminus;
    }
    for (const Stretch removed : protein.removed)
        factor *= removed.contains(plain.stretch.begin) ? detectability::ofRemovedStretch : 1;

    Tally tally{m_terminiDa, 0, 0};
    for (const Fragment& fragment : std::span(m_fragments).subspan(firstFragment)) {
        tally.add(fragment.tally);
        if (!(tally.massDa <= m_reachDa.high))
            return;
        if (tally.massDa >= m_reachDa.low) {
            plain.stretch.end = fragment.end;
            plain.detectability = factor;
            addForms(protein, plain, tally);
        }
        if (fragment.endsAtEnzymeSite && ++plain.missedCleavages > m_settings.missedCleavages)
            return;
        factor *= fragment.spanFactor;
    }
}

void Digester::addForms(ProteinView protein, Peptide plain, const Tally& tally) {
    const Stretch stretch = plain.stretch;
    plain.massDa = tally.massDa + (m_terminalFixed.empty() ? 0 : terminalFixedDa(protein, stretch));
    plain.detectability *= detectability::ofMass(plain.massDa) *
                           detectability::ofComposition(
                               {counterValue(tally.composition, 0), counterValue(tally.composition, 1),
                                counterValue(tally.composition, 2), counterValue(tally.composition, 3)});
    Counters sites = tally.sites;
    for (const std::size_t i : m_terminalVariable) {
        const Modification& variable = m_variable[i];
        const std::uint32_t position = terminalPosition(variable, stretch);
        if (variable.residues.contains(protein.sequence[position]) &&
            canCarry(variable, protein, stretch, position))
            sites += counterUnit(i);
    }
    addModifiedForms(protein, plain, sites, maxModificationsPerPeptide);
}

void Digester::addModifiedForms(ProteinView protein, const Peptide& form, Counters sites, int budget) {
    if (sites == 0) {
        const bool mayCompete = m_variableCompete && budget < maxModificationsPerPeptide;
        if ((!m_settings.isCollagen && !m_settings.rangeDa.contains(form.massDa)) ||
            (mayCompete && !canPlace(m_variable, m_fixed, protein, form)))
            return;
        if (m_settings.isCollagen)
            addCollagenForms(protein.sequence, form, m_settings, m_peptides);
        else
            m_peptides.push_back(form);
        return;
    }
    const auto index = static_cast<std::size_t>(std::countr_zero(sites)) / counterBits;
    const int available = counterValue(sites, index);
    const Counters otherSites = sites & ~(0xFFU * counterUnit(index));
    const VariableFacts& facts = m_variableFacts[index];
    for (int carried = 0; carried <= std::min(available, budget); ++carried) {
        Peptide modified = form;
        modified.massDa += carried * facts.deltaDa;
        modified.modifications |= static_cast<std::uint16_t>(carried << (2 * index));
        modified.detectability *= detectability::ofModifiedForm(facts.siteOdds, available, carried);
        addModifiedForms(protein, modified, otherSites, budget - carried);
    }
}

} // namespace whorl
