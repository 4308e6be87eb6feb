#pragma once

// The columns and rows of the tables that both the window and the report show.

#include "explain/peptide_lists.h"
#include "models/rows_model.h"
#include "session/result_view.h"
#include "wording/verdict_wording.h"

namespace whorl::ui {

QString expectHelp();
Column expectColumn();
Column coverageColumn();
Column residualColumn();
Cell expectCell(double expect);
Cell coverageCell(const Hit& hit);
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
    PeakCalculatedMz,
    PeakError,
    PeakResidual,
    PeakModifications,
    PeakIntensity,
    PeakSignalToNoise
};
std::vector<Column> peakColumns();
/// Keyed by the peak's index. Without `all`, isotopes and peaks below the threshold are left out.
std::vector<Row> peakRows(const ResultView& view, bool all);

enum ListedPeptideColumn : std::uint8_t {
    ListedMz,
    ListedPosition,
    ListedSequence,
    ListedMissed,
    ListedModifications,
    ListedLikelihood
};
std::vector<Column> listedPeptideColumns();
/// Those that other peptides cover are faint.
std::vector<Row> listedPeptideRows(const SearchSettings& settings, const ProteinRecord& protein,
                                   std::span<const ListedPeptide> peptides);

} // namespace whorl::ui
