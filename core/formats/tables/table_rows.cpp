#include "formats/tables/table_rows.h"

#include "base/numeric.h"
#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/tables/table_names.h"
#include "formats/tables/table_values.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

/// So many numbers are seldom in order by chance.
constexpr std::size_t convincingRun = 6;

/// The first mass can share its cell with the row's name, as in "Masses: 842.5, 1045.6".
std::optional<double> takeTrailingMass(std::string_view& name, const TableDialect& dialect) {
    const std::size_t gap = name.find_last_of(" :=");
    const auto mass = gap == std::string_view::npos ? std::nullopt : dialect.number(name.substr(gap + 1));
    if (!mass || !isLikelyMass(*mass))
        return std::nullopt;
    name = name.substr(0, name.find_last_not_of(" :=", gap) + 1);
    return mass;
}

/// Appends any mass in it to `values`.
std::string rowName(const TableGrid& grid, std::size_t row, std::vector<double>& values) {
    std::string name;
    for (std::size_t i = 0; i < leadingNameColumns(grid, row); ++i) {
        std::string_view part = grid.text(row, i);
        if (const auto mass = takeTrailingMass(part, grid.dialect()))
            values.push_back(*mass);
        if (!part.empty() && readColumnName(part).role != ColumnName::Role::Mass)
            name += (name.empty() ? "" : " ") + toValidUtf8(part);
    }
    return name.substr(0, name.find_last_not_of(':') + 1);
}

/// Empty if a pair is left incomplete. With `startsAgain`, so does a line that falls back below the one
/// before.
std::vector<TableList> unwrap(const TableGrid& grid, const RowList& rows, std::size_t stride,
                              bool startsAgain) {
    std::vector<TableList> lists;
    bool awaitsIntensity = false;
    for (const std::size_t row : rows) {
        std::vector<double> values;
        const std::string name = rowName(grid, row, values);
        for (std::size_t i = leadingNameColumns(grid, row); i < grid.width(row); ++i) {
            if (const auto value = grid.number(row, i))
                values.push_back(*value);
        }
        if (values.empty())
            continue;
        if (lists.empty() ||
            (!awaitsIntensity && (name.empty() ? startsAgain && values.front() < lists.back().points.mz.back()
                                               : name != lists.back().name)))
            lists.push_back({.name = name});
        for (const double value : values) {
            if (awaitsIntensity)
                lists.back().points.intensity.back() = value;
            else
                lists.back().points.append(value, 1);
            awaitsIntensity = stride == 2 && !awaitsIntensity;
        }
    }
    return awaitsIntensity ? std::vector<TableList>() : lists;
}

bool holdsOnlyNumbers(const TableGrid& grid, const RowList& rows) {
    return std::ranges::all_of(rows, [&](std::size_t row) {
        for (std::size_t i = leadingNameColumns(grid, row); i < grid.width(row); ++i) {
            if (grid.isWord(row, i))
                return false;
        }
        return true;
    });
}

bool isOneList(const Profile& points, std::size_t perRow, bool isOneLine) {
    if (!couldBeMasses(points.mz))
        return false;
    // Two columns are a mass and its intensity, unless many rows say otherwise.
    const std::size_t fewest = perRow == 2 && areConstant(points.intensity) ? 8 : isOneLine ? 2 : 4;
    if (points.size() < fewest || (!isOneLine && points.size() < 8 && areWhole(points.mz)))
        return false;
    const bool isLong = points.size() >= convincingRun;
    return riseAcrossRows(points.mz, perRow) ||
           (isLong && std::ranges::is_sorted(points.mz, std::greater{})) ||
           (isLong && areLikelyMasses(points.mz) && !areConstant(points.intensity) &&
            std::ranges::is_sorted(points.intensity, std::greater{}));
}

bool areSeveralLists(const std::vector<TableList>& lists) {
    std::size_t masses = 0;
    std::vector<double> starts;
    for (const TableList& list : lists) {
        const std::vector<double>& mz = list.points.mz;
        if (!areLikelyMasses(mz) || !std::ranges::is_sorted(mz) ||
            (mz.size() > 3 && mz.back() - mz.front() < 20))
            return false;
        masses += mz.size();
        starts.push_back(mz.front());
    }
    // Each line of one list that is printed in columns rises too, but starts before the second column does.
    const std::vector<double>& first = lists.front().points.mz;
    const bool isInColumns = lists.front().name.empty() && lists.size() > 2 && first.size() > 1 &&
                             std::ranges::is_sorted(starts) && starts.back() < first[1];
    return !isInColumns && masses >= (lists.front().name.empty() ? convincingRun : 4) * lists.size();
}

