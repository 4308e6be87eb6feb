#pragma once

#include "models/rows_model.h"
#include "session/result_view.h"

namespace whorl::ui {

enum PeptideColumn : std::uint8_t {
    PeptidePrecursor,
    PeptideSequence,
    PeptideExpect,
    PeptideScore,
    PeptideError,
    PeptideProtein,
    PeptideModifications,
    PeptideStatus
};
std::vector<Column> peptideColumns();
/// `hit` may be null.
Row peptideRow(const FragmentResult& spectrum, const PeptideHit* hit, qsizetype key);

/// The selected hit's own peptide if the fragments confirm it, else the best; null if there is none.
const PeptideHit* peptideToShow(const ResultView& view, const FragmentResult& spectrum);
/// Why a spectrum has no peptide, or how its fragments were fitted.
QString describeFragments(const Result& result, const FragmentResult& spectrum, const PeptideHit* hit);

} // namespace whorl::ui
