#pragma once

// The fields of the search panel that depend on nothing but the settings.

#include "search/settings.h"
#include "widgets/settings_form.h"

namespace whorl::ui {

using SearchForm = SettingsForm<SearchSettings>;

void addTolerance(SearchForm& form);
void addScore(SearchForm& form);
/// Each shows only while a score that uses it is chosen.
void addScoreOptions(SearchForm& form);
void addRareSettings(SearchForm& form);

} // namespace whorl::ui
