#pragma once

#include "result/result.h"

#include <QString>

namespace whorl {

// All text here is translated and plain, never markup.

/// Empty for an unranked taxon.
QString rankLabel(Rank rank);
/// Such as "Ovis (genus; sheep)".
QString describeTaxon(const TaxonSupport& taxon);
/// "95%", and never "100%" or "0%".
QString formatProbability(double probability);
/// The m/z of those that speak for the rival, or against it.
QString decidingMasses(const Result& result, const TaxonSupport& rival, bool forRival, std::size_t most);
/// What the peaks support, and which of them rule out the nearest rival. Empty without a placement.
QString placementSentence(const Result& result, const Hit& hit);
/// The placement of the best hit that is no contaminant, if it has one; else null.
const Placement* leadingPlacement(const Result& result);

} // namespace whorl
