#pragma once

#include "choices/presets.h"
#include "choices/stated_settings.h"
#include "settings/sample_facts.h"

#include <map>

namespace whorl {

/// All that has a say in the settings of a search. The sheet goes before the options, those before the base,
/// and whatever a person set in any of them before the file.
struct SettingSources {
    /// The defaults, a preset, or what the window shows.
    SearchSettings base = defaultSearchSettings();
    /// As typed, by the setting's name.
    std::map<std::string_view, QStringList> options;
    SampleFacts sheet;
    /// Null where no one spectrum is meant.
    const Spectrum* file = nullptr;
};

struct ResolvedSettings {
    SearchSettings settings;
    /// With the file's statements.
    SearchContext context;
    /// What had to be interpreted in the options.
    QStringList notes;

    bool operator==(const ResolvedSettings&) const = default;
};

/// Throws Error, naming the option, if one cannot be read or is out of range. `catalogue` is needed only for
/// the names in options and files.
ResolvedSettings resolveSettings(const SettingSources& sources, const Catalogue& catalogue = {});

} // namespace whorl
