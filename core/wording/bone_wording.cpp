#include "wording/bone_wording.h"

#include "chemistry/collagen_markers.h"
#include "system/qt_text.h"

namespace whorl {

QString generaSentence(const Placement& placement) {
    const auto listOf = [](const std::vector<std::string>& genera) {
        constexpr qsizetype mostNamed = 5;
        QStringList names;
        for (const std::string& genus : genera)
            names.append(toQt(genus));
        if (names.size() > mostNamed)
            return QString(names.mid(0, mostNamed).join(u", ") + QStringLiteral(", …"));
        const QString last = names.takeLast();
        return names.isEmpty() ? last : Text::tr("%1 or %2").arg(names.join(u", "), last);
    };
    if (placement.remaining.empty() || (placement.excluded.empty() && placement.remaining.size() == 1))
        return {};
    return placement.excluded.empty() ? Text::tr("Of the known animals: %1.").arg(listOf(placement.remaining))
                                      : Text::tr("Of the known animals: %1; not %2.")
                                            .arg(listOf(placement.remaining), listOf(placement.excluded));
}

QStringList boneRemarks(const Result& result) {
    QStringList remarks;
    if (std::ranges::any_of(result.hits, [](const Hit& hit) {
            return hit.isContaminant && hit.isSignificant && isKeratin(hit.protein);
        }))
        remarks.append(Text::tr("Keratin is present."));
    if (result.identified().empty())
        remarks.append(Text::tr("No collagen was found: a blank, or a failed sample."));
    if (!result.bone)
        return remarks;
    const BoneFindings& bone = *result.bone;
    if (bone.lacksMarkers)
        remarks.append(Text::tr("Too few markers to name an animal: a blank, or a failed sample."));
    else if (bone.isForeign)
        remarks.append(Text::tr("It has the markers of no animal in this database."));
    if (!bone.secondAnimal.empty())
        remarks.append(Text::tr("Two animals are present, probably of the %1 and the %2.")
                           .arg(toQt(bone.firstAnimal), toQt(bone.secondAnimal)));
    if (bone.fitsNoCandidate)
        remarks.append(Text::tr("It fits none of the candidates, so all animals were compared."));
    QStringList novel;
    for (const SeenMarker& seen : bone.markers) {
        if (seen.isNovel)
            novel.append(toQt(collagenMarkers[seen.marker].name));
    }
    if (!novel.isEmpty())
        remarks.append(Text::tr("No known animal has the masses seen for %1. A table of markers may name it.")
                           .arg(novel.join(u", ")));
    return remarks;
}

QString markerAt(const Result& result, std::size_t peak) {
    if (!result.bone)
        return {};
    const auto seen = std::ranges::find(result.bone->markers, peak, &SeenMarker::peak);
    return seen == result.bone->markers.end() ? QString() : toQt(collagenMarkers[seen->marker].name);
}

} // namespace whorl
