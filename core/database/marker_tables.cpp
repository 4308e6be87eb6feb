#include "database/marker_tables.h"

#include "system/qt_text.h"
#include "system/read_file.h"
#include "system/write_file.h"

#include <QDir>

namespace whorl {
namespace {

QDir markerFolderOf(const Library& library) {
    return {library.folder() + QStringLiteral("/markers")};
}

} // namespace

QStringList markerTablesIn(const Library& library) {
    return markerFolderOf(library).entryList(QDir::Files, QDir::Name);
}

QString addMarkerTable(const QString& file, const Library& library, const Job& job) {
    const QByteArray content = aboutFile(file, [&] {
        QByteArray bytes = readFile(file);
        parseMarkerTable(bytes, job);
        return bytes;
    });
    QString name = QFileInfo(file).fileName();
    markerFolderOf(library).mkpath(QStringLiteral("."));
    writeFileAtomically(markerFolderOf(library).filePath(name), content);
    return name;
}

bool removeMarkerTable(const QString& name, const Library& library) {
    return markerTablesIn(library).contains(name) && markerFolderOf(library).remove(name);
}

QString markerTablePath(const QString& nameOrFile, const Library& library) {
    if (QFileInfo(nameOrFile).isFile())
        return nameOrFile;
    if (!markerTablesIn(library).contains(nameOrFile))
        fail(Text::tr("%1: There is no such file, and no table of markers of that name in the library.")
                 .arg(nameOrFile));
    return markerFolderOf(library).filePath(nameOrFile);
}

bool isMarkerTable(const QString& path) {
    QFile file(path);
    const QByteArray titles = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly)
                                  ? file.readLine(4096).toLower()
                                  : QByteArray();
    try {
        return (titles.contains("species") || titles.contains("taxon")) &&
               file.size() <= largestMarkerTableBytes && !parseMarkerTable(readFile(path)).empty();
    } catch (const Error&) {
        return false;
    }
}

} // namespace whorl
