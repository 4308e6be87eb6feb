#pragma once

// The fields of the search panel that depend on nothing but the settings.

#include "settings/setting_table.h"
#include "widgets/settings_form.h"

namespace whorl::ui {

using SearchForm = SettingsForm<SearchSettings>;

FieldText fieldTextOf(const Setting& setting);

/// Leaves the list alone if it is the same, so that an open popup survives a reload.
void setItems(QComboBox* combo, const QStringList& items, qsizetype current);

/// Adds the field that suits a number, switch, choice, range or tolerance, or the score. A rare one shows
/// only while the chosen score uses it, or it is off its default.
void addField(SearchForm& form, const Setting& setting);

} // namespace whorl::ui
