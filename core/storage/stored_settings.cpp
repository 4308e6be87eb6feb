#include "storage/stored_settings.h"

#include "settings/setting_table.h"

namespace whorl {
namespace {

/// The name of the object that holds the setting, which may be empty, and its name in there.
std::pair<QString, QString> pathOf(const Setting& setting) {
    const QString path = toQt(setting.storedAs);
    return {path.section(u'/', -2, -2), path.section(u'/', -1)};
}

} // namespace

void fields(JsonWriter& archive, const SearchSettings& settings) {
    for (const Setting& setting : allSettings()) {
        const auto [group, key] = pathOf(setting);
        const QJsonValue json = setting.visit(settings, [](const auto& value) { return toJson(value); });
        if (group.isEmpty()) {
            archive.object.insert(key, json);
        } else {
            QJsonObject members = archive.object.value(group).toObject();
            members.insert(key, json);
            archive.object.insert(group, members);
        }
    }
    if (!settings.chosen.empty())
        archive("chosen", settings.chosen);
}

void fields(JsonReader& archive, SearchSettings& settings) {
    for (const Setting& setting : allSettings()) {
        const auto [group, key] = pathOf(setting);
        const QJsonValue holder = group.isEmpty() ? QJsonValue(archive.object) : archive.object.value(group);
        if (!holder.isObject() && !holder.isUndefined())
            refuseDamagedFile();
        if (const QJsonValue json = holder[key]; !json.isUndefined())
            setting.visit(settings, [&](auto& value) { readJson(json, value); });
    }
    archive("chosen", settings.chosen);
}

} // namespace whorl
