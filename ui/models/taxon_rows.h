#pragma once

#include "models/rows_model.h"
#include "session/result_view.h"

namespace whorl::ui {

/// The selected hit's if it has one, else that of the protein which the verdict names; else null.
const Placement* placementIn(const ResultView& view);

enum TaxonColumn : std::uint8_t { TaxonName, TaxonRank, TaxonProbability, TaxonAgainst, TaxonFor };
std::vector<Column> taxonColumns();
/// The tree, indented. Keyed by the index into it.
std::vector<Row> taxonRows(const Result& result, const Placement& placement);

enum DecidingColumn : std::uint8_t { DecidingMz, DecidingIntensity, DecidingFor, DecidingPeptide };
std::vector<Column> decidingColumns();
/// Between the best organism and `rival`. Keyed by the peak's index.
std::vector<Row> decidingRows(const Result& result, const Placement& placement, const TaxonSupport& rival);

} // namespace whorl::ui
