#include "support/preferences.h"

#include "storage/config_file.h"
#include "storage/stored_result.h"

#include <QFileInfo>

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

constexpr auto namesOf(Appearance /*any*/) {
    return enumNames("system", "light", "dark");
}

template <class Archive>
void fields(Archive& archive, Preset& preset) {
    archive("name", preset.name)("settings", preset.settings);
}

template <class Archive>
void fields(Archive& archive, Preferences& value) {
    archive("search", value.search)("presets", value.presets)("recent_files", value.recentFiles);
    archive("appearance", value.appearance)("language", value.language)("geometry", value.geometry)(
        "splitters", value.splitters)("hidden_columns", value.hiddenColumns);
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

std::vector<Preset> builtInPresets() {
    static const SearchSettings usual = defaultSearchSettings();

    SearchSettings calibrated = usual;
    calibrated.scoring.tolerance.value = 50;
    calibrated.scoring.driftPpm = 30;
    SearchSettings linear = usual;
    linear.massType = MassType::Average;
    linear.scoring.tolerance.value = 500;
    linear.scoring.driftPpm = 600;
    SearchSettings unalkylated = usual;
    unalkylated.fixed.clear();
    static const Modification propionamide =
        Catalogue::builtIn().modification(QStringLiteral("Propionamide (C)"));
    unalkylated.variable.push_back(propionamide);
    SearchSettings incomplete = usual;
    incomplete.missedCleavages = 2;
    SearchSettings collagen = usual;
    collagen.fixed.clear();
    collagen.isCollagen = true;
    return {{Text::tr("Reflector (default)"), usual, "reflector"},
            {Text::tr("Reflector, calibrated internally"), calibrated, "calibrated"},
            {Text::tr("Linear mode"), linear, "linear"},
            {Text::tr("Cysteines not alkylated"), unalkylated, "unalkylated"},
            {Text::tr("Incomplete digest"), incomplete, "incomplete"},
            {Text::tr("Collagen (species from bone)"), collagen, "collagen"}};
}

Preset presetNamed(const QString& name, const Preferences& preferences) {
    std::vector<Preset> all = builtInPresets();
    all.insert(all.end(), preferences.presets.begin(), preferences.presets.end());
    QStringList choices;
    for (const Preset& preset : all) {
        choices.append(preset.id.isEmpty() ? preset.name : preset.id);
        if (choices.back().compare(name, Qt::CaseInsensitive) == 0)
            return preset;
    }
    if (const auto titled = std::ranges::find(all, name, &Preset::name); titled != all.end())
        return *titled;
    fail(Text::tr("\"%1\" is not one of: %2.").arg(name, choices.join(u", ")));
}

SearchSettings withPreset(const SearchSettings& current, SearchSettings preset) {
    preset.databases = current.databases;
    preset.organism = current.organism;
    preset.learnsPlate = current.learnsPlate;
    preset.backgroundMz = current.backgroundMz;
    preset.chosen.clear();
    return preset;
}

} // namespace whorl::ui
