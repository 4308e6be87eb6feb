#include "system/wildcards.h"

#include "system/natural_order.h"

#include <QDir>

#include <algorithm>

namespace whorl {
namespace {

bool hasWildcard(const QString& text) {
    return text.contains(u'*') || text.contains(u'?');
}

QStringList pathsMatching(const QString& pattern) {
    if (!hasWildcard(pattern))
        return QFileInfo::exists(pattern) ? QStringList{pattern} : QStringList();
    const qsizetype slash = pattern.lastIndexOf(u'/');
    // A bracket is part of a name here, not a set of letters.
    const QString name = pattern.mid(slash + 1).replace(u'[', QStringLiteral("[[]"));
    const QString folder = pattern.left(std::max<qsizetype>(0, slash));
    QStringList found;
    for (const QString& parent : hasWildcard(folder) ? pathsMatching(folder) : QStringList{folder}) {
        const QString prefix = slash < 0 ? QString() : parent + u'/';
        QStringList names = QDir(prefix).entryList({name}, QDir::AllEntries | QDir::NoDotAndDotDot);
        std::ranges::sort(names, [](const QString& a, const QString& b) { return naturalLess(a, b); });
        for (const QString& each : names)
            found.append(prefix + each);
    }
    return found;
}

} // namespace

QStringList expandWildcards(const QStringList& paths) {
    QStringList expanded;
    for (const QString& path : paths) {
        const QStringList found = hasWildcard(path) && !QFileInfo::exists(path)
                                      ? pathsMatching(QDir::fromNativeSeparators(path))
                                      : QStringList();
        expanded += found.isEmpty() ? QStringList{path} : found;
    }
    return expanded;
}

} // namespace whorl
