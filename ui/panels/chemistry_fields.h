#pragma once

// The fields of the search panel that choose from the catalogue.

#include "panels/search_fields.h"
#include "session/session.h"

namespace whorl::ui {

/// The enzyme, and a second that cuts with it.
void addEnzymeFields(SearchForm& form, const Setting& setting, const Session& session);
void addModificationField(SearchForm& form, const Setting& setting, Session& session);

} // namespace whorl::ui
