#pragma once

#include <QByteArray>

namespace whorl::test {

/// The records of a hidden sheet "old", and of "B2" with "m/z", "Intens." and four peaks in each way of
/// storing a number. The second title runs on into a continuation.
QByteArray xlsRecordsOfPeaks();
/// The same for a sample sheet, whose name "007" is a formatted number and is merged over A1 and A2.
QByteArray xlsRecordsOfSamples();
/// With one stream, in large sectors.
QByteArray compoundFileOf(const QString& name, const QByteArray& stream);

} // namespace whorl::test
