#pragma once

#include "formats/io/file_tree.h"
#include "formats/reading/reading.h"

namespace whorl {

/// The folders of a tree that hold a `fid` or its parameters, each with a slash at its end; "" for the root.
QStringList findBrukerAcquisitions(const FileTree& tree);

/// Reads one such folder, with the vendor's peak list if it is there.
void readBrukerAcquisition(FileTree& tree, const QString& folder, Reading& reading);

/// flexAnalysis's peaklist.xml, as singly charged masses.
PeakList readBrukerPeakList(const QByteArray& bytes, bool isNegative, Reading& reading);

} // namespace whorl
