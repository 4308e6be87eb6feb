#pragma once

#include "result/result.h"

#include <QStringList>

namespace whorl {

/// Such as "Ovis or Rupicapra; not Capra." Empty if it would only repeat the taxon.
QString generaSentence(const Placement& placement);
/// What a reader of the marker table must know: a second animal, keratin, new masses and the like.
QStringList boneRemarks(const Result& result);
/// The name of the marker that this peak is; empty for any other.
QString markerAt(const Result& result, std::size_t peak);

} // namespace whorl
