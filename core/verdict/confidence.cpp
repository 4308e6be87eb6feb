#include "verdict/confidence.h"

#include "base/text.h"
#include "result/peak_roles.h"
#include "verdict/fragment_findings.h"

namespace whorl {
namespace {

/// Above this, a protein that leaves the strongest peaks to something else could still be a slip of the
/// model.
constexpr double overwhelmingExpect = 1e-6;

/// In peptides. One that MS/MS confirms still needs a second, for many proteins can share it.
constexpr std::size_t confirmationWorth = 3;

bool hasIntensities(const Result& result) {
    return std::ranges::any_of(result.searched, [&](std::uint32_t peak) {
        return result.peaks[peak].intensity != result.peaks[result.searched.front()].intensity;
    });
}

} // namespace

std::vector<Doubt> doubtsAbout(const Result& result, const Hit& component, std::optional<double> qValue) {
    std::vector<Doubt> doubts;
    if (component.expect > sureExpect)
        doubts.push_back(Doubt::NearThreshold);
    if (countPeptides(component.matches) + confirmationWorth * countConfirmed(component.matches) <
            surePeptides &&
        result.scoredWith.empty())
        doubts.push_back(Doubt::FewPeptides);
    if (component.isContaminant)
        return doubts;
    const StrongestPeaks strongest = strongestPeaksOf(result);
    const bool isConfirmed = countConfirmed(component.matches) > 0;
    if (component.expect > overwhelmingExpect && !isConfirmed && 4 * strongest.explained < strongest.count)
        doubts.push_back(Doubt::StrongestUnexplained);
    if (component.expect > overwhelmingExpect && !isConfirmed &&
        std::ranges::any_of(foreignPeptidesOf(result),
                            [&](const ForeignPeptide& each) { return each.contradicted == &component; }))
        doubts.push_back(Doubt::Contradicted);
    if (result.construct && result.construct->leavesDoubt())
        doubts.push_back(Doubt::ConstructUnconfirmed);
    if (qValue.value_or(0) > result.settings.alpha)
        doubts.push_back(Doubt::PlateQValue);
    if (searchedOnlyStarter(result) && strongest.areHalfUnexplained())
        doubts.push_back(Doubt::StarterRelative);
    return doubts;
}

Confidence confidenceOf(const Result& result, const Hit& hit, const Hit* lead, std::optional<double> qValue) {
    if (lead)
        return lead->component > 0 && hit.isSignificant && separatingPeaks(*lead, hit).empty()
                   ? Confidence::Possible
                   : Confidence::None;
    if (hit.component == 0 || (result.construct && result.construct->isContradicted()))
        return Confidence::None;
    return doubtsAbout(result, hit, qValue).empty() ? Confidence::Identified : Confidence::Possible;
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

StrongestPeaks strongestPeaksOf(const Result& result) {
    constexpr std::size_t most = 10;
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
    peaks.resize(std::min(peaks.size(), most));
    // A second protein that could be chance must not vouch for the first.
    const auto isExplained = [&](std::uint32_t peak) {
        const Hit* owner = roles[peak].hit;
        return owner && (owner == result.leadingHit() || owner->expect <= sureExpect);
    };
    return {peaks.size(), static_cast<std::size_t>(std::ranges::count_if(peaks, isExplained))};
}

bool searchedOnlyStarter(const Result& result) {
    const auto isStarter = [](const std::string& name) { return lowerAscii(name) == "starter"; };
    return result.proteinsSearched > 1 && !result.databases.empty() &&
           std::ranges::all_of(result.settings.databases, isStarter);
}

} // namespace whorl
