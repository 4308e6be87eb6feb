#pragma once

#include "models/rows_model.h"
#include "support/marks.h"
#include "workspace/spots.h"

namespace whorl::ui {

enum SpotColumn : std::uint8_t {
    SpotWell,
    SpotName,
    SpotVerdict,
    SpotDecision,
    SpotProtein,
    SpotOrganism,
    SpotAccession,
    SpotExpect,
    SpotQValue,
    SpotPeaks,
    SpotCoverage,
    SpotTaxon,
    SpotRun,
    SpotDate,
    SpotReplicates,
    SpotMass,
    SpotIsoelectricPoint,
    SpotGelMass,
    SpotDetails,
    /// One for each Measure.
    SpotQuality
};
std::vector<Column> spotColumns();
bool hasSeveralRuns(std::span<const Spot> spots);
/// Keyed by the sample's id.
Row spotRow(const Spot& spot);
/// The same, with a row of its own for each protein of a mixture.
std::vector<Row> proteinRows(const Spot& spot);
/// For the spot that stands for its sample: with all its wells, and the sample's verdict.
Row sampleRow(const Spot& spot);
bool hasReplicates(std::span<const Spot> spots);

inline SpotMark markOf(const Spot& spot) {
    return {spot.verdict, spot.decision};
}

} // namespace whorl::ui
