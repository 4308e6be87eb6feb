#pragma once

#include "verdict/decision.h"

#include <QByteArray>

namespace whorl {

/// One row for each hit, best first; one with an empty accession for a spectrum without any.
/// `reviews` has one for each result, or none.
QByteArray hitsCsv(Results results, std::span<const Review> reviews = {});
/// One row for each searched peak, as it is explained while `selected` (else the leading hit) is looked at.
QByteArray matchesCsv(Results results, const Hit* selected = nullptr);

/// For each result, the predicted peptides of its leading hit that were not seen.
QByteArray unseenCsv(Results results);
QByteArray digestCsv(const SearchSettings& settings, const ProteinRecord& protein, bool wholeRange);

} // namespace whorl
