#pragma once

#include "report/page_flow.h"

namespace whorl::ui {

/// Opens a preview of recorded pages, from which they can be printed, and returns at once.
void previewPages(QWidget* parent, const PageFlow& flow);

} // namespace whorl::ui
