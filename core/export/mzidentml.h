#pragma once

#include "search/result.h"

#include <QByteArray>

namespace whorl {

/// mzIdentML 1.1, with one analysis for each spectrum that has hits. Throws Error if none has: the schema
/// allows no empty result.
QByteArray resultsMzIdentMl(Results results);

} // namespace whorl
