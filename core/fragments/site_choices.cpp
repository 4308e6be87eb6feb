#include "fragments/site_choices.h"

#include "chemistry/collagen.h"

namespace whorl {

SiteChoices::SiteChoices(const DigestSettings& settings)
    : m_massType(settings.massType), m_fixed(settings.allFixed()), m_variable(settings.allVariable()) {
    const Digester digester(settings);
    for (char residue = 'A'; residue <= 'Z'; ++residue)
        m_residuesDa[slotOf(residue)] = digester.residueDa(residue);
    for (std::size_t i = 0; i < m_fixed.size(); ++i) {
        if (m_fixed[i].position != Position::Anywhere)
            m_terminalFixed.push_back(i);
    }
}

double SiteChoices::netDeltaDa(const Modification& modification, char residue) const {
    double deltaDa = modification.delta.in(m_massType);
    for (const Modification& fixed : m_fixed) {
        if (&fixed != &modification && fixed.residues.contains(residue) &&
            (replaces(modification, fixed) || displaces(modification, fixed)))
            deltaDa -= fixed.delta.in(m_massType);
    }
    return deltaDa;
}

std::span<const SiteChoices::Choice> SiteChoices::of(ProteinView protein, const Peptide& peptide,
                                                     std::size_t most) {
    const Stretch stretch = peptide.stretch;
    m_current.clear();
    for (const std::size_t i : m_terminalFixed) {
        const Modification& fixed = m_fixed[i];
        const std::uint32_t position = terminalPosition(fixed, stretch);
        if (canCarry(fixed, protein, stretch, position))
            m_current.push_back(
                {position - stretch.begin, &fixed, netDeltaDa(fixed, protein.sequence[position])});
    }
    // Collagen's are too many to try in every place.
    m_collagen.clear();
    placeCollagenForm(protein.sequence, peptide, m_collagen);
    for (const PlacedModification& placed : m_collagen)
        m_current.push_back({placed.position - stretch.begin, &placed.modification,
                             placed.modification.delta.in(m_massType)});
    m_toPlace.clear();
    for (std::size_t i = 0; i < m_variable.size() && peptide.modifications != 0; ++i)
        m_toPlace.insert(m_toPlace.end(), static_cast<std::size_t>(peptide.countOf(i)), &m_variable[i]);
    m_count = 0;
    place(protein, stretch, 0, most);
    if (m_count == 0)
        place(protein, stretch, m_toPlace.size(), most);
    return std::span(m_choices).first(m_count);
}

void SiteChoices::place(ProteinView protein, Stretch stretch, std::size_t next, std::size_t most) {
    if (next == m_toPlace.size()) {
        m_choices.resize(std::max(m_choices.size(), m_count + 1));
        m_choices[m_count++] = m_current;
        return;
    }
    const Modification& modification = *m_toPlace[next];
    // Two of one kind are placed in one order only.
    const std::uint32_t first =
        next > 0 && m_toPlace[next - 1] == &modification ? m_current.back().offset + 1 : 0;
    for (std::uint32_t offset = first; offset < stretch.length() && m_count < most; ++offset) {
        const auto isInTheWay = [&](const Site& other) {
            return other.offset == offset && excludeEachOther(*other.modification, modification) &&
                   !replaces(modification, *other.modification);
        };
        if (!modification.residues.contains(protein.sequence[stretch.begin + offset]) ||
            !canCarry(modification, protein, stretch, stretch.begin + offset) ||
            std::ranges::any_of(m_current, isInTheWay))
            continue;
        m_current.push_back(
            {offset, &modification, netDeltaDa(modification, protein.sequence[stretch.begin + offset])});
        place(protein, stretch, next + 1, most);
        m_current.pop_back();
    }
}

} // namespace whorl
