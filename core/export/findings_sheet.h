#pragma once

#include "export/sheet.h"
#include "result/result.h"

namespace whorl {

/// One row for each finding. docs/findings.md has the columns of both.
Sheet findingsSheet(Results results);
/// One row for each neutral mass.
Sheet intactSheet(Results results);

} // namespace whorl
