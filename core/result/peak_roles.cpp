#include "result/peak_roles.h"

#include "base/numeric.h"
#include "chemistry/digester.h"
#include "chemistry/isotopes.h"

namespace whorl {

std::vector<PeakRole> assignPeakRoles(const Result& result, const Hit* selected) {
    std::vector<PeakRole> roles(result.peaks.size(), {.kind = PeakRole::Kind::NotSearched});
    for (const std::uint32_t peak : result.searched)
        roles[peak].kind = PeakRole::Kind::Unmatched;

    // Later claims win: the selected hit's over the others', except where its match is doubtful.
    const auto claim = [&](const Hit& hit, PeakRole::Kind kind, bool probable) {
        for (const Match& match : hit.matches) {
            if (match.isProbable() == probable)
                roles[match.peak] = {kind, &hit, &match, nullptr};
        }
        for (const SecondPassMatch& second :
             std::span(hit.secondPass).first(probable ? hit.secondPass.size() : 0))
            roles[second.match.peak] = {kind, &hit, &second.match, nullptr, &second};
    };
    if (selected)
        claim(*selected, PeakRole::Kind::Matched, false);
    for (const StrayPeak& stray : result.strayPeaks)
        roles[stray.peak] = {PeakRole::Kind::Contaminant, nullptr, nullptr, &stray};
    for (const Hit& hit : result.hits) {
        if (hit.component > 0 && &hit != selected)
            claim(hit, hit.isContaminant ? PeakRole::Kind::Contaminant : PeakRole::Kind::OtherComponent,
                  true);
    }
    if (selected)
        claim(*selected, PeakRole::Kind::Matched, true);
    return roles;
}

std::vector<PeakRole> matchesOf(const Hit& hit) {
    std::vector<PeakRole> roles;
    for (const Match& match : hit.matches)
        roles.push_back({PeakRole::Kind::Matched, &hit, &match});
    for (const SecondPassMatch& second : hit.secondPass)
        roles.push_back({PeakRole::Kind::Matched, &hit, &second.match, nullptr, &second});
    return roles;
}

std::vector<Peptide> predictedPeptides(const Result& result, const Hit& hit) {
    std::vector<Peptide> peptides = Digester(result.settings.digest()).digest(hit.protein.view());
    std::ranges::stable_sort(peptides, {}, &Peptide::massDa);
    return peptides;
}

std::vector<std::uint32_t> separatingPeaks(const Hit& hit, const Hit& other) {
    std::vector<std::uint32_t> peaks;
    for (const Match& match : hit.matches) {
        const Match* rival = other.matchOf(match.peak);
        // Two peptides of one mass can differ in their fragments.
        const bool rivalHasIt =
            rival &&
            (!match.isConfirmed() || rival->fragmentChance.value_or(1) < 100 * *match.fragmentChance) &&
            (rival->isProbable() || std::abs(rival->peptide.massDa - match.peptide.massDa) < 1e-3);
        if (match.isProbable() && !rivalHasIt)
            peaks.push_back(match.peak);
    }
    return peaks;
}

std::vector<std::uint32_t> unexplainedPeaks(const Result& result) {
    const std::vector<PeakRole> roles = assignPeakRoles(result, nullptr);
    std::vector<std::uint32_t> peaks;
    for (const std::uint32_t peak : result.searched) {
        if (roles[peak].kind == PeakRole::Kind::Unmatched && result.peaks[peak].flag == PeakFlag::None)
            peaks.push_back(peak);
    }
    std::ranges::stable_sort(peaks, std::greater{},
                             [&](std::uint32_t peak) { return result.peaks[peak].intensity; });
    return peaks;
}

std::vector<std::uint32_t> peaksWorthFragmenting(const Result& result) {
    std::vector<std::uint32_t> peaks = unexplainedPeaks(result);
    std::erase_if(peaks, [&](std::uint32_t index) {
        const Peak& peak = result.peaks[index];
        const Peak& below = result.peaks[nearestIndex(result.peaks, peak.mz - isotopeSpacingDa, &Peak::mz)];
        const bool isIsotope = std::abs(peak.mz - below.mz - isotopeSpacingDa) < 0.02 + 30 * ppm * peak.mz &&
                               2 * below.intensity > peak.intensity;
        return isIsotope || result.makeup.kind != SpectrumKind::Digest;
    });
    return peaks;
}

std::vector<ListedHit> listHits(const Result& result) {
    std::vector<ListedHit> listed;
    for (const Hit& hit : result.hits) {
        listed.push_back({&hit, nullptr});
        for (const Hit& homologue : hit.homologues)
            listed.push_back({&homologue, &hit});
    }
    std::ranges::stable_sort(listed, {}, [](const ListedHit& entry) { return entry.hit->expect; });
    for (std::size_t i = listed.size(); i-- > 0 && std::ssize(listed) > result.settings.top;) {
        if (listed[i].hit->component == 0)
            listed.erase(listed.begin() + static_cast<std::ptrdiff_t>(i));
    }
    listed.resize(std::min(listed.size(), static_cast<std::size_t>(result.settings.top)));
    return listed;
}

} // namespace whorl
