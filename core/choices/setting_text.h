#pragma once

// Settings to and from the text that people and files give, and what it means to change one.

#include "catalogue/catalogue.h"
#include "choices/presets.h"
#include "settings/setting_table.h"

#include <QStringList>

namespace whorl {

/// Whether it can be given several times, each adding to the others.
bool takesSeveral(const Setting& setting);

/// Replaces the setting's value. A switch takes no text, and is turned off its default. Returns a sentence
/// for each name that had to be interpreted. Throws Error if a text cannot be read or is out of range.
QStringList readSetting(const Setting& setting, const QStringList& texts, const Catalogue& catalogue,
                        SearchSettings& settings);

/// The value as it could be typed; empty for a switch, and where there is none.
QString settingText(const Setting& setting, const SearchSettings& settings);

/// For the score that `settings` has.
bool isAtDefault(const Setting& setting, const SearchSettings& settings);
void resetToDefault(const Setting& setting, SearchSettings& settings);

/// Settings stored by the first release record no choices, but only a user took them off their defaults.
bool isSetByUser(const Setting& setting, const SearchSettings& settings);

/// A modification is fixed or variable. Takes those of the `winning` list out of the other, and says so.
QStringList settleModifications(SearchSettings& settings,
                                std::vector<Modification> SearchSettings::* winning);

/// A sentence for each modification that cannot have the effect that its name promises.
QStringList modificationConflicts(const SearchSettings& settings);

} // namespace whorl
