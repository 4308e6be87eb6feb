#include "intake/location.h"

#include "formats/reading/stated_place.h"
#include "system/qt_text.h"

#include <QDir>

#include <map>
#include <set>

namespace whorl {

Location::Location(const Spectrum& spectrum) {
    file = QDir::cleanPath(QFileInfo(toQt(spectrum.source)).absoluteFilePath() + u'/' +
                           toQt(spectrum.provenance.member));
    const bool isBruker = spectrum.format == "Bruker flex";
    if (isBruker && QStringList{"fid", "acqu", "acqus"}.contains(fileName()))
        file = file.section(u'/', 0, -2);
    const std::optional<SpotFolder> spotFolder = findSpotFolder(file);
    isInSpotFolder = spotFolder.has_value();
    folder = spotFolder ? spotFolder->above : file.section(u'/', 0, -2);
}

QString Location::baseName() const {
    const QString name = fileName();
    return QFileInfo(name.endsWith(u".gz") ? name.chopped(3) : name).completeBaseName();
}

qsizetype stepsBetween(const QString& folder, const QString& other) {
    const QStringList a = folder.split(u'/');
    const QStringList b = other.split(u'/');
    const auto [restOfA, restOfB] = std::ranges::mismatch(a, b);
    return (a.end() - restOfA) + (b.end() - restOfB);
}

void nameWellsOfLargeTargets(std::span<Spectrum> spectra) {
    struct Names {
        std::vector<std::pair<Spectrum*, Well>> beyond;
        /// What stands before the well in the names that leave no doubt.
        std::set<std::string> sureStarts;
    };
    std::map<QString, Names> byFolder;
    for (Spectrum& spectrum : spectra) {
        const Location location(spectrum);
        const std::string name = location.baseName().toStdString();
        const std::optional<Well> sure = wellOf(spectrum);
        if (sure)
            byFolder[location.folder].sureStarts.emplace(textBeforeWell(name, *sure));
        else if (const std::optional<SpotFolder> folder =
                     findSpotFolder(location.file.section(u'/', 0, -2) + u'/' + toQt(name));
                 folder && spectrum.spot.empty())
            spectrum.spot = folder->spot;
        else if (const std::optional<Well> well = findWell(name, target1536); well && spectrum.spot.empty())
            byFolder[location.folder].beyond.emplace_back(&spectrum, *well);
    }
    for (const auto& [folder, names] : byFolder) {
        for (const auto& [spectrum, well] : names.beyond) {
            const std::string name = Location(*spectrum).baseName().toStdString();
            if (names.sureStarts.contains(std::string(textBeforeWell(name, well))))
                spectrum->spot = well.name();
        }
    }
}

} // namespace whorl
