#include "formats/tables/table_values.h"

#include "base/numeric.h"

namespace whorl {
namespace {

bool isInPeptideRange(double value) {
    return value >= 100 && value <= 2e4;
}

} // namespace

bool isLikelyMass(double value) {
    return isInPeptideRange(value) && value != std::floor(value);
}

bool couldBeMasses(Values values) {
    return !values.empty() && std::ranges::min(values) >= 20 && std::ranges::max(values) <= 5e5 &&
           (values.size() < 2 || !areConstant(values));
}

bool areLikelyMasses(Values values) {
    return std::ranges::all_of(values, isInPeptideRange) && couldBeMasses(values) &&
           2 * std::ranges::count_if(values, isLikelyMass) > std::ssize(values);
}

bool areWhole(Values values) {
    return std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
}

bool areConstant(Values values) {
    return std::ranges::adjacent_find(values, std::not_equal_to{}) == values.end();
}

bool areOrdered(Values values) {
    return std::ranges::is_sorted(values) || std::ranges::is_sorted(values, std::greater{});
}

bool follow(Values values, Values masses) {
    return std::ranges::equal(values, masses, [](double a, double b) { return std::abs(a - b) < 0.005 * b; });
}

bool riseAcrossRows(Values masses, std::size_t perRow) {
    if (!std::ranges::is_sorted(masses))
        return false;
    std::vector<double> within;
    std::vector<double> between;
    for (std::size_t i = 1; i < masses.size(); ++i)
        (i % perRow == 0 ? between : within).push_back(masses[i] - masses[i - 1]);
    const double step = median(within);
    return step > 2.5 || 10 * step >= median(between);
}

std::vector<ColumnValues> columnValues(const TableGrid& grid, const RowList& rows) {
    std::vector<ColumnValues> columns;
    for (const std::size_t row : rows) {
        columns.resize(std::max(columns.size(), grid.width(row)));
        for (std::size_t i = 0; i < grid.width(row); ++i) {
            if (const auto value = grid.number(row, i))
                columns[i].numbers.push_back(*value);
            else
                columns[i].words += grid.isWord(row, i) ? 1 : 0;
        }
    }
    return columns;
}

} // namespace whorl
