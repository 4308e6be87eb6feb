#pragma once

#include "wording/verdict_wording.h"

namespace whorl {

/// In a word or two; empty for a digest.
QString makeupLabel(const Makeup& makeup);
/// What a spectrum that is no digest is instead, and what to do about it.
Finding findingOfMakeup(const Makeup& makeup);
/// On a polymer beside a digest; empty if there is none.
QString polymerSentence(const Result& result);

} // namespace whorl
