#include "chemistry/digester.h"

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

/// Fine enough for any instrument, and the longest protein still fits into 63 bits.
constexpr double massUnitDa = 0x1p-34;
constexpr std::uint64_t oneWithoutMass = counterUnit(4);

std::size_t eighthOf(double massDa) {
    return static_cast<std::size_t>(static_cast<std::ptrdiff_t>(8 * massDa));
}

double inDaltons(std::uint64_t massUnits) {
    return toDouble(static_cast<std::int64_t>(massUnits)) * massUnitDa;
}

/// In the order of detectability::Composition.
constexpr std::array compositionSets{ResidueSet("R"), ResidueSet("H"), ResidueSet("FY"), ResidueSet("W")};

/// Methionine aminopeptidase needs a small second residue.
bool losesInitiator(std::string_view sequence) {
    return sequence.size() > 1 && sequence[0] == 'M' && ResidueSet("GASCTPV").contains(sequence[1]);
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
    m_reachDa.low -= settings.forms ? settings.forms->reachDa : 0;
}

void Digester::tabulateResidues() {
    const MassType type = m_settings.massType;
    const double perHydrogenDa = m_settings.deuteration * knownMass("D H-1").in(type);
    m_terminiDa = waterMass().in(type) + 2 * perHydrogenDa;
    m_residuesDa.fill(std::numeric_limits<double>::quiet_NaN());
    for (char residue = 'A'; residue <= 'Z'; ++residue) {
        if (const auto mass = residueMass(residue))
            m_residuesDa[slotOf(residue)] =
                mass->in(type) + exchangeableHydrogens(residue) * perHydrogenDa +
                (m_settings.hasHeavyNitrogen ? atomsIn(residue, 'N') * heavyNitrogenDa : 0);
        for (std::size_t i = 0; i < compositionSets.size(); ++i)
            m_residues[slotOf(residue)].composition +=
                compositionSets[i].contains(residue) ? counterUnit(i) : 0;
    }
    for (const Modification& fixed : m_fixed) {
        if (fixed.position != Position::Anywhere) {
            tabulateTerminalFixed(fixed);
            continue;
        }
        for (char residue = 'A'; residue <= 'Z'; ++residue)
            m_residuesDa[slotOf(residue)] += fixed.residues.contains(residue) ? fixed.delta.in(type) : 0;
    }
    for (std::size_t slot = 0; slot < residueSlots; ++slot) {
        if (std::isnan(m_residuesDa[slot]))
            m_residues[slot].composition += oneWithoutMass;
        else
            m_residues[slot].massUnits =
                static_cast<std::uint64_t>(std::llround(m_residuesDa[slot] / massUnitDa));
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
        VariableFacts& facts =
            m_variableFacts.emplace_back(VariableFacts{deltaDa, detectability::siteOdds(variable)});
        for (int sites = 0; auto& factors : facts.formFactors) {
            for (int carried = 0; float& factor : factors)
                factor = detectability::ofModifiedForm(facts.siteOdds, sites, carried++);
            ++sites;
        }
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

void Digester::want(std::span<const MassRange> rangesDa) {
    m_wanted.clear();
    if (m_settings.forms)
        return;
    m_wanted.resize(eighthOf(m_reachDa.high) + 1);
    for (const MassRange rangeDa : rangesDa) {
        for (std::size_t eighth = clampedIndex(8 * rangeDa.low, m_wanted.size());
             eighth <= clampedIndex(8 * rangeDa.high, m_wanted.size()); ++eighth)
            m_wanted[eighth] = 1;
    }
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

std::span<const Digester::Cut> Digester::findCuts(std::string_view sequence) {
    m_cuts.resize(std::max(m_cuts.size(), sequence.size() + 1));
    Cut* next = m_cuts.data();
    Tally sum;
    std::uint32_t position = 0;
    const auto takeResidue = [&, looksAtP2 = m_rulesLookAtP2] {
        const std::size_t slot = slotOf(sequence[position++]);
        sum = sum + m_residues[slot];
        const bool mayCut = position < sequence.size() && m_cutsBefore[slot].contains(sequence[position]);
        return looksAtP2 ? mayCut && m_settings.enzyme.cutsBefore(sequence, position) : mayCut;
    };
    *next++ = {sum, position, true};
    for (const std::uint32_t terminus : m_matureTermini) {
        // Every stop mark follows a terminus, which spares the inner loop the test.
        if (position < terminus && sequence[position] == stopMark) {
            sum.composition += oneWithoutMass;
            *next++ = {sum, ++position, true};
        }
        while (position + 1 < terminus) {
            const bool isSite = takeResidue();
            *next = {sum, position, true};
            next += static_cast<std::ptrdiff_t>(isSite);
        }
        if (position < terminus) {
            const bool isSite = takeResidue();
            *next++ = {sum, position, isSite};
        }
    }
    return {m_cuts.data(), next};
}

std::span<const Digester::Span> Digester::findSpans(ProteinView protein, std::span<const Cut> cuts) {
    std::size_t count = 0;
    for (std::uint32_t first = 0; first + 1 < cuts.size(); ++first) {
        if (m_spans.size() < count + cuts.size())
            m_spans.resize(2 * (count + cuts.size()));
        float factor = cuts[first].isEnzymeSite ? 1 : detectability::ofMatureTerminus;
        for (const Stretch removed : protein.removed)
            factor *= removed.contains(cuts[first].position) ? detectability::ofRemovedStretch : 1;
        std::uint8_t missed = 0;
        const bool mayCarryAtEnds =
            !m_wanted.empty() &&
            (!m_terminalFixed.empty() || std::ranges::any_of(m_terminalVariable, [&](std::size_t i) {
                const Modification& variable = m_variable[i];
                return !isAminoTerminal(variable.position) ||
                       variable.residues.contains(protein.sequence[cuts[first].position]);
            }));
        for (std::uint32_t last = first + 1; last < cuts.size(); ++last) {
            const Cut& cut = cuts[last];
            const Tally tally = cut.before - cuts[first].before;
            const double massDa = m_terminiDa + inDaltons(tally.massUnits);
            if (tally.composition >= oneWithoutMass || massDa > m_reachDa.high)
                break;
            m_spans[count] = {&cuts[first], &cut, factor, missed};
            bool isWanted = massDa >= m_reachDa.low;
            if (!m_wanted.empty())
                isWanted &= (m_wanted[eighthOf(massDa)] | tally.sites |
                             static_cast<std::uint64_t>(mayCarryAtEnds)) != 0;
            count += static_cast<std::size_t>(isWanted);
            if (cut.isEnzymeSite && ++missed > m_settings.missedCleavages)
                break;
            factor *= cut.isEnzymeSite ? detectability::ofMissedSite(protein.sequence, cut.position)
                                       : detectability::ofSpannedMatureTerminus;
        }
    }
    return std::span(m_spans).first(count);
}

inline float Digester::VariableFacts::formFactor(int sites, int carried) const {
    return sites < std::ssize(formFactors)
               ? formFactors[static_cast<std::size_t>(sites)][static_cast<std::size_t>(carried)]
               : detectability::ofModifiedForm(siteOdds, sites, carried);
}

inline void Digester::addForm(const ProteinView& protein, const Span& span, Form form) {
    if (!m_settings.forms && !m_settings.rangeDa.contains(form.massDa))
        return;
    if (!m_wanted.empty() && m_wanted[eighthOf(form.massDa)] == 0)
        return;
    // Filled in place: the copy of one that was just put together would stall the processor.
    Peptide& peptide = m_peptides.emplace_back();
    peptide.massDa = form.massDa;
    peptide.stretch = span.stretch();
    peptide.modifications = form.modifications;
    peptide.missedCleavages = span.missedCleavages;
    peptide.detectability = form.detectability;
    if (m_variableCompete && form.modifications != 0 && !canPlace(m_variable, m_fixed, protein, peptide)) {
        m_peptides.pop_back();
    } else if (m_settings.forms) {
        const Peptide plain = peptide;
        m_peptides.pop_back();
        m_settings.forms->addForms(protein.sequence, plain, m_settings, m_peptides);
    }
}

void Digester::addModifiedForms(const ProteinView& protein, const Span& span, Form form, Counters sites,
                                int budget) {
    const auto index = static_cast<std::size_t>(std::countr_zero(sites)) / counterBits;
    const int available = counterValue(sites, index);
    const Counters otherSites = sites & ~(0xFFU * counterUnit(index));
    const VariableFacts& facts = m_variableFacts[index];
    for (int carried = 0; carried <= std::min(available, budget); ++carried) {
        const Form modified{form.massDa + carried * facts.deltaDa,
                            form.detectability * facts.formFactor(available, carried),
                            static_cast<std::uint16_t>(form.modifications | carried << (2 * index))};
        if (otherSites == 0)
            addForm(protein, span, modified);
        else
            addModifiedForms(protein, span, modified, otherSites, budget - carried);
    }
}

inline void Digester::addForms(const ProteinView& protein, const Span& span) {
    const Tally tally = span.last->before - span.first->before;
    const double massDa = m_terminiDa + inDaltons(tally.massUnits) +
                          (m_terminalFixed.empty() ? 0 : terminalFixedDa(protein, span.stretch()));
    const float factor = detectability::ofMass(massDa) *
                         detectability::ofComposition(
                             {counterValue(tally.composition, 0), counterValue(tally.composition, 1),
                              counterValue(tally.composition, 2), counterValue(tally.composition, 3)});
    Counters sites = tally.sites;
    for (const std::size_t i : m_terminalVariable) {
        const Modification& variable = m_variable[i];
        const std::uint32_t position = terminalPosition(variable, span.stretch());
        if (variable.residues.contains(protein.sequence[position]) &&
            canCarry(variable, protein, span.stretch(), position))
            sites += counterUnit(i);
    }
    if (sites == 0)
        addForm(protein, span, {massDa, span.factor * factor});
    else
        addModifiedForms(protein, span, {massDa, span.factor * factor}, sites, maxModificationsPerPeptide);
}

const std::vector<Peptide>& Digester::digest(ProteinView protein) {
    m_peptides.clear();
    if (!m_settings.naturalForms)
        protein.removed = {};
    findMatureTermini(protein);
    for (const Span& span : findSpans(protein, findCuts(protein.sequence)))
        addForms(protein, span);
    return m_peptides;
}

} // namespace whorl
