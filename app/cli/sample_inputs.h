#pragma once

#include "base/job.h"
#include "workspace/workspace.h"

#include <QString>

namespace whorl::cli {

/// From the residues themselves, or from a file that holds one sequence.
ProteinRecord proteinFrom(const QString& residuesOrFile);

/// Processed and ready to search. Tells standard error what it was made from.
Sample meanOf(std::span<const Sample> replicates, const Job& job);

/// One mean for each name, without the replicates that failed. If none has a name, one mean of all.
std::vector<Sample> meansByName(std::span<const Sample> samples, const Job& job);

} // namespace whorl::cli
