#include "system/read_file.h"

#include "base/limits.h"
#include "system/qt_text.h"

#include <QFileInfo>

namespace whorl {

void openForReading(QFile& file) {
    const QFileInfo info(file);
    if (!info.exists())
        fail(Text::tr("There is no such file."));
    if (info.isDir())
        fail(Text::tr("It is a folder, not a file."));
    if (!file.open(QIODevice::ReadOnly))
        fail(Text::tr("The file cannot be read: %1.").arg(file.errorString()));
}

void checkFileSize(qint64 bytes) {
    if (bytes < 0 || bytes > limits::fileBytes)
        fail(Text::tr("The file is larger than the limit of %1 MB.")
                 .arg(limits::fileBytes / limits::mebibyte));
}

QByteArray readWhole(QFile& file) {
    checkFileSize(file.size());
    // A pipe tells no size.
    QByteArray bytes = file.read(file.size());
    for (QByteArray more; !(more = file.read(limits::mebibyte)).isEmpty(); checkFileSize(bytes.size()))
        bytes += more;
    if (file.error() != QFile::NoError)
        fail(Text::tr("The file cannot be read: %1.").arg(file.errorString()));
    return bytes;
}

QByteArray readFile(const QString& path) {
    QFile file(path);
    openForReading(file);
    return readWhole(file);
}

} // namespace whorl
