#pragma once

#include <QStringList>

namespace whorl {

/// Windows' shells leave * and ? to the program. A path that exists, or that matches nothing, stays as it is.
QStringList expandWildcards(const QStringList& paths);

} // namespace whorl
