#pragma once

#include <QString>

namespace whorl {

/// The code of one of Excel's own formats; empty for "General" and for those that Whorl does not know.
QString builtInNumberFormat(int id);

/// A number as Excel shows it under a format such as "000", "0.0 \"kDa\"" or "d-mmm". Fractions and exponents
/// are shown as "General" is.
QString shownNumber(double value, const QString& format, bool countsFrom1904);

} // namespace whorl
