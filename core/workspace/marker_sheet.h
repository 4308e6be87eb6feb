#pragma once

#include "chemistry/collagen_markers.h"
#include "export/sheet.h"
#include "workspace/preservation.h"
#include "workspace/spots.h"

namespace whorl {

/// One sample's line in the table of markers.
struct MarkerLine {
    /// The one that stands for the sample.
    Spot spot;
    /// As seen, without the drift; 0 where none is. A marker that this spot lacks comes from a replicate that
    /// agrees.
    std::array<double, collagenMarkers.size()> mz{};
    std::vector<GlutaminePeptide> preservation;
    QString remarks;
};

/// None for samples of which the animal was not asked.
std::vector<MarkerLine> markerLines(std::span<const Sample> samples);
/// docs/bones.md has the columns.
Sheet markerSheet(std::span<const Sample> samples);
/// The m/z of a bone's peak, without the drift.
double seenMz(const Result& result, std::size_t peak);

} // namespace whorl
