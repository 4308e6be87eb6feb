#include "choices/presets.h"

#include "catalogue/catalogue.h"
#include "system/qt_text.h"

namespace whorl {

SearchSettings defaultSearchSettings() {
    static const SearchSettings defaults{
        .enzyme = Catalogue::builtIn().enzyme(QStringLiteral("Trypsin")),
        .fixed = {Catalogue::builtIn().modification(QStringLiteral("Carbamidomethyl (C)"))},
        .variable = {Catalogue::builtIn().modification(QStringLiteral("Oxidation (M)"))}};
    return defaults;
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

Preset presetNamed(const QString& name, std::span<const Preset> usersOwn) {
    std::vector<Preset> all = builtInPresets();
    all.insert(all.end(), usersOwn.begin(), usersOwn.end());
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
    preset.chosen.clear();
    return preset;
}

} // namespace whorl
