#include "verdict/fragment_findings.h"

#include <ranges>

namespace whorl {
namespace {

bool holdsPeptide(const Hit& hit, const PeptideHit& peptide) {
    const auto fold = [](char residue) { return residue == 'I' ? 'L' : residue; };
    return !std::ranges::search(hit.protein.sequence, peptide.sequence(), {}, fold, fold).empty();
}

bool isMatchedPeptide(const Hit& hit, const Match& match, const PeptideHit& peptide) {
    return peptide.peptide.modifications == match.peptide.modifications &&
           peptide.peptide.collagenForm == match.peptide.collagenForm &&
           isSamePeptide(peptide.sequence(), match.peptide.stretch.of(hit.protein.sequence));
}

/// A peptide is listed under the protein that the verdict names, where that has it.
void listPeptideOf(const Hit& component, const Match& match, const SearchedFragments& searched, double alpha,
                   FragmentScorer::Scratch& scratch, std::vector<PeptideHit>& hits) {
    auto listed = std::ranges::find_if(
        hits, [&](const PeptideHit& each) { return isMatchedPeptide(component, match, each); });
    if (listed == hits.end()) {
        PeptideHit judged = searched.judge(component.protein.view(), match.peptide, alpha, scratch);
        const auto place = std::ranges::upper_bound(hits, judged.expect, {}, &PeptideHit::expect);
        listed = hits.insert(place, std::move(judged));
    }
    listed->protein = component.protein;
    listed->peptide = match.peptide;
    listed->isContaminant = component.isContaminant;
}

} // namespace

FragmentSettings fragmentSettingsOf(const SearchSettings& settings) {
    constexpr int mostPeptides = 5;
    return {
        [scoring = settings.scoring](double mz) { return scoring.tolerance.ppmAt(mz) + scoring.driftPpm; },
        settings.alpha, static_cast<std::size_t>(std::min(settings.top, mostPeptides))};
}

void addFragments(Result& result, std::span<const SearchedFragments> searched, const SearchSpace& space) {
    if (searched.empty())
        return;
    FragmentScorer::Scratch scratch(space.digest());
    result.fragments.clear();
    for (const SearchedFragments& each : searched) {
        FragmentResult& spectrum = result.fragments.emplace_back(each.result);
        // The best protein comes last, and so has the peptides that it shares.
        for (const Hit& hit : std::views::reverse(result.hits)) {
            const Match* match =
                spectrum.peak && !spectrum.hits.empty() ? hit.matchOf(*spectrum.peak) : nullptr;
            if (match && (hit.component > 0 || &hit == result.leadingHit()))
                listPeptideOf(hit, *match, each, result.settings.alpha, scratch, spectrum.hits);
        }
    }
}

const PeptideHit* peptideOf(const Hit& hit, const FragmentResult& spectrum) {
    const Match* match = spectrum.peak ? hit.matchOf(*spectrum.peak) : nullptr;
    const auto listed = std::ranges::find_if(
        spectrum.hits, [&](const PeptideHit& each) { return match && isMatchedPeptide(hit, *match, each); });
    return listed == spectrum.hits.end() ? nullptr : &*listed;
}

std::vector<ForeignPeptide> foreignPeptidesOf(const Result& result, double largestExpect) {
    std::vector<ForeignPeptide> foreign;
    for (const FragmentResult& spectrum : result.fragments) {
        const PeptideHit* peptide = spectrum.identified();
        // A spot has several spectra, and each gives chance a try.
        if (!peptide || peptide->expect > largestExpect ||
            std::ranges::any_of(result.hits, [&](const Hit& hit) {
                return hit.component > 0 && holdsPeptide(hit, *peptide);
            }))
            continue;
        ForeignPeptide found{&spectrum, peptide};
        bool isConfirmedAnyway = false;
        for (const Hit* hit : result.identified()) {
            const Match* match = spectrum.peak ? hit->matchOf(*spectrum.peak) : nullptr;
            isConfirmedAnyway |= match && match->isConfirmed();
            found.contradicted =
                !found.contradicted && match && match->isProbable() ? hit : found.contradicted;
        }
        if (!isConfirmedAnyway && (found.contradicted || !peptide->isContaminant))
            foreign.push_back(found);
    }
    std::ranges::stable_sort(foreign, {}, [](const ForeignPeptide& each) { return each.peptide->expect; });
    return foreign;
}

bool restsOnFragmentsAlone(const Result& result, const Hit& hit) {
    const auto wasFragmented = [&](std::uint32_t peak) { return result.fragmentsOf(peak) != nullptr; };
    return countConfirmed(hit.matches) > 0 && !std::ranges::all_of(result.searched, wasFragmented) &&
           std::ranges::all_of(hit.matches, [&](const Match& match) {
               return !match.isProbable() || wasFragmented(match.peak);
           });
}

} // namespace whorl
