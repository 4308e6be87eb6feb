#pragma once

// What the numbers of a row or column say of their meaning.

#include "formats/tables/table_grid.h"

namespace whorl {

using Values = std::span<const double>;

/// A number with decimals, in the range of peptides and their fragments.
bool isLikelyMass(double value);
/// All lie where any mass spectrum could, and they are not all the same.
bool couldBeMasses(Values values);
/// All lie in the range of peptides, and most have decimals.
bool areLikelyMasses(Values values);
bool areWhole(Values values);
bool areConstant(Values values);
/// Rising or falling.
bool areOrdered(Values values);
/// Each is within a few daltons of its partner, as the bounds of a peak or its calculated mass are.
bool follow(Values values, Values masses);

/// Whether masses that were read across `perRow` columns make one rising list. Those of replicates side by
/// side can rise too, but only by a hair within each row.
bool riseAcrossRows(Values masses, std::size_t perRow);

struct ColumnValues {
    std::vector<double> numbers;
    std::size_t words = 0;

    [[nodiscard]] bool isNumeric() const { return numbers.size() > words; }
};

std::vector<ColumnValues> columnValues(const TableGrid& grid, const RowList& rows);

} // namespace whorl
