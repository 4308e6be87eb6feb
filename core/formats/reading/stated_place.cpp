#include "formats/reading/stated_place.h"

#include "system/qt_text.h"

#include <QRegularExpression>

namespace whorl {

std::optional<SpotFolder> findSpotFolder(QString path) {
    static const QRegularExpression folder(QStringLiteral(R"((?<![^/=\s])(\d)_([A-Z]{1,2}\d{1,2})(?=/|$))"));
    path.replace(QLatin1String("_x002f_"), QLatin1String("/"))
        .replace(QLatin1String("_x005c_"), QLatin1String("/"))
        .replace(u'\\', u'/');
    std::optional<SpotFolder> found;
    for (const QRegularExpressionMatch& match : folder.globalMatch(path)) {
        if (const std::optional<Well> well = parseWell(match.captured(2).toStdString()))
            found = {path.left(std::max<qsizetype>(0, match.capturedStart() - 1)),
                     spotOnChip(match.captured(1).toStdString(), well->name())};
    }
    return found;
}

std::string spotOnChip(const std::string& chip, const std::string& position) {
    return chip.empty() || chip == "0" || position.empty() ? position : "chip " + chip + ' ' + position;
}

void readStatedPlace(Spectrum& spectrum) {
    static const QRegularExpression label(QStringLiteral(R"(\bLabel: *(\w+)(?:,|$))"));
    static const QRegularExpression spotSet(QStringLiteral(R"(\bSpot Set: *([^,]+))"));
    static const QRegularExpression endsInWell(QStringLiteral(R"(\d_([A-P]\d{1,2})\b(?![/\\]))"));
    static const QRegularExpression key(QStringLiteral("^file=?"));
    const auto comment = std::ranges::find(spectrum.stated, "COM", &StatedParameter::key);
    const QString title = toQt(spectrum.id);
    const QString stated = comment == spectrum.stated.end() ? QString() : toQt(comment->value);
    spectrum.acquisition.comment =
        spectrum.acquisition.comment.empty() ? stated.toStdString() : spectrum.acquisition.comment;
    if (const auto match = spotSet.match(title + u',' + stated); match.hasMatch())
        spectrum.acquisition.target = match.captured(1).trimmed().toStdString();

    std::string spot = label.match(title + u',' + stated).captured(1).toStdString();
    if (std::optional<SpotFolder> folder = findSpotFolder(title)) {
        spot = folder->spot;
        spectrum.provenance.statedFolder = folder->above.remove(key).toStdString();
    } else if (spot.empty() && spectrum.format == "MGF") {
        spot = endsInWell.match(title).captured(1).toStdString();
    }
    if (spectrum.spot.empty())
        spectrum.spot = spot;
}

std::string statedDate(const QString& isoTime) {
    static const QRegularExpression time(QStringLiteral(R"(^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d))?)"));
    const QRegularExpressionMatch match = time.match(isoTime);
    return (match.captured(1) + u' ' + match.captured(2)).trimmed().toStdString();
}

} // namespace whorl
