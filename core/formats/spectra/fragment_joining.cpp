#include "formats/spectra/fragment_joining.h"

#include "base/numeric.h"
#include "system/qt_text.h"
#include "target/well.h"

#include <QFileInfo>

#include <map>
#include <ranges>

namespace whorl {
namespace {

std::size_t sharedStart(const std::string& a, const std::string& b) {
    return static_cast<std::size_t>(std::ranges::mismatch(a, b).in1 - a.begin());
}

bool holdsPrecursors(const Spectrum& fingerprint, const Spectrum& precursors) {
    constexpr double reachDa = 0.6;
    const std::vector<double>& mz = fingerprint.points.mz;
    const auto isListed = [&](double precursorMz) {
        return !mz.empty() && std::abs(mz[nearestIndex(mz, precursorMz)] - precursorMz) < reachDa;
    };
    return fingerprint.kind == PointKind::Profile ||
           2 * std::ranges::count_if(precursors.points.mz, isListed) >= std::ssize(precursors.points.mz);
}

std::string placeOf(const Spectrum& spectrum) {
    return spectrum.isPrecursorsOnly ? spectrum.fragments.front().label() : spectrum.label();
}

} // namespace

std::vector<Spectrum> groupBySpot(std::vector<FragmentSpectrum> fragments) {
    std::vector<Spectrum> groups;
    std::map<std::tuple<std::string, std::string, std::string>, std::size_t> indices;
    for (FragmentSpectrum& each : fragments) {
        // A Bruker folder can hold several targets, each with its own A1.
        const std::size_t spotAt = each.format == "Bruker flex" && !each.spot.empty()
                                       ? each.id.find('_' + each.spot + '/')
                                       : std::string::npos;
        const auto [entry, isNew] = indices.try_emplace(
            {each.source, each.spot, spotAt == std::string::npos ? "" : each.id.substr(0, spotAt)},
            groups.size());
        if (isNew)
            groups.push_back({.source = each.source,
                              .id = each.spot,
                              .spot = each.spot,
                              .format = each.format,
                              .isPrecursorsOnly = true});
        groups[entry->second].fragments.push_back(std::move(each));
    }
    for (Spectrum& group : groups) {
        const bool hasIntensities = std::ranges::all_of(
            group.fragments, [](const FragmentSpectrum& each) { return each.precursorIntensity > 0; });
        Profile precursors;
        for (const FragmentSpectrum& each : group.fragments)
            precursors.append(each.precursorMz, hasIntensities ? each.precursorIntensity : 1);
        precursors = sortedByMz(std::move(precursors));
        // One peak can have been fragmented twice.
        for (std::size_t i = 0; i < precursors.size(); ++i) {
            if (i == 0 || precursors.mz[i] - group.points.mz.back() > 0.2)
                group.points.append(precursors.mz[i], precursors.intensity[i]);
        }
    }
    return groups;
}

std::optional<std::size_t> findFingerprint(const Spectrum& precursors,
                                           std::span<const Spectrum* const> spectra) {
    const std::optional<Well> well = wellOf(precursors);
    const QString baseName = QFileInfo(toQt(precursors.source)).completeBaseName();
    std::vector<std::size_t> all;
    // The nearer two lie in a tree of folders, the likelier they are of one target.
    std::multimap<std::size_t, std::size_t, std::greater<>> named;
    for (std::size_t i = 0; i < spectra.size(); ++i) {
        const Spectrum& spectrum = *spectra[i];
        if (spectrum.isPrecursorsOnly)
            continue;
        const std::optional<Well> own = wellOf(spectrum);
        const bool hasSpots = !precursors.spot.empty() && !spectrum.spot.empty();
        if ((well && own && well != own) || (hasSpots && !well && precursors.spot != spectrum.spot))
            continue;
        all.push_back(i);
        if (hasSpots || (well && own) || QFileInfo(toQt(spectrum.source)).completeBaseName() == baseName)
            named.emplace(sharedStart(placeOf(precursors), placeOf(spectrum)), i);
    }
    if (!named.empty())
        return named.count(named.begin()->first) == 1 ? std::optional(named.begin()->second) : std::nullopt;
    return all.size() == 1 && holdsPrecursors(*spectra[all.front()], precursors) ? std::optional(all.front())
                                                                                 : std::nullopt;
}

std::optional<FragmentSpectrum> asFragmentsOf(double precursorMz, const Spectrum& list) {
    constexpr double lowestFingerprintMz = 500;
    // A profile is recorded somewhat beyond its precursor.
    const double highestMz = list.kind == PointKind::Profile ? 1.3 * precursorMz : precursorMz + 30;
    if (list.points.empty() || list.points.mz.front() > lowestFingerprintMz ||
        list.points.mz.back() > highestMz)
        return std::nullopt;
    return FragmentSpectrum{list.source, list.id, list.spot,   list.format, list.calibration,
                            precursorMz, 0,       list.points, list.kind};
}

QString describeJoining(const Spectrum& precursors, const Spectrum& fingerprint) {
    return Text::tr("%1: Its MS/MS spectra (%2) go with the fingerprint %3.")
        .arg(toQt(precursors.label()), QString::number(precursors.fragments.size()),
             toQt(fingerprint.label()));
}

std::vector<std::size_t> joinFragments(std::span<Spectrum* const> spectra, QStringList& notes) {
    std::vector<const Spectrum*> fingerprints;
    std::vector<Spectrum*> changeable;
    for (Spectrum* spectrum : spectra) {
        if (!spectrum->isPrecursorsOnly)
            fingerprints.push_back(changeable.emplace_back(spectrum));
    }
    std::vector<std::size_t> emptied;
    for (std::size_t i = 0; i < spectra.size(); ++i) {
        const std::optional<std::size_t> found =
            spectra[i]->isPrecursorsOnly ? findFingerprint(*spectra[i], fingerprints) : std::nullopt;
        if (!found)
            continue;
        Spectrum& fingerprint = *changeable[*found];
        if (fingerprint.source != spectra[i]->source)
            notes.append(describeJoining(*spectra[i], fingerprint));
        std::ranges::move(spectra[i]->fragments, std::back_inserter(fingerprint.fragments));
        emptied.push_back(i);
    }
    return emptied;
}

void joinFragments(std::vector<Spectrum>& spectra, QStringList& notes) {
    std::vector<Spectrum*> all;
    for (Spectrum& spectrum : spectra)
        all.push_back(&spectrum);
    const std::vector<std::size_t> emptied = joinFragments(all, notes);
    for (const std::size_t index : std::views::reverse(emptied))
        spectra.erase(spectra.begin() + static_cast<std::ptrdiff_t>(index));
}

} // namespace whorl
