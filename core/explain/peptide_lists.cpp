#include "explain/peptide_lists.h"

#include "chemistry/digester.h"
#include "explain/construct.h"
#include "result/peak_roles.h"

#include <set>

namespace whorl {

std::vector<ListedPeptide> digestProtein(const SearchSettings& settings, const ProteinRecord& protein,
                                         bool wholeRange) {
    DigestSettings digest = settings.digest();
    if (wholeRange)
        digest.rangeDa = {0, maxPeptideMassDa};
    Digester digester(digest);
    const std::vector<Peptide>& peptides = digester.digest(protein.view());
    float mostDetectable = std::numeric_limits<float>::min();
    for (const Peptide& peptide : peptides)
        mostDetectable = std::max(mostDetectable, peptide.detectability);
    std::vector<ListedPeptide> listed;
    for (const Peptide& peptide : peptides)
        listed.push_back(
            {peptide, peptide.massDa + ionShiftDa(settings.ion), peptide.detectability / mostDetectable});
    return listed;
}

std::vector<ListedPeptide> unseenPeptides(const Result& result, const Hit& hit) {
    std::set<Stretch> known;
    for (const PeakRole& role : matchesOf(hit)) {
        known.insert(role.match->peptide.stretch);
        if (role.secondPass && role.secondPass->linked)
            known.insert(*role.secondPass->linked);
    }
    std::vector<ListedPeptide> all = digestProtein(result.settings, hit.protein, false);
    std::ranges::stable_sort(all, std::greater{}, &ListedPeptide::likelihood);
    const std::vector<Stretch> gaps = uncoveredStretches(hit);
    std::vector<ListedPeptide> unseen;
    for (ListedPeptide& each : all) {
        each.isCoveredByOthers =
            std::ranges::none_of(gaps, [&](Stretch gap) { return gap.overlaps(each.peptide.stretch); });
        if (known.insert(each.peptide.stretch).second)
            unseen.push_back(each);
    }
    return unseen;
}

} // namespace whorl
