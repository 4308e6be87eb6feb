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
/// Which peaks rule out the nearest rival. Empty if there is none.
QString rivalSentence(const Result& result, const Hit& hit);
/// Empty unless the peaks speak against the hit's own organism.
QString placementSentence(const Result& result, const Hit& hit);
/// Such as "Ovis (98%)"; empty without a placement.
QString describeSupport(const Hit& hit);
/// That of the entry; for a bone, whose best entry is only one of those that fit, the supported taxon.
std::string reportedOrganism(const Result& result, const Hit& hit);
/// The placement of the best hit that is no contaminant, if it has one; else null.
const Placement* leadingPlacement(const Result& result);

} // namespace whorl
