#include "support/preferences.h"

#include "storage/config_file.h"
#include "storage/stored_result.h"

#include <QFileInfo>

namespace whorl {

template <class Archive>
void fields(Archive& archive, Preset& preset) {
    archive("name", preset.name)("settings", preset.settings);
}

} // namespace whorl

namespace whorl::ui {
namespace {

constexpr int preferencesVersion = 1;
constexpr QLatin1String preferencesFile("settings.json");
constexpr std::size_t mostRecentFiles = 10;

/// Throws Error if they are invalid.
void bringUpToDate(SearchSettings& settings) {
    // A default that was chosen on another day does not overrule today's files.
    settings.chosen.clear();
    // The first release's NTCB lacked its chemistry. Only Whorl's own enzymes have a caution.
    if (settings.enzyme.name == "NTCB" && settings.enzyme.caution != Enzyme::Caution::None)
        settings.enzyme = Catalogue::builtIn().enzyme(QStringLiteral("NTCB"));
    settings.validate();
}

} // namespace

constexpr auto namesOf(PeakLabels /*any*/) {
    return enumNames("mz", "residues", "sequence");
}

constexpr auto namesOf(Appearance /*any*/) {
    return enumNames("system", "light", "dark");
}

template <class Archive>
void fields(Archive& archive, Preferences& value) {
    archive("search", value.search)("presets", value.presets)("recent_files",
                                                              value.recentFiles)("rescue", value.rescues);
    archive("appearance", value.appearance)("language", value.language)("geometry", value.geometry)(
        "splitters", value.splitters)("hidden_columns", value.hiddenColumns);
    archive("peak_labels", value.peakLabels)("hidden_panes", value.hiddenPanes);
}

Preferences Preferences::load() {
    try {
        return aboutFile(configFilePath(preferencesFile), [] {
            auto preferences = fromJson<Preferences>(readConfigFile(preferencesFile, preferencesVersion));
            bringUpToDate(preferences.search);
            for (Preset& preset : preferences.presets)
                bringUpToDate(preset.settings);
            return preferences;
        });
    } catch (const Error& error) {
        return {.fault = toQt(error.what())};
    }
}

void Preferences::save() const {
    if (fault.isEmpty())
        writeConfigFile(preferencesFile, preferencesVersion, toJson(*this).toObject());
}

void Preferences::addRecentFile(const QString& path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    std::erase(recentFiles, absolute);
    recentFiles.insert(recentFiles.begin(), absolute);
    recentFiles.resize(std::min(recentFiles.size(), mostRecentFiles));
}

} // namespace whorl::ui
