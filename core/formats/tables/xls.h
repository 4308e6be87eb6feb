#pragma once

#include "formats/tables/workbook.h"

namespace whorl {

/// A workbook of Excel 97 to 2003 ([MS-XLS]). FreeXL would not do: it tells neither hidden sheets, merged
/// cells nor number formats. Throws Error if the compound file holds something else.
Workbook parseXls(const QByteArray& file, const Job& job);
/// The same for its stream "Workbook".
Workbook parseXlsRecords(const QByteArray& stream, const Job& job);

} // namespace whorl
