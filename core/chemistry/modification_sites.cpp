#include "chemistry/modification_sites.h"

#include "chemistry/collagen.h"

#include <algorithm>
#include <cmath>

namespace whorl {
namespace {

bool startsTranslation(std::string_view sequence, std::uint32_t position) {
    return position == 0 || sequence[position - 1] == stopMark;
}

bool endsTranslation(std::string_view sequence, std::uint32_t end) {
    return end == sequence.size() || sequence[end] == stopMark;
}

bool startsChain(ProteinView protein, std::uint32_t position) {
    return startsTranslation(protein.sequence, position) ||
           (protein.sequence[position - 1] == 'M' && startsTranslation(protein.sequence, position - 1)) ||
           std::ranges::find(protein.removed, position, &Stretch::end) != protein.removed.end();
}

bool endsChain(ProteinView protein, std::uint32_t end) {
    return endsTranslation(protein.sequence, end) ||
           std::ranges::find(protein.removed, end, &Stretch::begin) != protein.removed.end();
}

/// Homoserine forms only where CNBr has cut, and replaces methionine's side chain.
bool isHomoserine(const Modification& modification) {
    return modification.position == Position::PeptideC && modification.residues == ResidueSet("M");
}

/// A cyanylated cysteine closes a ring with its own amide, which is how NTCB cuts.
bool isCyanoRing(const Modification& modification) {
    constexpr int cyanoRecord = 438;
    return modification.position == Position::PeptideN && modification.unimodRecord == cyanoRecord;
}

/// Glutamine loses ammonia, and glutamate water, as the side chain closes a ring with the amino group.
bool isPyroglutamate(const Modification& modification) {
    const auto is = [&](std::string_view residue, double deltaDa) {
        return modification.residues == ResidueSet(residue) &&
               std::abs(modification.delta.monoisotopicDa - deltaDa) < 0.05;
    };
    return isAminoTerminal(modification.position) && (is("Q", -17.03) || is("E", -18.01));
}

bool takesSideChain(const Modification& modification) {
    return isHomoserine(modification) || isCyanoRing(modification) || isPyroglutamate(modification);
}

bool isOn(const Modification& fixed, const std::vector<Modification>& allFixed, ProteinView protein,
          Stretch stretch, std::uint32_t position) {
    return canCarry(fixed, protein, stretch, position) &&
           std::ranges::none_of(allFixed, [&](const Modification& other) {
               return displaces(other, fixed) && canCarry(other, protein, stretch, position);
           });
}

/// Finds sites by backtracking: a peptide carries at most three variable modifications.
class SiteFinder {
public:
    struct Slot {
        const Modification* modification = nullptr;
        std::uint32_t position = 0;
    };

    SiteFinder(const std::vector<Modification>& variable, const std::vector<Modification>& fixed,
               ProteinView protein, const Peptide& peptide)
        : m_fixed(fixed), m_protein(protein), m_stretch(peptide.stretch) {
        for (std::size_t i = 0; i < variable.size(); ++i) {
            for (int copy = 0; copy < peptide.countOf(i) && m_count < m_slots.size(); ++copy)
                m_slots[m_count++].modification = &variable[i];
        }
    }

    bool placeFrom(std::size_t slot) {
        if (slot == m_count)
            return true;
        const Modification& next = *m_slots[slot].modification;
        for (std::uint32_t position = m_stretch.begin; position < m_stretch.end; ++position) {
            const auto blocks = [&](const Slot& other) {
                return other.position == position && excludeEachOther(*other.modification, next);
            };
            m_slots[slot].position = position;
            if (isSite(next, position) && std::ranges::none_of(slots().first(slot), blocks) &&
                placeFrom(slot + 1))
                return true;
        }
        return false;
    }

    [[nodiscard]] bool isAmbiguous(const Modification& variable) const {
        std::ptrdiff_t sites = 0;
        for (std::uint32_t position = m_stretch.begin; position < m_stretch.end; ++position)
            sites += isSite(variable, position) ? 1 : 0;
        return sites > std::ranges::count(slots(), &variable, &Slot::modification);
    }

    [[nodiscard]] std::span<const Slot> slots() const { return std::span(m_slots).first(m_count); }

private:
    [[nodiscard]] bool isSite(const Modification& variable, std::uint32_t position) const {
        return canCarry(variable, m_protein, m_stretch, position) &&
               std::ranges::none_of(m_fixed, [&](const Modification& fixed) {
                   return excludeEachOther(fixed, variable) && !replaces(variable, fixed) &&
                          isOn(fixed, m_fixed, m_protein, m_stretch, position);
               });
    }

