#pragma once

#include "verdict/decision.h"

#include <QByteArray>

namespace whorl {

/// The settings, the databases and every spectrum's hits with their matches. docs/command-line.md has the
/// keys. `reviews` has one for each result, or none.
QByteArray resultsJson(Results results, std::span<const Review> reviews = {});
/// The same, one spectrum at a time. If it is brief, only the components have their matches.
void writeResultsJson(Results results, std::span<const Review> reviews, bool isBrief,
                      const std::function<void(const QByteArray&)>& write);

} // namespace whorl
