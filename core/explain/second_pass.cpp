#include "explain/second_pass.h"

#include "chemistry/disulphides.h"
#include "explain/candidate_sources.h"
#include "result/peak_roles.h"

namespace whorl {
namespace {

constexpr int furtherMissedCleavages = 2;
constexpr double leastProbability = 0.7;

/// Takes from `open` the peaks that probably are among the candidates. False if there are none.
bool takeProbable(const Explainer& explainer, std::vector<std::uint32_t>& open,
                  std::vector<SecondPassMatch>& matches) {
    const auto chanceOf = [](const Explainer::Explanation& each) {
        return (each.byChance + 0.25) / (NeighbouringOffers::tried + 1);
    };
    std::vector<Explainer::Explanation> found;
    double byChance = 0;
    double offered = 0;
    for (const std::uint32_t peak : open) {
        byChance += chanceOf(found.emplace_back(explainer.explain(peak)));
        offered += found.back().nearest ? 1 : 0;
    }
    // The share of the open peaks that truly are of this kind: the excess over chance, and a little benefit
    // of doubt.
    const double trueShare =
        std::min(0.9, (std::max(0.0, offered - byChance) + 0.5) / (toDouble(open.size()) - byChance + 2));

    std::vector<std::uint32_t> left;
    for (std::size_t i = 0; i < open.size(); ++i) {
        const CandidateMass* candidate = found[i].nearest;
        // Chance falls evenly over the window, and a true match near its middle.
        const double closeness =
            candidate ? 2 * normalDensity((found[i].massDa - candidate->peptide.massDa) / found[i].windowDa,
                                          1 / scattersPerWindow)
                      : 0;
        const double probability =
            trueShare * closeness / (trueShare * closeness + (1 - trueShare) * chanceOf(found[i]));
        if (candidate && probability >= leastProbability)
            matches.push_back({{open[i], candidate->peptide, static_cast<float>(probability)},
                               explainer.detailOf(*candidate),
                               candidate->linked});
        else
            left.push_back(open[i]);
    }
    return std::exchange(open, left).size() > left.size();
}

} // namespace

std::vector<SecondPassMatch> matchAgain(const Result& result, const Hit& hit) {
    const DigestSettings digest = result.settings.digest();
    const ProteinView protein = hit.protein.view();
    const std::vector<PeakRole> roles = assignPeakRoles(result, nullptr);
    std::vector<std::uint32_t> open = result.searched;
    std::erase_if(open, [&](std::uint32_t peak) { return roles[peak].kind != PeakRole::Kind::Unmatched; });

    std::vector<SecondPassMatch> matches;
    const auto matchAmong = [&](CandidateMasses candidates) {
        return takeProbable(Explainer(result, &hit, std::move(candidates)), open, matches);
    };
    matchAmong(missedCleavageCandidates(digest, protein, furtherMissedCleavages));
    // The few that are fully cut show whether bonds are intact. Without them, the many others are chance.
    if (hasFreeCysteines(digest) && matchAmong(disulphideCandidates(digest, protein, true)))
        matchAmong(disulphideCandidates(digest, protein, false));

    const std::vector<Peptide> predicted = unmodifiedPeptides(digest, protein);
    if (result.settings.isSemiSpecific) {
        CandidateMasses halves = semiSpecificCandidates(digest, protein, predicted);
        const std::uint32_t name = halves.nameDetail(translate("Core", "Semi-specific"));
        for (CandidateMass& half : halves.masses)
            half.detail = name;
        matchAmong(std::move(halves));
    }
    std::vector<Peptide> seen;
    for (const Match& match : hit.matches) {
        if (match.isProbable() && match.peptide.modifications == 0)
            seen.push_back(match.peptide);
    }
    matchAmong(artefactCandidates(digest, protein, [&](const Artefact& artefact) {
        return artefact.matched == Artefact::Matched::Never
                   ? std::span<const Peptide>()
                   : std::span<const Peptide>(artefact.matched == Artefact::Matched::Alone ? predicted
                                                                                           : seen);
    }));
    std::ranges::sort(matches, {}, [](const SecondPassMatch& each) { return each.match.peak; });
    return matches;
}

} // namespace whorl
