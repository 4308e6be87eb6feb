#include "chemistry/digest_settings.h"

#include <algorithm>

namespace whorl {
namespace {

bool competeForSite(const Modification& a, const Modification& b) {
    return a.position == b.position && !(a.residues & b.residues).empty();
}

void addOnce(std::vector<Modification>& list, const Modification& modification) {
    if (std::ranges::find(list, modification.name, &Modification::name) == list.end())
        list.push_back(modification);
}

} // namespace

std::vector<Modification> DigestSettings::allFixed() const {
    // The reagent acts on the sample itself: its aminoethyl cysteine cannot be carbamidomethylated too.
    std::vector<Modification> all = enzyme.fixed;
    for (const Modification& wanted : fixed) {
        if (std::ranges::none_of(enzyme.fixed, [&](const auto& own) { return competeForSite(own, wanted); }))
            addOnce(all, wanted);
    }
    return all;
}

std::vector<Modification> DigestSettings::allVariable() const {
    std::vector<Modification> all;
    for (const auto* list : {&variable, &enzyme.variable}) {
        for (const Modification& modification : *list)
            addOnce(all, modification);
    }
    static const Modification pyroGlutamate = Modification::define("Gln->pyro-Glu (N-term Q)", "H-3 N-1", 28);
    if (naturalForms)
        addOnce(all, pyroGlutamate);
    return all;
}

} // namespace whorl
