#pragma once

// Small files in each format, written from the formats' specifications.

#include "spectrum/profile.h"

#include <QByteArray>
#include <QMap>
#include <QString>

namespace whorl::test {

using FileSet = QMap<QString, QByteArray>;

/// Four peaks whose numbers a 32-bit float holds exactly.
Profile samplePoints();

/// Six rows, either of whose two columns could hold the masses. The second starts with 842.5.
QByteArray ambiguousTable();

QByteArray gzipped(const QByteArray& content);
QByteArray zipped(const FileSet& files);

QByteArray mzMlOf(const Profile& points, int msLevel = 1, int copies = 1);
QByteArray mzXmlOf(const Profile& points);
QByteArray mzDataOf(const Profile& points);
QByteArray msdOf(const Profile& points);
QByteArray mgfOf(const Profile& points);
/// Searched with Asp-N.
QByteArray mascotResultOf(const Profile& points);
QByteArray dataAnalysisOf(const Profile& points, char polarity);
/// One block that is stored as it is (RFC 8878), so at most 128 kB.
QByteArray zstdFrameOf(const QByteArray& content);
/// One sheet. A cell that starts with an apostrophe is text, as in Excel; others are numbers.
QByteArray xlsxOfCells(const QList<QStringList>& rows);
/// With the sheets "A1" and "B2".
QByteArray xlsxOf(const Profile& points);

/// 1000 points, of which number i has intensity i and m/z (30 + i / 1000)^2.
FileSet brukerSpot(const QString& spot);

} // namespace whorl::test
