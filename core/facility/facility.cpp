#include "facility/facility.h"

#include "storage/config_file.h"
#include "storage/json_archive.h"
#include "system/read_file.h"

namespace whorl {
namespace {

constexpr int facilityVersion = 1;
constexpr QLatin1String facilityFile("facility.json");

} // namespace

constexpr auto namesOf(Section /*any*/) {
    return enumNames("spectrum", "hits", "coverage", "significance", "peaks", "settings", "methods");
}

void fields(auto& archive, Facility& value) {
    archive("name", value.name)("logo", value.logo)("operator", value.operatorName)("omitted", value.omitted);
    for (std::size_t i = 0; i < measureCount; ++i)
        archive(measureInfos()[i].key, value.limits[i]);
}

Facility Facility::load() {
    return aboutFile(configFilePath(facilityFile),
                     [] { return fromJson<Facility>(readConfigFile(facilityFile, facilityVersion)); });
}

void Facility::save() const {
    writeConfigFile(facilityFile, facilityVersion, toJson(*this).toObject());
}

QString Facility::whoOperates() const {
    return operatorName.isEmpty()
               ? qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QStringLiteral("?")))
               : operatorName;
}

} // namespace whorl
