#include "chemistry/digest_settings.h"

#include "base/text.h"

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

std::string keyOf(const Modification& modification) {
    return modification.name + modification.change + ' ' + std::to_string(modification.unimodRecord);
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

std::string DigestSettings::key() const {
    // Raise this whenever the digester comes to give other peptides for the same settings.
    constexpr int digesterVersion = 2;
    std::string text = std::to_string(digesterVersion) + ' ' + enzyme.ruleText;
    for (const double number : {static_cast<double>(missedCleavages), static_cast<double>(massType),
                                rangeDa.low, rangeDa.high, deuteration, naturalForms ? 1.0 : 0.0})
        text += ' ' + formatShortest(number);
    text += isCollagen ? " collagen" : "";
    for (const Modification& modification : allFixed())
        text += "\nfixed " + keyOf(modification);
    for (const Modification& modification : allVariable())
        text += "\nvariable " + keyOf(modification);
    return text;
}

} // namespace whorl
