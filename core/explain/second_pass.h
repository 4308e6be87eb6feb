#pragma once

#include "result/result.h"

namespace whorl {

/// Holds the peaks that nothing explains against one identified protein, at the precision of its own matches:
/// further missed cleavages, and what gels and sample handling do to peptides. A kind of match counts only
/// where it is met well more often than at neighbouring masses.
std::vector<SecondPassMatch> matchAgain(const Result& result, const Hit& hit);

} // namespace whorl
