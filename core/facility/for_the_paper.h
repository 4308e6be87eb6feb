#pragma once

#include "facility/facility.h"

#include <QUrl>

namespace whorl {

/// As a journal would print it, with the instrument and the references. It tells how the first searched
/// sample was treated, and says if others differ.
QString methodsParagraph(std::span<const Sample> samples);
/// Its page at UniProt or NCBI; empty if its accession is of neither.
QUrl addressOf(const ProteinRecord& protein);
/// Into a new or empty folder: a peak list for each searched spectrum, and results.mzid, which refers to them
/// by relative paths. Throws Error.
void writeSubmission(const QString& folder, const Workspace& workspace, const Facility& facility);

} // namespace whorl
