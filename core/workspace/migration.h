#pragma once

#include "workspace/workspace.h"

#include <QJsonObject>

namespace whorl {

/// Gives a consistent workspace of format 1, 2 or 3 what those did not store, as the second release showed
/// it. `savedBy` is the version of Whorl that wrote it, and `backgroundMz` stood among its settings.
void migrateFromFormat3(Workspace& workspace, const std::string& savedBy,
                        const std::vector<double>& backgroundMz);

/// From a sample's stored state.
std::optional<Construct> constructInFormat3(const QJsonObject& state);

} // namespace whorl
