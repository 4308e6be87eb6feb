#pragma once

#include "base/job.h"
#include "workspace/workspace.h"

#include <QString>

namespace whorl::cli {

/// From the residues themselves, or from a file that holds one sequence.
ProteinRecord proteinFrom(const QString& residuesOrFile);

/// Processed and ready to search. Tells standard error what it was made from.
Sample meanOf(std::span<const Sample> replicates, const Job& job);

} // namespace whorl::cli
