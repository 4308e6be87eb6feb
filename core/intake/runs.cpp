#include "intake/runs.h"

#include "intake/location.h"
#include "system/qt_text.h"

#include <map>
#include <set>

namespace whorl {
namespace {

struct Placed {
    const Spectrum* spectrum = nullptr;
    Location location;
    std::string spot;
    /// The folder or file that holds its run.
    QString home;
    /// What tells it from the other runs there.
    QString part;

    [[nodiscard]] QString target() const { return toQt(spectrum->acquisition.target); }
    [[nodiscard]] QString key() const { return home + u'\n' + target() + u'\n' + part; }
};

using PlacedGroup = std::vector<Placed*>;

std::map<QString, PlacedGroup> groupsOf(std::span<Placed> all, const auto& keyOf) {
    std::map<QString, PlacedGroup> groups;
    for (Placed& each : all)
        groups[std::invoke(keyOf, each)].push_back(&each);
    return groups;
}

bool anySpotRecurs(const PlacedGroup& group) {
    std::set<std::string> seen;
    return std::ranges::any_of(group, [&](const Placed* each) {
        return !each->spot.empty() && !each->spectrum->isPrecursorsOnly && !seen.insert(each->spot).second;
    });
}

/// A file with fingerprints of several spots is a run by itself. Any other belongs to its folder.
void findHomes(std::span<Placed> all) {
    for (const auto& [file, group] : groupsOf(all, [](const Placed& each) { return each.location.file; })) {
        std::set<std::pair<std::string, std::string>> spots;
        for (const Placed* each : group) {
            if (!each->spot.empty() && !each->spectrum->isPrecursorsOnly)
                spots.emplace(each->spectrum->provenance.statedFolder, each->spot);
        }
        for (Placed* each : group) {
            const QString stated = toQt(each->spectrum->provenance.statedFolder);
            each->home = spots.size() < 2   ? each->location.folder
                         : stated.isEmpty() ? file
                                            : file + u'/' + stated;
        }
    }
}

/// Instruments and people make a folder for each sample. Such folders side by side are one run, unless they
/// share a spot.
void poolLoneSpots(std::span<Placed> all) {
    std::map<QString, PlacedGroup> pools;
    for (const auto& [key, group] : groupsOf(all, &Placed::key)) {
        const Placed& first = *group.front();
        const bool isLone = std::ranges::all_of(group, [&](const Placed* each) {
            return each->spot == first.spot && (!first.spot.empty() || each->spectrum->isPrecursorsOnly ||
                                                each->location.file == first.location.file);
        });
        const bool isBruker =
            first.location.isInSpotFolder || !first.spectrum->provenance.statedFolder.empty();
        const std::string day = first.spectrum->acquisition.day();
        if ((isLone && (first.spot.empty() || isBruker)) || (!first.target().isEmpty() && !day.empty()))
            std::ranges::copy(
                group, std::back_inserter(pools[first.home.section(u'/', 0, -2) + u'\n' + first.target() +
                                                u'\n' + (isBruker ? toQt(day) : QString())]));
    }
    for (const auto& [key, pool] : pools) {
        std::map<std::string, QString> homeOfSpot;
        const bool sharesSpot = std::ranges::any_of(pool, [&](const Placed* each) {
            return !each->spot.empty() &&
                   homeOfSpot.try_emplace(each->spot, each->home).first->second != each->home;
        });
        const QString firstHome = pool.front()->home;
        if (sharesSpot ||
            std::ranges::all_of(pool, [&](const Placed* each) { return each->home == firstHome; }))
            continue;
        for (Placed* each : pool)
            each->home = each->home.section(u'/', 0, -2);
    }
}

/// Only if that leaves several spots to a part: else the names are those of samples, not of runs.
void splitWhereSpotsRecur(std::span<Placed> all, const auto& partOf) {
    for (const auto& [key, group] : groupsOf(all, &Placed::key)) {
        std::set<QString> parts;
        for (const Placed* each : group)
            parts.insert(partOf(*each));
        if (parts.size() < 2 || 2 * parts.size() > group.size() || !anySpotRecurs(group))
            continue;
        for (Placed* each : group)
            each->part = (each->part + u' ' + partOf(*each)).trimmed();
    }
}

/// By key: the home's name, with as much more as tells it from the others.
std::map<QString, QString> namesOfRuns(std::span<Placed> all) {
    constexpr int mostFolders = 3;
    const std::map<QString, PlacedGroup> runs = groupsOf(all, &Placed::key);
    const auto nameOf = [](const Placed& run, int detail) {
        QString part = run.part;
        while (!part.isEmpty() && !part.back().isLetterOrNumber())
            part.chop(1);
        // Sciex names a target by its path in the instrument's database.
        const QString target = detail > mostFolders ? run.target().section(u'\\', -1) : QString();
        const QString folders = run.home.section(u'/', detail > mostFolders ? -1 : -detail, -1);
        return QStringList{target.isEmpty() ? folders : target, part}.join(u' ').simplified();
    };
    std::map<QString, QString> names;
    for (int detail = 1; detail <= mostFolders + 1; ++detail) {
        std::map<QString, int> uses;
        for (const auto& [key, run] : runs)
            ++uses[nameOf(*run.front(), detail)];
        for (const auto& [key, run] : runs) {
            if (const QString name = nameOf(*run.front(), detail); uses[name] == 1 || detail > mostFolders)
                names.try_emplace(key, name);
        }
    }
    return names;
}

} // namespace

void assignRuns(std::span<Sample> added, std::span<const Sample> open) {
    std::vector<Placed> all;
    for (const std::span<const Sample> samples : {open, std::span<const Sample>(added)}) {
        for (const Sample& sample : samples)
            all.push_back({sample.spectrum.get(), Location(*sample.spectrum), spotOf(*sample.spectrum)});
    }
    findHomes(all);
    poolLoneSpots(all);
    splitWhereSpotsRecur(all, [](const Placed& each) { return toQt(each.spectrum->acquisition.day()); });
    splitWhereSpotsRecur(all, [](const Placed& each) {
        const std::optional<Well> well = parseWell(each.spot);
        const std::string name = each.location.baseName().toStdString();
        return well && !each.location.isInSpotFolder ? toQt(textBeforeWell(name, *well)) : QString();
    });

    std::map<QString, Run> runs;
    for (std::size_t i = 0; i < open.size(); ++i)
        runs.try_emplace(all[i].key(), open[i].run);
    const std::map<QString, QString> names = namesOfRuns(all);
    for (std::size_t i = 0; i < added.size(); ++i) {
        const QString key = all[open.size() + i].key();
        if (!runs.contains(key)) {
            // An open run keeps the name that it got while it was alone.
            const std::string wanted = names.at(key).toStdString();
            std::string name = wanted;
            const auto isTaken = [&](const auto& other) { return other.second.name == name; };
            for (int number = 2; std::ranges::any_of(runs, isTaken); ++number)
                name = wanted + " (" + std::to_string(number) + ')';
            runs.emplace(key, Run{key.toStdString(), name});
        }
        added[i].run = runs.at(key);
    }
}

} // namespace whorl
