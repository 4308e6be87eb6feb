#pragma once

#include "settings/search_settings.h"

#include <QString>

#include <span>

namespace whorl {

struct Preset {
    QString name;
    SearchSettings settings;
    /// For the command line; empty for the user's own.
    QString id;
};

/// Trypsin, one missed cleavage, carbamidomethyl cysteine and oxidised methionine.
SearchSettings defaultSearchSettings();

/// For common instruments and preparations.
std::vector<Preset> builtInPresets();
/// Whorl's or the user's. Throws Error, naming the choices, if there is none.
Preset presetNamed(const QString& name, std::span<const Preset> usersOwn = {});
/// A preset says how to search, not where.
SearchSettings withPreset(const SearchSettings& current, SearchSettings preset);

} // namespace whorl
