#pragma once

#include "verdict/decision.h"

#include <QByteArray>

namespace whorl {

/// mzIdentML 1.1, with one analysis for each spectrum that has hits. Throws Error if none has: the schema
/// allows no empty result.
/// `reviews` has one for each result, or is empty. A protein passes as the person decided.
QByteArray resultsMzIdentMl(Results results, std::span<const Review> reviews = {});

} // namespace whorl
