#include "intake/fragment_joining.h"

#include "spectrum/precursors.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

/// Narrows the choice to those that fit, unless none does.
bool keepIfAny(std::vector<std::size_t>& indices, const auto& fits) {
    const bool anyFits = std::ranges::any_of(indices, fits);
    if (anyFits)
        std::erase_if(indices, std::not_fn(fits));
    return anyFits;
}

QString lastFolderOf(const std::string& path) {
    return toQt(path).section(u'/', -1);
}

} // namespace

std::size_t countHeldPrecursors(const PeakList& peaks, std::span<const FragmentSpectrum> fragments) {
    return static_cast<std::size_t>(std::ranges::count_if(
        fragments, [&](const FragmentSpectrum& each) { return holdsPrecursor(peaks, each.precursorMz); }));
}

FragmentJoiner::FragmentJoiner(std::vector<Fingerprint> fingerprints)
    : m_fingerprints(std::move(fingerprints)) {
    for (const Fingerprint& each : m_fingerprints) {
        m_byFolder[m_locations.emplace_back(*each.spectrum).folder].push_back(m_spots.size());
        m_spots.push_back(spotOf(*each.spectrum));
    }
}

/// Those in the folder that the MS/MS spectra name, else the nearest; never those of another target.
FragmentJoiner::Indices FragmentJoiner::ofSameRun(const Spectrum& precursors,
                                                  const Location& location) const {
    const QString stated = lastFolderOf(precursors.provenance.statedFolder);
    std::pair<bool, qsizetype> nearest{true, std::numeric_limits<qsizetype>::max()};
    Indices found;
    for (const auto& [folder, members] : m_byFolder) {
        const std::pair distance(stated.isEmpty() || folder.section(u'/', -1) != stated,
                                 stepsBetween(location.folder, folder));
        if (distance < nearest)
            found.clear();
        if (distance <= nearest)
            found.insert(found.end(), members.begin(), members.end());
        nearest = std::min(nearest, distance);
    }
    const auto differ = [](const auto& a, const auto& b) {
        return a != b && a != std::decay_t<decltype(a)>() && b != std::decay_t<decltype(b)>();
    };
    std::erase_if(found, [&](std::size_t i) {
        const Spectrum& other = *m_fingerprints[i].spectrum;
        return differ(precursors.acquisition.target, other.acquisition.target) ||
               (m_locations[i].file == location.file
                    ? differ(precursors.provenance.statedFolder, other.provenance.statedFolder)
                    : !stated.isEmpty() && differ(stated, lastFolderOf(other.provenance.statedFolder)));
    });
    return found;
}

FragmentJoiner::Indices FragmentJoiner::pointedTo(const Spectrum& precursors,
                                                  const Location& location) const {
    const Provenance& from = precursors.provenance;
    const std::string spot = spotOf(precursors);
    const auto isInFile = [&](std::size_t i) { return m_locations[i].file == location.file; };
    Indices found = ofSameRun(precursors, location);
    if (!from.parentId.empty() && keepIfAny(found, [&](std::size_t i) {
            const std::string& id = m_fingerprints[i].spectrum->provenance.nativeId;
            return isInFile(i) && (id == from.parentId || id == "spectrum=" + from.parentId);
        }))
        return found;
    const bool isOnlyOne = found.size() == 1;
    std::erase_if(found,
                  [&](std::size_t i) { return !spot.empty() && !m_spots[i].empty() && m_spots[i] != spot; });
    const bool sharesSpot =
        !spot.empty() && keepIfAny(found, [&](std::size_t i) { return m_spots[i] == spot; });
    const bool sharesFile = keepIfAny(found, isInFile);
    if (sharesFile && from.block > 0)
        keepIfAny(found,
                  [&](std::size_t i) { return m_fingerprints[i].spectrum->provenance.block == from.block; });
    const QString baseName = location.baseName();
    const bool sharesName =
        keepIfAny(found, [&](std::size_t i) { return m_locations[i].baseName() == baseName; });
    if (!sharesSpot && !sharesFile && !sharesName && !isOnlyOne)
        return {};
    // Of a spot that was measured twice, or of two runs in one folder, the path that starts alike.
    const auto sharedStart = [&](std::size_t i) {
        return std::ranges::mismatch(location.file, m_locations[i].file).in1 - location.file.begin();
    };
    std::ptrdiff_t longest = 0;
    for (const std::size_t i : found)
        longest = std::max(longest, sharedStart(i));
    if (sharesSpot)
        keepIfAny(found, [&](std::size_t i) { return sharedStart(i) == longest; });
    return found;
}

/// For a file that lists its spots first, and then all MS/MS spectra without a word on their spots.
FragmentJoiner::Outcome FragmentJoiner::oneByOne(const Spectrum& precursors,
                                                 const Indices& candidates) const {
    Outcome outcome;
    for (const FragmentSpectrum& each : precursors.fragments) {
        Indices holders = candidates;
        std::erase_if(holders, [&](std::size_t i) {
            return !holdsPrecursor(*m_fingerprints[i].peaks, each.precursorMz);
        });
        outcome.owners.push_back(holders.size() == 1 ? std::optional(holders.front()) : std::nullopt);
        if (holders.size() != 1)
            outcome.reason = Text::tr("The file names no spot for them, and their precursors are peaks of "
                                      "several fingerprints or of none.");
    }
    return outcome;
}

FragmentJoiner::Outcome FragmentJoiner::ownersOf(const Spectrum& precursors) const {
    const Location location(precursors);
    const std::size_t count = precursors.fragments.size();
    const std::string spot = spotOf(precursors);
    const Indices candidates = pointedTo(precursors, location);
    if (candidates.size() > 1 && precursors.spot.empty() &&
        m_locations[candidates.front()].file == location.file)
        return oneByOne(precursors, candidates);
    Indices holders = candidates;
    std::erase_if(holders, [&](std::size_t i) {
        return 2 * countHeldPrecursors(*m_fingerprints[i].peaks, precursors.fragments) < count;
    });
    if (holders.size() == 1)
        return {std::vector(count, std::optional(holders.front()))};
    Outcome apart{std::vector<std::optional<std::size_t>>(count)};
    if (holders.size() > 1)
        apart.reason = Text::tr("They fit several fingerprints.");
    else if (!candidates.empty())
        apart.reason = Text::tr("Their precursors are not peaks of the fingerprint %1.")
                           .arg(toQt(m_fingerprints[candidates.front()].spectrum->label()));
    else if (!m_fingerprints.empty())
        apart.reason = spot.empty()
                           ? Text::tr("The file names no spot for them.")
                           : Text::tr("Their run has no fingerprint of the spot %1.").arg(toQt(spot));
    return apart;
}

} // namespace whorl
