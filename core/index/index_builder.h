#pragma once

#include "base/job.h"
#include "chemistry/digest_settings.h"
#include "index/peptide_index.h"
#include "index/protein_set.h"

namespace whorl {

/// Writes the table that PeptideIndex reads. Its bytes do not depend on the number of threads, and building
/// needs memory for only a few blocks at a time.
void writeIndex(const ProteinSet& proteins, const DigestSettings& settings, const ByteSink& sink,
                const Job& job);

/// The same from an index of the same proteins and chemistry with a wider mass range, or with one missed
/// cleavage where `settings` has none. The shares differ by their rounding.
void writeNarrowedIndex(const PeptideIndex& wider, std::uint32_t proteins, const DigestSettings& settings,
                        const ByteSink& sink, const Job& job);

/// The size that the index would have, from a sample of the proteins.
double estimateIndexBytes(const ProteinSet& proteins, const DigestSettings& settings);

} // namespace whorl
