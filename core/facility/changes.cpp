#include "facility/changes.h"

#include "system/qt_text.h"
#include "wording/verdict_wording.h"
#include "workspace/spots.h"

namespace whorl {
namespace {

QString outcomeOf(const Spot& spot) {
    QStringList accessions;
    for (const Hit* hit : spot.hits)
        accessions.append(toQt(hit->protein.accession));
    const QString verdict = spot.isOverruled() ? decisionLabel(spot.decision)
                            : spot.verdict     ? verdictLabel(*spot.verdict)
                                               : QString();
    return accessions.isEmpty()
               ? verdict
               : QStringLiteral("%1: %2 (%3)").arg(verdict, spot.protein(), accessions.join(u"; "));
}

} // namespace

std::vector<SpotChange> changesBetween(std::span<const Sample> before, std::span<const Sample> after) {
    using enum SpotChange::Kind;
    const std::vector<Spot> old = summariseSpots(before);
    const std::vector<Spot> now = summariseSpots(after);
    std::vector<SpotChange> changes;
    for (std::size_t i = 0; i < old.size(); ++i) {
        if (outcomeOf(old[i]) != outcomeOf(now[i]) && !(old[i].hits.empty() && now[i].hits.empty()))
            changes.push_back({old[i].hits.empty()   ? Gained
                               : now[i].hits.empty() ? Lost
                                                     : Changed,
                               old[i].id, toQt(spotOf(*before[i].spectrum)), old[i].name, outcomeOf(old[i]),
                               outcomeOf(now[i])});
    }
    return changes;
}

Sheet changesSheet(std::span<const SpotChange> changes) {
    constexpr std::array kinds{"gained", "lost", "changed"};
    Sheet sheet{{"change", "well", "name", "before", "after"}};
    for (const SpotChange& change : changes)
        sheet.rows.push_back({std::string(kinds.at(static_cast<std::size_t>(change.kind))),
                              change.well.toStdString(), change.name.toStdString(),
                              change.before.toStdString(), change.after.toStdString()});
    return sheet;
}

QString summariseChanges(std::span<const SpotChange> changes, std::size_t spots) {
    using enum SpotChange::Kind;
    const auto countOf = [&](SpotChange::Kind kind) {
        return std::ranges::count(changes, kind, &SpotChange::kind);
    };
    return Text::tr("%1 gained, %2 lost, %3 changed; %4 as before.")
        .arg(countOf(Gained))
        .arg(countOf(Lost))
        .arg(countOf(Changed))
        .arg(spots - changes.size());
}

} // namespace whorl