/// A line that is in no order: pairs if every other number is of another kind.
std::vector<TableList> readUnorderedLine(const TableGrid& grid, const RowList& rows) {
    std::vector<TableList> masses = unwrap(grid, rows, 1, false);
    std::vector<TableList> pairs = unwrap(grid, rows, 2, false);
    // Two numbers are a mass and its intensity, unless they are all there is and both look like masses.
    if (masses.empty() ||
        (masses.front().points.size() < 3 && (grid.size() > 1 || !areLikelyMasses(masses.front().points.mz))))
        return {};
    if (!pairs.empty() && areLikelyMasses(pairs.front().points.mz) &&
        !areLikelyMasses(pairs.front().points.intensity))
        return pairs;
    const std::vector<double>& mz = masses.front().points.mz;
    return areLikelyMasses(mz) || (areWhole(mz) && couldBeMasses(mz)) ? masses : std::vector<TableList>();
}

} // namespace

std::size_t leadingNameColumns(const TableGrid& grid, std::size_t row) {
    std::size_t count = 0;
    while (count < grid.width(row) && !grid.number(row, count))
        ++count;
    // Missing values after the name are data.
    std::size_t named = count;
    while (named > 0 && !grid.isWord(row, named - 1))
        --named;
    if (named > 0 && named < count)
        return named;
    // The number of "Spot 1", where spaces separate.
    if (count > 0 && !grid.dialect().keepsEmptyCells() && grid.number(row, count).value_or(1e9) < 400 &&
        !contains(grid.text(row, count), ".") && isLikelyMass(grid.number(row, count + 1).value_or(0)) &&
        readColumnName(grid.text(row, count - 1)).role == ColumnName::Role::Spectrum)
        ++count;
    return count;
}

std::vector<TableList> detectWrappedLists(const TableGrid& grid, const RowList& rows) {
    // The first lines spare a long table of two columns from being copied in vain.
    constexpr std::size_t linesTried = 50;
    if (rows.size() > linesTried && grid.numbers(rows.front()).size() < 4 &&
        detectWrappedLists(grid, RowList(rows.begin(), rows.begin() + linesTried)).empty())
        return {};
    if (!holdsOnlyNumbers(grid, rows))
        return {};
    for (const std::size_t stride : {1U, 2U}) {
        const std::size_t perRow = grid.numbers(rows.front()).size() / stride;
        if (perRow < 2)
            break;
        if (auto lists = unwrap(grid, rows, stride, false);
            lists.size() == 1 && isOneList(lists.front().points, perRow, rows.size() == 1))
            return lists;
        if (auto lists = unwrap(grid, rows, stride, true); lists.size() > 1 && areSeveralLists(lists))
            return lists;
    }
    // A separator at the end of each line but the last carries the list on.
    const auto goesOn = [&](std::size_t row) { return trimmed(grid.line(row)).ends_with(','); };
    const bool isOneLine =
        std::all_of(rows.begin(), rows.end() - 1, goesOn) &&
        (rows.size() == 1 || (!goesOn(rows.back()) && grid.numbers(rows.front()).size() > 2));
    return isOneLine ? readUnorderedLine(grid, rows) : std::vector<TableList>();
}

std::vector<TableList> readWrappedLists(const TableGrid& grid, const RowList& rows, bool arePairs) {
    std::vector<TableList> lists = unwrap(grid, rows, arePairs ? 2 : 1, false);
    if (lists.empty())
        fail(Text::tr("The numbers do not come in pairs: one is left over."));
    return lists;
}

bool holdsMassesInRow(const TableGrid& grid, const RowList& rows) {
    const std::size_t first = rows.front();
    const std::vector<double> masses = grid.numbers(first);
    if (rows.size() < 2 || masses.size() < 3)
        return false;
    // The intensities can come first, if the rows say which they are.
    const auto isNamed = [&](std::size_t row, ColumnName::Role role) {
        const std::size_t count = leadingNameColumns(grid, row);
        return count > 0 && readColumnName(grid.text(row, count - 1)).role == role;
    };
    if (isNamed(first, ColumnName::Role::Mass) != isNamed(rows[1], ColumnName::Role::Mass))
        return true;
    const bool isOrdered = areOrdered(masses);
    if (!areLikelyMasses(masses) &&
        !(isOrdered && masses.size() > 2 * convincingRun && couldBeMasses(masses)))
        return false;
    // A matrix has an empty corner, or no mass below its first.
    if (isOrdered && grid.isWord(rows[1], 0) &&
        (!grid.isWord(first, 0) || !isLikelyMass(grid.numbers(rows[1]).front())))
        return true;
    std::size_t longestColumn = 0;
    for (const ColumnValues& column : columnValues(grid, rows)) {
        if (areLikelyMasses(column.numbers) && std::ranges::is_sorted(column.numbers))
            longestColumn = std::max(longestColumn, column.numbers.size());
    }
    if (isOrdered)
        return masses.size() > longestColumn && (masses.size() >= convincingRun || rows.size() == 2);
    return masses.size() >= convincingRun && masses.size() > 2 * rows.size() && longestColumn < 4;
}

} // namespace whorl
