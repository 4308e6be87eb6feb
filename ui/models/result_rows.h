#pragma once

// The columns and rows of the tables that both the window and the report show.

#include "export/verdict.h"
#include "models/rows_model.h"
#include "search/plate.h"
#include "session/result_view.h"

namespace whorl::ui {

QString expectHelp();
Column residualColumn();
Cell intensityCell(const Peak& peak);

enum HitColumn : std::uint8_t {
    HitProtein,
    HitAccession,
    HitExpect,
    HitPeaks,
    HitCoverage,
    HitScore,
    HitOrganism,
    HitMass,
    HitStatus
};
std::vector<Column> hitColumns();
Row hitRow(const Result& result, ListedHit listed, std::optional<double> qValue);

enum PeakColumn : std::uint8_t {
    PeakMz,
    PeakRoleName,
    PeakPeptide,
    PeakPosition,
    PeakError,
    PeakModifications,
    PeakIntensity,
    PeakSignalToNoise
};
std::vector<Column> peakColumns();
/// Keyed by the peak's index. Without `all`, isotopes and peaks below the threshold are left out.
std::vector<Row> peakRows(const ResultView& view, bool all);

/// One line of a plate's summary.
struct SpotSummary {
    int id = 0;
    QString label;
    std::optional<Well> well;
    std::optional<Verdict::Kind> verdict;
    QString protein;
    /// Only where a protein is named and there are other spectra.
    double qValue = 0;
    Row row;
};

enum SpotColumn : std::uint8_t {
    SpotName,
    SpotVerdict,
    SpotProtein,
    SpotAccession,
    SpotExpect,
    SpotQValue,
    SpotPeaks,
    SpotCoverage,
    SpotOrganism,
    SpotTaxon
};
std::vector<Column> spotColumns();
std::vector<SpotSummary> summariseSpots(std::span<const Sample> samples);

/// Such as "54 of 192 spectra identified".
QString plateHeadline(std::span<const SpotSummary> spots);

} // namespace whorl::ui
