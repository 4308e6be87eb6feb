#pragma once

#include "search/result.h"

#include <QByteArray>

namespace whorl {

/// The settings, the databases and every spectrum's hits with their matches. docs/command-line.md has the
/// keys.
QByteArray resultsJson(Results results);

} // namespace whorl
