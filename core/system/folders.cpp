#include "system/folders.h"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

namespace whorl {
namespace {

QString ownFolder(const char* name, QStandardPaths::StandardLocation otherwise) {
    QString home = qEnvironmentVariable("WHORL_HOME");
    if (home.isEmpty() && QCoreApplication::instance()) {
        if (const QString beside = QCoreApplication::applicationDirPath() + QStringLiteral("/whorl-data");
            QFileInfo(beside).isDir())
            home = beside;
    }
    return home.isEmpty() ? QStandardPaths::writableLocation(otherwise)
                          : QDir(home).absoluteFilePath(QLatin1String(name));
}

} // namespace

QString dataFolder() {
    return ownFolder("data", QStandardPaths::AppLocalDataLocation);
}

QString cacheFolder() {
    return ownFolder("cache", QStandardPaths::CacheLocation);
}

QString configFolder() {
    return ownFolder("config", QStandardPaths::AppConfigLocation);
}

} // namespace whorl
