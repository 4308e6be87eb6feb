#pragma once

#include "chemistry/digest_settings.h"
#include "chemistry/modification_sites.h"

namespace whorl {

/// The helix of a fibrillar collagen with its telopeptides, which is what bone holds. Empty for any other
/// protein.
Stretch matureCollagenChain(std::string_view sequence);

/// Numbers the chains so that those of one gene, in whatever species, are equal.
std::vector<std::size_t> groupCollagenChains(std::span<const std::string_view> chains);

/// Peptides of a Gly-X-Y helix get the hydroxylations and deamidations that collagen carries.
const FormModel& collagenForms();

/// Appends a form's changes on their likeliest sites.
void placeCollagenForm(std::string_view sequence, const Peptide& peptide,
                       std::vector<PlacedModification>& placed);

/// Such as "3 Hydroxylation (PK); Deamidated (NQ)".
std::string describeCollagenForm(const Peptide& peptide);

/// Peptides that the type I collagen of most mammals shares, as neutral monoisotopic masses.
std::vector<double> collagenMarkersDa();

} // namespace whorl
