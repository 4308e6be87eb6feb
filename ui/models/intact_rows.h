#pragma once

#include "models/rows_model.h"
#include "result/result.h"

namespace whorl::ui {

std::vector<Column> intactColumns();
/// Keyed by the index of the singly charged peak that is nearest.
std::vector<Row> intactRows(const Result& result);

} // namespace whorl::ui
