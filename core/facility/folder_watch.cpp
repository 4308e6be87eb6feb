#include "facility/folder_watch.h"

#include "formats/io/inflate.h"
#include "system/qt_text.h"

#include <QDateTime>
#include <QDir>
#include <QDirIterator>

#include <set>

namespace whorl {
namespace {

/// A file that looks cut short is taken after so many looks, for its reader to judge.
constexpr int looksOfPatience = 30;

/// Text ends with its line, XML with a tag of the top levels, and an acquisition needs its parameters.
bool looksWhole(const QString& path) {
    if (QFileInfo(path).isDir())
        return QFileInfo(path + QStringLiteral("/acqu")).size() +
                   QFileInfo(path + QStringLiteral("/acqus")).size() >
               0;
    constexpr qint64 endBytes = 64;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly) || file.size() == 0)
        return false;
    const QByteArray head = file.read(endBytes);
    file.seek(std::max<qint64>(0, file.size() - endBytes));
    const QByteArray tail = file.read(endBytes);
    if (head.trimmed().startsWith('<'))
        return tail.contains("mzML>") || tail.contains("</mzXML>") || tail.contains("</mzData>") ||
               tail.contains("</pklist>") || tail.contains("</mSD>");
    return head.contains('\0') || isGzip(viewOf(head)) || tail.endsWith('\n') || tail.endsWith('\r');
}

/// By file, or by the folder of a Bruker acquisition.
std::map<QString, QString> stampsIn(const QString& folder, const Job& job) {
    static const QStringList passedOver =
        QStringLiteral("tmp part crdownload whorl pdf png jpg log ini lock db").split(u' ');
    std::map<QString, QString> files;
    QStringList acquisitions;
    for (QDirIterator each(folder, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
        job.throwIfStopped();
        const QFileInfo file = each.nextFileInfo();
        if (!passedOver.contains(file.suffix().toLower()) && !file.fileName().startsWith(u'~'))
            files[file.filePath()] =
                QStringLiteral("%1@%2 ").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch());
        if (file.fileName() == u"fid" || file.fileName().startsWith(u"acqu"))
            acquisitions.append(file.path());
    }
    acquisitions.removeDuplicates();
    for (const QString& acquisition : acquisitions) {
        QString stamp;
        for (auto inside = files.lower_bound(acquisition + u'/');
             inside != files.end() && inside->first.startsWith(acquisition + u'/');
             inside = files.erase(inside))
            stamp += inside->second;
        if (QFileInfo::exists(acquisition + QStringLiteral("/fid")))
            files[acquisition] = stamp;
    }
    return files;
}

} // namespace

FolderWatch::Look FolderWatch::look(const Job& job) {
    if (!QDir(m_folder).isReadable())
        return {.isAway = true};
    Look found;
    for (const auto& [path, stamp] : stampsIn(m_folder, job)) {
        Entry& entry = m_entries[path];
        entry.unchangedLooks = std::exchange(entry.stamp, stamp) == stamp
                                   ? std::min(looksOfPatience, entry.unchangedLooks + 1)
                                   : 0;
        if (entry.handedOver == stamp)
            continue;
        if (entry.unchangedLooks == looksOfPatience || (entry.unchangedLooks > 0 && looksWhole(path))) {
            entry.handedOver = stamp;
            found.ready.append(path);
        } else {
            found.isWaiting = true;
        }
    }
    return found;
}

void requireOutsideWatched(const QString& path, const QString& watched) {
    const QString outer = QFileInfo(watched).canonicalFilePath();
    const QString inner =
        QFileInfo(QFileInfo::exists(path) ? path : QFileInfo(path).absolutePath()).canonicalFilePath();
    if (!outer.isEmpty() && (inner + u'/').startsWith(outer + u'/'))
        fail(Text::tr("%1: Whorl writes nothing into the folder that it watches. Name another place.")
                 .arg(path));
}

std::vector<int> supersededBy(std::span<const Sample> added, std::span<const Sample> open) {
    std::set<std::string> labels;
    for (const Sample& sample : added)
        labels.insert(sample.spectrum->label());
    std::vector<int> ids;
    for (const Sample& sample : open) {
        if (labels.contains(sample.spectrum->label()) && !sample.decision && sample.notes.empty() &&
            sample.assignments.empty() && sample.processing.edits.empty())
            ids.push_back(sample.id);
    }
    return ids;
}

} // namespace whorl
