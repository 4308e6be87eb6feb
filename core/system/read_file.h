#pragma once

#include <QFile>

namespace whorl {

/// Opens for reading, or throws Error with the cause.
void openForReading(QFile& file);

/// Throws Error if one file cannot be so large.
void checkFileSize(qint64 bytes);

/// All of an open file or pipe, within that limit.
QByteArray readWhole(QFile& file);
QByteArray readFile(const QString& path);

} // namespace whorl
