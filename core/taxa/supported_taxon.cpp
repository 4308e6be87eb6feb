#include "taxa/supported_taxon.h"

#include "base/numeric.h"
#include "taxa/divergence.h"
#include "taxa/relatives_tree.h"

namespace whorl {

std::size_t knownResiduesOf(std::string_view sequence) {
    return sequence.size() - static_cast<std::size_t>(std::ranges::count(sequence, 'X'));
}

void placeInTree(const Result& result, Hit& hit, std::span<const ProteinId> relatives,
                 const SearchSpace& space) {
    if (!space.taxonomy() || relatives.empty() || hit.matches.empty())
        return;
    PeakOdds odds(result, hit, space);
    const double fewestResidues =
        leastCompleteness * toDouble(knownResiduesOf(space.view(relatives.front()).sequence));
    std::vector<Relative> whole;
    for (const ProteinId protein : relatives) {
        if (toDouble(knownResiduesOf(space.view(protein).sequence)) >= fewestResidues)
            whole.push_back({organismOf(protein, space), {odds.gainsOf(space.view(protein))}, protein});
    }
    const Divergence divergence(result, hit);
    RelativesTree tree(
        whole, odds, space, [&](double substitutions) { return divergence.logLikelihood(substitutions); },
        space.hints().possible, cautionForProteins);
    hit.placement = tree.placement();
    hit.missingProbability = tree.missingProbability();
}

} // namespace whorl
