#include "chemistry/disulphides.h"

#include "base/text.h"
#include "chemistry/digester.h"

#include <algorithm>

namespace whorl {
namespace {

constexpr std::size_t mostCysteinePeptides = 150;

bool blocksCysteine(const Modification& modification) {
    return modification.residues.contains('C') && modification.residues != ResidueSet::all();
}

} // namespace

std::string Disulphide::name(std::string_view sequence) const {
    return linked ? fill(translate("Core", "S–S to %1 (%2–%3)"),
                         {std::string(linked->of(sequence)), std::to_string(linked->begin + 1),
                          std::to_string(linked->end)})
                  : translate("Core", "S–S within");
}

bool hasFreeCysteines(const DigestSettings& digest) {
    return std::ranges::none_of(digest.allFixed(), blocksCysteine);
}

std::vector<Disulphide> disulphidesOf(DigestSettings digest, ProteinView protein) {
    const MassRange wholeDa = digest.rangeDa;
    const double bondDa = Modification::define("Dehydro (C)", "H-2").delta.in(digest.massType);
    std::erase_if(digest.fixed, blocksCysteine);
    digest.variable.clear();
    digest.rangeDa.low = 0;
    const auto cysteinesIn = [&](const Peptide& peptide) {
        return std::ranges::count(peptide.stretch.of(protein.sequence), 'C');
    };
    std::vector<Peptide> peptides = Digester(digest).digest(protein);
    std::erase_if(peptides,
                  [&](const Peptide& peptide) { return peptide.isModified() || cysteinesIn(peptide) == 0; });
    if (peptides.size() > mostCysteinePeptides || !hasFreeCysteines(digest))
        return {};
    std::ranges::stable_sort(peptides, std::greater{}, &Peptide::massDa);

    std::vector<Disulphide> found;
    const auto add = [&](Peptide whole, const Peptide* other) {
        const auto bonds = (cysteinesIn(whole) + (other ? cysteinesIn(*other) : 0)) / 2;
        whole.massDa += (other ? other->massDa : 0) + static_cast<double>(bonds) * bondDa;
        if (bonds > 0 && wholeDa.contains(whole.massDa))
            found.push_back({whole, other ? std::optional(other->stretch) : std::nullopt,
                             whole.missedCleavages + (other ? other->missedCleavages : 0)});
    };
    for (std::size_t first = 0; first < peptides.size(); ++first) {
        add(peptides[first], nullptr);
        for (const Peptide& second : std::span(peptides).subspan(first + 1)) {
            if (!second.stretch.overlaps(peptides[first].stretch))
                add(peptides[first], &second);
        }
    }
    return found;
}

} // namespace whorl
