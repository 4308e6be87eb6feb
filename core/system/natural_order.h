#pragma once

#include <QString>

namespace whorl {

/// Sorts as its text should: without regard to case, and with runs of digits by their value.
QString naturalKey(const QString& text);

bool naturalLess(const QString& a, const QString& b);

} // namespace whorl
