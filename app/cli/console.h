#pragma once

#include "base/job.h"
#include "system/write_file.h"

#include <QByteArray>
#include <QStringList>

namespace whorl::cli {

/// To standard error, as one line; nothing if it is empty.
void printMessage(const QString& message);

/// To the file, which is replaced only once it is whole; to standard output if `path` is empty or "-".
void writeOutput(const QString& path, const QByteArray& content);

void writeOutputInPieces(const QString& path, const Pieces& content);
/// Uses all cores unless `threads` says otherwise, and tells standard error of stages that take a while.
Job consoleJob(unsigned threads = 0);

/// Pads the cells into columns.
QByteArray alignColumns(const QList<QStringList>& rows);

} // namespace whorl::cli
