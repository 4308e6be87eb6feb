#pragma once

#include "search/result.h"

#include <QByteArray>

namespace whorl {

/// One row for each hit, best first; one with an empty accession for a spectrum without any.
QByteArray hitsCsv(Results results);
/// One row for each searched peak, as it is explained while `selected` (else the leading hit) is looked at.
QByteArray matchesCsv(Results results, const Hit* selected = nullptr);

} // namespace whorl
