#include "verdict/confidence.h"

#include "base/numeric.h"
#include "base/text.h"
#include "base/version.h"
#include "result/peak_roles.h"
#include "verdict/decision.h"
#include "verdict/fragment_findings.h"

#include <chrono>

namespace whorl {
namespace {

bool hasIntensities(const Result& result) {
    return std::ranges::any_of(result.searched, [&](std::uint32_t peak) {
        return result.peaks[peak].intensity != result.peaks[result.searched.front()].intensity;
    });
}

StrongestPeaks strongestPeaksOf(const Result& result, const VerdictRules& rules) {
    if (!hasIntensities(result))
        return {};
    const std::vector<PeakRole> roles = assignPeakRoles(result, nullptr);
    std::vector<std::uint32_t> peaks = result.searched;
    std::erase_if(peaks, [&](std::uint32_t peak) {
        return roles[peak].kind == PeakRole::Kind::Contaminant ||
               (!roles[peak].match && result.peaks[peak].flag != PeakFlag::None);
    });
    std::ranges::stable_sort(peaks, std::greater{},
                             [&](std::uint32_t peak) { return result.peaks[peak].intensity; });
    peaks.resize(std::min(peaks.size(), rules.strongestPeaks));
    // A second protein that could be chance must not vouch for the first.
    const auto isExplained = [&](std::uint32_t peak) {
        const Hit* owner = roles[peak].hit;
        return owner && (owner == result.leadingHit() || owner->expect <= rules.sureExpect);
    };
    return {peaks.size(), static_cast<std::size_t>(std::ranges::count_if(peaks, isExplained))};
}

std::vector<Doubt> findDoubts(const Result& result, const Hit& component, const VerdictRules& rules) {
    std::vector<Doubt> doubts;
    const std::size_t confirmed = countConfirmed(component.matches);
    if (component.expect > rules.sureExpect)
        doubts.push_back(Doubt::NearThreshold);
    if (countPeptides(component.matches) + rules.confirmationWorth * confirmed < rules.surePeptides &&
        result.scoredWith.empty())
        doubts.push_back(Doubt::FewPeptides);
    if (component.isContaminant)
        return doubts;

    const StrongestPeaks strongest = result.verdict.strongest;
    if (component.expect > rules.overwhelmingExpect && confirmed == 0) {
        if (toDouble(strongest.explained) < rules.leastExplainedShare * toDouble(strongest.count))
            doubts.push_back(Doubt::StrongestUnexplained);
        if (std::ranges::count(foreignPeptidesOf(result, rules.sureExpect), &component,
                               &ForeignPeptide::contradicted) > 0)
            doubts.push_back(Doubt::Contradicted);
    }
    if (result.construct &&
        (result.construct->leavesDoubt() || std::ranges::any_of(component.findings, &ProteinFinding::isEnd)))
        doubts.push_back(Doubt::ConstructUnconfirmed);
    if (searchedOnlyStarter(result) && strongest.areHalfUnexplained())
        doubts.push_back(Doubt::StarterRelative);
    if (result.bone && result.bone->lacksMarkers)
        doubts.push_back(Doubt::FewMarkers);
    if (result.bone && !result.bone->secondAnimal.empty())
        doubts.push_back(Doubt::TwoAnimals);
    return doubts;
}

void judgeComponent(const Result& result, const VerdictRules& rules, Hit& component) {
    component.doubts = findDoubts(result, component, rules);
    if (!result.construct || !result.construct->isContradicted())
        component.confidence = component.doubts.empty() ? Confidence::Identified : Confidence::Possible;
    for (Hit& homologue : component.homologues) {
        if (homologue.isSignificant && separatingPeaks(component, homologue).empty())
            homologue.confidence = Confidence::Possible;
    }
}

/// A few peaks of the enzyme are in almost every spectrum, and no finding.
std::optional<std::uint32_t> findNotableContaminant(const Result& result) {
    const auto found = std::ranges::find_if(result.hits, [&](const Hit& hit) {
        return hit.component > 0 &&
               (isKeratin(hit.protein) || 2 * hit.matches.size() >= result.searched.size());
    });
    return found == result.hits.end()
               ? std::nullopt
               : std::optional(static_cast<std::uint32_t>(found - result.hits.begin()));
}

bool failsOnItsPlate(const Result& result, std::optional<double> qValue) {
    return qValue.value_or(0) > result.settings.alpha;
}

} // namespace

VerdictRules& currentVerdictRules() {
    static VerdictRules rules;
    return rules;
}

void decideVerdict(Result& result, const VerdictRules& rules) {
    using enum Verdict::Kind;
    Verdict& verdict = result.verdict;
    verdict = {.strongest = strongestPeaksOf(result, rules),
               .decidedBy = std::string(programVersion()),
               .decidedAt = std::chrono::system_clock::to_time_t(std::chrono::system_clock::now())};
    for (Hit& hit : result.hits) {
        hit.confidence = Confidence::None;
        for (Hit& homologue : hit.homologues)
            homologue.confidence = Confidence::None;
        if (hit.component > 0)
            judgeComponent(result, rules, hit);
    }
    if (const std::vector<const Hit*> named = namedHits(result); !named.empty()) {
        const auto sure = std::ranges::count(named, Confidence::Identified, &Hit::confidence);
        verdict.kind = sure == 0 ? Possible : sure == 1 ? Identified : Mixture;
        if (sure > 0)
            result.makeup = {.polymer = result.makeup.polymer};
    } else if (!result.hasEnoughToSearch()) {
        verdict.kind = result.makeup.kind == SpectrumKind::Intact ? NoMatch : TooFewPeaks;
    } else if (!result.construct) {
        verdict.contaminant = findNotableContaminant(result);
        verdict.kind = verdict.contaminant ? ContaminantOnly : NoMatch;
    }
}

std::vector<Doubt> doubtsAbout(const Result& result, const Hit& component, std::optional<double> qValue) {
    std::vector<Doubt> doubts = component.doubts;
    if (component.component > 0 && !component.isContaminant && failsOnItsPlate(result, qValue))
        doubts.insert(std::ranges::lower_bound(doubts, Doubt::PlateQValue), Doubt::PlateQValue);
    return doubts;
}

Confidence confidenceOf(const Result& result, const Hit& hit, std::optional<double> qValue) {
    return doubtsAbout(result, hit, qValue).empty() ? hit.confidence
                                                    : std::min(hit.confidence, Confidence::Possible);
}

Verdict::Kind verdictKindOf(const Result& result, std::optional<double> qValue) {
    return failsOnItsPlate(result, qValue) ? std::max(result.verdict.kind, Verdict::Kind::Possible)
                                           : result.verdict.kind;
}

std::optional<double> explainedIntensity(const Result& result, const Hit& hit) {
    const auto intensityOf = [&](std::uint32_t peak) { return std::max(0.0, result.peaks[peak].intensity); };
    double total = 0;
    for (const std::uint32_t peak : result.searched)
        total += intensityOf(peak);
    if (!hasIntensities(result) || total <= 0)
        return std::nullopt;
    double explained = 0;
    for (const Match& match : hit.matches)
        explained += match.isProbable() ? intensityOf(match.peak) : 0;
    for (const SecondPassMatch& second : hit.secondPass)
        explained += intensityOf(second.match.peak);
    return explained / total;
}

bool searchedOnlyStarter(const Result& result) {
    const auto isStarter = [](const std::string& name) { return lowerAscii(name) == "starter"; };
    return result.proteinsSearched > 1 && !result.databases.empty() &&
           std::ranges::all_of(result.settings.databases, isStarter);
}

} // namespace whorl
