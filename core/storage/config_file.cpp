#include "storage/config_file.h"

#include "storage/refusals.h"
#include "system/folders.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "system/write_file.h"

#include <QDir>
#include <QJsonDocument>

namespace whorl {

QString configFilePath(const QString& name) {
    return configFolder() + u'/' + name;
}

QJsonObject readConfigFile(const QString& name, int version) {
    if (!QFile::exists(configFilePath(name)))
        return {};
    const QJsonObject content = QJsonDocument::fromJson(readFile(configFilePath(name))).object();
    const int stored = content[u"version"].toInt();
    if (stored < 1)
        refuseDamagedFile();
    refuseIfNewer(stored, version);
    return content;
}

void writeConfigFile(const QString& name, int version, QJsonObject content) {
    const QString path = configFilePath(name);
    QDir().mkpath(QFileInfo(path).path());
    content[u"version"] = version;
    writeFileAtomically(path, QJsonDocument(content).toJson());
}

} // namespace whorl
