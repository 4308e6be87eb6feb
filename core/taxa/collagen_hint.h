#pragma once

#include "result/result.h"

namespace whorl {

/// Whether the searched peaks hold far more of the peptides that most mammals' collagen shares than chance
/// would give.
bool looksLikeCollagen(const Result& result);

} // namespace whorl