    const std::vector<Modification>& m_fixed;
    ProteinView m_protein;
    Stretch m_stretch;
    std::array<Slot, maxModificationsPerPeptide> m_slots{};
    std::size_t m_count = 0;
};

} // namespace

bool canCarry(const Modification& modification, ProteinView protein, Stretch stretch,
              std::uint32_t position) {
    if (!modification.residues.contains(protein.sequence[position]))
        return false;
    switch (modification.position) {
    case Position::Anywhere:
        return true;
    case Position::PeptideN:
        return position == stretch.begin &&
               !(isCyanoRing(modification) && startsTranslation(protein.sequence, position));
    case Position::PeptideC:
        return position + 1 == stretch.end &&
               !(isHomoserine(modification) && endsTranslation(protein.sequence, stretch.end));
    case Position::ProteinN:
        return position == stretch.begin && startsChain(protein, position);
    case Position::ProteinC:
        return position + 1 == stretch.end && endsChain(protein, stretch.end);
    }
    return false;
}

bool excludeEachOther(const Modification& a, const Modification& b) {
    // A label changes the atoms of a residue, and leaves its side chain free.
    if ((a.residues & b.residues).empty() || a.name.starts_with("Label:") != b.name.starts_with("Label:"))
        return false;
    if (a.position == Position::Anywhere || b.position == Position::Anywhere)
        return a.position == b.position || takesSideChain(a) || takesSideChain(b);
    return isAminoTerminal(a.position) == isAminoTerminal(b.position);
}

bool displaces(const Modification& terminal, const Modification& other) {
    return other.position == Position::Anywhere && takesSideChain(terminal) &&
           excludeEachOther(terminal, other);
}

bool replaces(const Modification& variable, const Modification& fixed) {
    return variable.position == fixed.position && excludeEachOther(variable, fixed) &&
           (variable.residues & ~fixed.residues).empty();
}

bool canPlace(const std::vector<Modification>& variable, const std::vector<Modification>& fixed,
              ProteinView protein, const Peptide& peptide) {
    return SiteFinder(variable, fixed, protein, peptide).placeFrom(0);
}

std::vector<PlacedModification> placeModifications(const DigestSettings& settings, ProteinView protein,
                                                   const Peptide& peptide) {
    const std::vector<Modification> allVariable = settings.allVariable();
    const std::vector<Modification> allFixed = settings.allFixed();
    std::vector<PlacedModification> placed;
    SiteFinder finder(allVariable, allFixed, protein, peptide);
    if (finder.placeFrom(0)) {
        for (const auto& [modification, position] : finder.slots())
            placed.push_back({position, *modification, true, finder.isAmbiguous(*modification)});
    }
    placeCollagenForm(protein.sequence, peptide, placed);
    for (const Modification& fixed : allFixed) {
        for (std::uint32_t position = peptide.stretch.begin; position < peptide.stretch.end; ++position) {
            const auto isReplacement = [&](const PlacedModification& other) {
                return other.isVariable && other.position == position && replaces(other.modification, fixed);
            };
            if (isOn(fixed, allFixed, protein, peptide.stretch, position) &&
                std::ranges::none_of(placed, isReplacement))
                placed.push_back({position, fixed, false, false});
        }
    }
    std::ranges::stable_sort(placed, {}, &PlacedModification::position);
    return placed;
}

std::string describeModifications(const std::vector<Modification>& variable, const Peptide& peptide) {
    std::string text = describeCollagenForm(peptide);
    for (std::size_t i = 0; i < variable.size(); ++i) {
        const int count = peptide.countOf(i);
        if (count > 0)
            text += (text.empty() ? "" : "; ") + (count > 1 ? std::to_string(count) + ' ' : "") +
                    variable[i].name;
    }
    return text;
}

bool canCarry(const Modification& modification, ProteinView protein, Stretch stretch) {
    for (std::uint32_t site = stretch.begin; site < stretch.end; ++site) {
        if (canCarry(modification, protein, stretch, site))
            return true;
    }
    return false;
}

double netChangeDa(const Modification& variable, const DigestSettings& digest) {
    double deltaDa = variable.delta.in(digest.massType);
    for (const Modification& fixed : digest.allFixed())
        deltaDa -= replaces(variable, fixed) ? fixed.delta.in(digest.massType) : 0;
    return deltaDa;
}

} // namespace whorl
