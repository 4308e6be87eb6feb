#include "formats/spectra/fragment_groups.h"

#include "formats/reading/stated_place.h"
#include "system/qt_text.h"

#include <map>

namespace whorl {
namespace {

/// The file within the source. Bruker and DTA keep each spectrum by itself, so for them it is the folder.
std::string containerOf(const FragmentSpectrum& fragments) {
    const std::string& member = fragments.provenance.member;
    if (const std::optional<SpotFolder> folder =
            fragments.format == "Bruker flex" ? findSpotFolder(toQt(member)) : std::nullopt)
        return folder->above.toStdString();
    return fragments.format == "Bruker flex" ? std::string()
           : fragments.format == "DTA"       ? member.substr(0, member.rfind('/') + 1)
                                             : member;
}

} // namespace

std::vector<Spectrum> groupBySpot(std::vector<FragmentSpectrum> fragments) {
    std::vector<std::vector<FragmentSpectrum>> groups;
    std::map<std::vector<std::string>, std::size_t> indices;
    for (FragmentSpectrum& each : fragments) {
        const std::optional<Well> well = each.format.starts_with("mz") ? findWell(each.id) : std::nullopt;
        each.spot = each.spot.empty() && well ? well->name() : each.spot;
        const Provenance& from = each.provenance;
        const std::size_t index = indices
                                      .try_emplace({each.source, containerOf(each), each.spot,
                                                    each.acquisition.target, from.statedFolder, from.parentId,
                                                    each.spot.empty() ? std::to_string(from.block) : ""},
                                                   groups.size())
                                      .first->second;
        groups.resize(indices.size());
        groups[index].push_back(std::move(each));
    }
    std::vector<Spectrum> spectra;
    for (std::vector<FragmentSpectrum>& group : groups)
        spectra.push_back(precursorsOf(std::move(group)));
    return spectra;
}

Spectrum precursorsOf(std::vector<FragmentSpectrum> fragments) {
    const FragmentSpectrum& first = fragments.front();
    Spectrum group{.source = first.source,
                   .id = first.spot,
                   .spot = first.spot,
                   .format = first.format,
                   .isPrecursorsOnly = true,
                   .acquisition = first.acquisition,
                   .provenance = first.provenance};
    const bool hasIntensities = std::ranges::all_of(
        fragments, [](const FragmentSpectrum& each) { return each.precursorIntensity > 0; });
    Profile precursors;
    for (const FragmentSpectrum& each : fragments)
        precursors.append(each.precursorMz, hasIntensities ? each.precursorIntensity : 1);
    precursors = sortedByMz(std::move(precursors));
    // One peak can have been fragmented twice.
    for (std::size_t i = 0; i < precursors.size(); ++i) {
        if (i == 0 || precursors.mz[i] - group.points.mz.back() > 0.2)
            group.points.append(precursors.mz[i], precursors.intensity[i]);
    }
    group.fragments = std::move(fragments);
    return group;
}

std::optional<FragmentSpectrum> asFragmentsOf(double precursorMz, const Spectrum& list) {
    constexpr double lowestFingerprintMz = 500;
    // A profile is recorded somewhat beyond its precursor.
    const double highestMz = list.kind == PointKind::Profile ? 1.3 * precursorMz : precursorMz + 30;
    if (list.points.empty() || list.points.mz.front() > lowestFingerprintMz ||
        list.points.mz.back() > highestMz)
        return std::nullopt;
    return FragmentSpectrum{list.source,    list.id, list.spot,   list.format, list.calibration,
                            precursorMz,    0,       list.points, list.kind,   list.acquisition,
                            list.provenance};
}

} // namespace whorl
