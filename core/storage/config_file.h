#pragma once

#include <QJsonObject>

namespace whorl {

/// In the user's configuration folder.
QString configFilePath(const QString& name);

/// Empty if there is no such file yet. Throws Error if it is damaged or newer than `version`.
QJsonObject readConfigFile(const QString& name, int version);

/// Atomically, with its version. Throws Error if that fails.
void writeConfigFile(const QString& name, int version, QJsonObject content);

} // namespace whorl
