#include "workspace/validation.h"

#include "base/text.h"
#include "chemistry/collagen_markers.h"

#include <algorithm>
#include <cmath>

namespace whorl {
namespace {

bool areUsable(const SearchSettings& settings) {
    try {
        settings.validate();
        return true;
    } catch (const Error&) {
        return false;
    }
}

bool isPlausibleMz(double mz) {
    return mz >= 0 && mz <= 2e7;
}

bool isSound(const PeakList& peaks) {
    return std::ranges::is_sorted(peaks, {}, &Peak::mz) &&
           std::ranges::all_of(peaks, isPlausibleMz, &Peak::mz);
}

bool isSound(const Profile& points) {
    return points.mz.size() == points.intensity.size() && std::ranges::all_of(points.mz, isPlausibleMz) &&
           std::ranges::is_sorted(points.mz) &&
           std::ranges::all_of(points.intensity, [](double intensity) { return std::isfinite(intensity); });
}

bool liesWithin(Stretch stretch, const ProteinRecord& protein) {
    return stretch.begin < stretch.end && stretch.end <= protein.sequence.size();
}

bool isSound(const ProteinRecord& protein) {
    return !protein.sequence.empty() && std::ranges::all_of(protein.sequence, [](char residue) {
        return isUpper(residue) || residue == '*';
    }) && std::ranges::all_of(protein.removed, [&](Stretch stretch) {
        return stretch.begin <= stretch.end && stretch.end <= protein.sequence.size();
    });
}

bool isSound(const Placement& placement, const Result& result) {
    int deepest = 0;
    for (const TaxonSupport& taxon : placement.tree) {
        if (taxon.depth < 0 || taxon.depth > std::exchange(deepest, taxon.depth + 1) ||
            std::ranges::any_of(taxon.deciding,
                                [&](const DecidingPeak& each) { return each.peak >= result.peaks.size(); }))
            return false;
    }
    return std::max({placement.supported, placement.best, placement.rival.value_or(0)}) <
           placement.tree.size();
}

bool isSound(const Hit& hit, const Result& result) {
    const auto isPossible = [&](const Match& match) {
        return match.peak < result.peaks.size() && liesWithin(match.peptide.stretch, hit.protein);
    };
    return isSound(hit.protein) && (!hit.placement || isSound(*hit.placement, result)) &&
           std::ranges::all_of(hit.findings,
                               [&](const ProteinFinding& finding) {
                                   return liesWithin(finding.stretch, hit.protein) &&
                                          std::ranges::all_of(finding.pairs, [&](const LabelPair& pair) {
                                              return liesWithin(pair.stretch, hit.protein);
                                          });
                               }) &&
           hit.round < result.rounds.size() && hit.component >= 0 && hit.component <= maxComponents &&
           std::ranges::is_sorted(hit.matches, {}, &Match::peak) &&
           std::ranges::all_of(hit.matches, isPossible) &&
           std::ranges::all_of(
               hit.secondPass,
               [&](const SecondPassMatch& second) {
                   return isPossible(second.match) &&
                          (!second.linked || liesWithin(*second.linked, hit.protein));
               }) &&
           std::ranges::all_of(
               hit.homologues,
               [&](const Hit& homologue) {
                   return homologue.homologues.empty() && isSound(homologue, result);
               });
}

bool isSound(const FragmentResult& spectrum, const Result& result) {
    const auto isPossible = [](const PeptideHit& hit) {
        const Stretch stretch = hit.peptide.stretch;
        return isSound(hit.protein) && liesWithin(stretch, hit.protein) && stretch.length() < UINT8_MAX &&
               hit.fit.scatterDa > 0 && std::ranges::all_of(hit.sites, [&](const ModifiedSite& site) {
                   return site.offset < stretch.length();
               });
    };
    return isSound(spectrum.peaks) && isPlausibleMz(spectrum.precursorMz) &&
           (!spectrum.peak || *spectrum.peak < result.peaks.size()) &&
           std::ranges::all_of(spectrum.hits, isPossible);
}

bool isSound(const ConstructFindings& findings, const Result& result) {
    const auto isPlaced = [&](const ConstructSite& site) {
        return site.stretch.begin <= site.stretch.end &&
               site.stretch.end <= result.hits.front().protein.sequence.size();
    };
    const auto isPeak = [&](const StrongStranger& stranger) {
        return stranger.peak < result.peaks.size() &&
               (!stranger.substitution || !stranger.substitution->positions.empty());
    };
    return result.hits.size() == 1 && std::ranges::all_of(findings.sites, isPlaced) &&
           std::ranges::all_of(findings.strangers, isPeak);
}

bool isSound(const BoneFindings& bone, const Result& result) {
    return bone.expectedMz.size() == collagenMarkers.size() &&
           std::ranges::all_of(bone.markers, [&](const SeenMarker& seen) {
               return seen.marker < collagenMarkers.size() && seen.peak < result.peaks.size();
           });
}

bool isSound(const Construct& construct) {
    return isSound(construct.protein) && (!construct.reference || isSound(*construct.reference)) &&
           std::ranges::all_of(construct.mustCover,
                               [&](Stretch stretch) { return liesWithin(stretch, construct.protein); });
}

bool isSound(const Result& result) {
    const auto isPeak = [&](std::uint32_t peak) { return peak < result.peaks.size(); };
    return areUsable(result.settings) && isSound(result.peaks) && std::ranges::is_sorted(result.searched) &&
           std::ranges::all_of(result.searched, isPeak) &&
           (result.question != QuestionKind::Construct || !result.hasEnoughToSearch() ||
            result.hits.size() == 1) &&
           (!result.construct || isSound(*result.construct, result)) &&
           (!result.bone || isSound(*result.bone, result)) &&
           (result.verdict.kind == Verdict::Kind::ContaminantOnly) ==
               result.verdict.contaminant.has_value() &&
           (!result.verdict.contaminant || *result.verdict.contaminant < result.hits.size()) &&
           std::ranges::all_of(result.fragments,
                               [&](const FragmentResult& each) { return isSound(each, result); }) &&
           std::ranges::all_of(result.strayPeaks, isPeak, &StrayPeak::peak) &&
           std::ranges::all_of(result.hits, [&](const Hit& hit) { return isSound(hit, result); }) &&
           std::ranges::all_of(result.rounds, [](const Round& round) { return round.null.tailDecay > 0; });
}

bool isSound(const Sample& sample) {
    const PickingSettings& picking = sample.processing.picking;
    const auto isSoundFragments = [](const FragmentSpectrum& each) {
        return isSound(each.points) && isPlausibleMz(each.precursorMz);
    };
    return sample.id > 0 && isSound(sample.spectrum->points) &&
           std::ranges::all_of(sample.spectrum->fragments, isSoundFragments) &&
           (!sample.spectrum->isPrecursorsOnly || !sample.spectrum->fragments.empty()) &&
           isSound(sample.spectrum->vendorPeaks.value_or(PeakList{})) && isSound(sample.processed->peaks) &&
           picking.smoothing >= 0 && picking.smoothing <= 10 && (!sample.result || isSound(*sample.result)) &&
           (!sample.construct || isSound(*sample.construct));
}

} // namespace

bool isConsistent(const Workspace& workspace) {
    return areUsable(workspace.settings) &&
           std::ranges::all_of(workspace.samples, [](const Sample& sample) { return isSound(sample); }) &&
           std::ranges::adjacent_find(workspace.samples, std::greater_equal{}, &Sample::id) ==
               workspace.samples.end();
}

} // namespace whorl
