#pragma once

#include "spectrum/peak.h"

#include <QString>

namespace whorl {

/// A peak's label with what is unusual about its measurement, such as "Matched (saturated)".
QString withPeakRemark(const QString& label, const Peak& peak);

} // namespace whorl
