#pragma once

#include "models/rows_model.h"
#include "workspace/marker_sheet.h"

namespace whorl::ui {

enum MarkerColumn : std::uint8_t {
    MarkerName,
    MarkerPlaceName,
    MarkerSeen,
    MarkerExpected,
    MarkerDeamidated
};
std::vector<Column> markerColumns();
/// The twelve markers of a bone, and then its other glutamine peptides. Keyed by the peak's index, and by -1
/// minus the marker's where none is seen.
std::vector<Row> markerRows(const Result& result, std::span<const GlutaminePeptide> preservation);

/// For a line for each sample: its name, its taxon, each marker, and the deamidation of P1.
std::vector<Column> markerLineColumns();
Row markerLineRow(const MarkerLine& line);

} // namespace whorl::ui
