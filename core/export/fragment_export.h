#pragma once

#include "result/result.h"

#include <QJsonObject>

namespace whorl {

/// Measured minus exact.
double precursorErrorPpm(const FragmentResult& spectrum, const PeptideHit& hit);

/// One row for each MS/MS spectrum and candidate peptide, best first; one with an empty peptide for a
/// spectrum without any. Of a result only the fragments, the name and the settings are read.
QByteArray fragmentsCsv(Results results);
QJsonObject fragmentsJson(const FragmentResult& spectrum, const DigestSettings& digest);

/// One row for each peak that is worth fragmenting next.
QByteArray inclusionListCsv(Results results, std::span<const std::string> wells);

} // namespace whorl
