#include "storage/config_file.h"

#include "formats/file_tree.h"
#include "system/files.h"
#include "system/qt_text.h"

#include <QDir>
#include <QJsonDocument>
#include <QStandardPaths>

namespace whorl {

QString configFilePath(const QString& name) {
    return QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation) + u'/' + name;
}

QJsonObject readConfigFile(const QString& name, int version) {
    if (!QFile::exists(configFilePath(name)))
        return {};
    const QJsonObject content = QJsonDocument::fromJson(readFile(configFilePath(name))).object();
    const int stored = content[u"version"].toInt();
    if (stored < 1)
        fail(Text::tr("The file is damaged, or is not one that Whorl wrote."));
    if (stored > version)
        fail(Text::tr("A newer Whorl wrote it (format %1; this one reads up to %2). Update Whorl to open it.")
                 .arg(stored)
                 .arg(version));
    return content;
}

void writeConfigFile(const QString& name, int version, QJsonObject content) {
    const QString path = configFilePath(name);
    QDir().mkpath(QFileInfo(path).path());
    content[u"version"] = version;
    writeFileAtomically(path, QJsonDocument(content).toJson());
}

} // namespace whorl
