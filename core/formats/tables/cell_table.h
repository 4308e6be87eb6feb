#pragma once

#include "base/job.h"

#include <QStringList>

#include <vector>

namespace whorl {

/// The rows of a table as its writer typed them, blank ones included.
using CellTable = QList<QStringList>;

/// Each sheet of a workbook, or the one table of a text whose cells are parted by tabs, semicolons or commas
/// and quoted as RFC 4180 says. Throws Error if it is neither.
std::vector<CellTable> readCellTables(const QByteArray& content, const Job& job = {});

} // namespace whorl
