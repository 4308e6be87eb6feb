#pragma once

#include "workspace/spots.h"

namespace whorl {

/// `a` reports a protein. Two bones agree if one's taxon holds the other's.
bool reportAlike(const Spot& a, const Spot& b);
/// Gives the spots of each sample name their agreement. The surest spot of the protein that most of them
/// report stands for the sample. The two lists are of one length.
void compareReplicates(std::span<const Sample> samples, std::span<Spot> spots);
/// That of the spot which stands for it, but only possible where as many spots report another protein.
std::optional<Verdict::Kind> verdictOfSample(const Spot& spot);
/// Such as "2 of 3 agree"; empty for a sample of one spot.
QString describeAgreement(const Agreement& agreement);

} // namespace whorl
