#include "wording/database_notes.h"

#include "base/limits.h"
#include "base/typed_text.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

QString listOrganisms(const OrganismMatch& match) {
    constexpr std::size_t mostListed = 3;
    const std::size_t listed = std::min(match.names.size(), mostListed);
    QStringList names;
    for (std::size_t i = 0; i < listed; ++i)
        names.append(toQt(match.names[i]));
    const QString joined = names.join(u"; ");
    return match.organisms > listed
               ? Text::tr("%1 and %2 more").arg(joined, QString::number(match.organisms - listed))
               : joined;
}

} // namespace

QString describeOrganismMatch(const DatabaseInfo& database) {
    if (!database.organismMatch)
        return {};
    const OrganismMatch& match = *database.organismMatch;
    return match.proteins == 0 ? Text::tr("none of them from the chosen organism")
                               : Text::tr("%1 of them searched, from %2")
                                     .arg(QString::number(match.proteins), listOrganisms(match));
}

QString summariseOrganismMatch(std::span<const DatabaseInfo> databases) {
    if (databases.empty() || !databases.front().organismMatch)
        return {};
    std::vector<std::string> parts = databases.front().organismMatch->taxa;
    for (const std::string& text : databases.front().organismMatch->texts)
        parts.push_back('"' + text + '"');
    std::size_t proteins = 0;
    for (const DatabaseInfo& database : databases)
        proteins += database.organismMatch ? database.organismMatch->proteins : 0;
    return parts.empty() ? QString() : toQt(joined(parts, "; ")) + ": " + countOfProteins(proteins);
}

QStringList databaseNotes(const DatabaseInfo& database) {
    const QString name = toQt(database.name);
    QStringList notes;
    if (database.decoys > 0)
        notes.append(Text::tr("%1: %2 decoy entries were recognised, and are not searched.")
                         .arg(name, QString::number(database.decoys)));
    if (const auto& match = database.organismMatch) {
        if (!match->taxa.empty())
            notes.append(Text::tr("The organism is taken as %1.").arg(toQt(joined(match->taxa, "; "))));
        if (!match->texts.empty())
            notes.append(Text::tr("\"%1\" names no taxon, and is matched as text.")
                             .arg(toQt(joined(match->texts, "; "))));
        notes.append(QStringLiteral("%1: %2, %3.")
                         .arg(name, countOfProteins(database.proteins), describeOrganismMatch(database)));
        if (match->proteinsWithoutOrganism > 0)
            notes.append(
                (match->taxa.empty()
                     ? Text::tr("%1: %2 entries name no organism, and are not searched.")
                     : Text::tr("%1: %2 entries cannot be placed in the taxonomy, and are not searched."))
                    .arg(name, QString::number(match->proteinsWithoutOrganism)));
    }
    if (database.isOutdated)
        notes.append(
            Text::tr("%1: An earlier Whorl imported it, which misread some headers and stops, and its "
                     "file has moved or changed. Add the file again.")
                .arg(name));
    return notes;
}

QString describeTaxonomy(const Taxonomy& taxonomy, bool isImported) {
    return (isImported ? Text::tr("The imported taxonomy is in use: %1, with %2 taxa.")
                       : Text::tr("The bundled taxonomy is in use: %1, with %2 taxa."))
        .arg(toQt(taxonomy.source()), QString::number(taxonomy.size()));
}

QString describeCache(qint64 usedBytes) {
    return Text::tr("The cache holds %1 MB: indexes, files that were searched but not added, and unfinished "
                    "downloads.")
        .arg((usedBytes + limits::mebibyte - 1) / limits::mebibyte);
}

QString countOfProteins(std::size_t count) {
    return count == 1 ? Text::tr("1 protein") : Text::tr("%1 proteins").arg(count);
}

} // namespace whorl
