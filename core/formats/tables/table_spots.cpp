#include "formats/tables/table_spots.h"

#include <algorithm>
#include <set>

namespace whorl {
namespace {

using Role = ColumnName::Role;

/// How the values of a column divide the rows. An empty cell repeats the one above, as merged cells do.
struct Division {
    std::size_t groups = 0;
    /// Each value has one stretch of rows, and the masses start again with each.
    bool followsMasses = true;
    bool namesSpots = true;
};

/// No groups if most values occur only once.
Division divisionBy(const TableGrid& grid, const RowList& rows, std::size_t column, std::size_t mass) {
    Division division;
    std::set<std::string_view> seen;
    std::string_view current;
    double lastMz = 0;
    for (const std::size_t row : rows) {
        const std::string_view name = grid.text(row, column);
        const double mz = grid.number(row, mass).value_or(lastMz);
        if (!name.empty() && name != current) {
            const bool isNew = seen.insert(name).second;
            division.followsMasses &= isNew && (current.empty() || mz < lastMz);
            division.namesSpots = division.namesSpots && (!isNew || looksLikeSpot(name));
            current = name;
        } else {
            division.followsMasses &= mz >= lastMz;
        }
        lastMz = mz;
        if (2 * seen.size() > rows.size())
            return {};
    }
    division.groups = seen.size();
    division.followsMasses &= seen.size() > 1;
    return division;
}

/// Quickly rules out the whole intensities of a long profile.
bool changesOnlyWhereMassesFall(const TableGrid& grid, const RowList& rows, std::size_t column,
                                std::size_t mass) {
    return std::ranges::adjacent_find(rows, [&](std::size_t upper, std::size_t lower) {
               return grid.number(lower, column) && grid.number(upper, column) &&
                      grid.number(lower, column) != grid.number(upper, column) &&
                      grid.number(lower, mass) > grid.number(upper, mass);
           }) == rows.end();
}

std::size_t groupsBy(const TableGrid& grid, const RowList& rows, const ColumnList& columns) {
    std::set<Cells> groups;
    Cells current(columns.size());
    for (const std::size_t row : rows) {
        for (std::size_t i = 0; i < columns.size(); ++i)
            current[i] = grid.text(row, columns[i]).empty() ? current[i] : grid.text(row, columns[i]);
        groups.insert(current);
    }
    return groups.size();
}

/// Of "Plate" and "Well", both are needed only if a well occurs on several plates.
ColumnList withoutRedundant(const TableGrid& grid, const RowList& rows, ColumnList naming) {
    if (naming.size() < 2)
        return naming;
    const std::size_t groups = groupsBy(grid, rows, naming);
    // A spot's position is the name to keep, since it places the spectrum on the plate.
    ColumnList byNeed(naming.rbegin(), naming.rend());
    std::ranges::stable_sort(byNeed, {},
                             [&](std::size_t i) { return looksLikeSpot(grid.text(rows.front(), i)); });
    for (const std::size_t column : byNeed) {
        ColumnList fewer = naming;
        std::erase(fewer, column);
        if (!fewer.empty() && groupsBy(grid, rows, fewer) == groups)
            naming = fewer;
    }
    return naming;
}

} // namespace

SpotColumns findSpotColumns(const TableGrid& grid, const RowList& rows, const TableHeading& heading,
                            const std::vector<ColumnValues>& columns, const ColumnList& candidates,
                            std::size_t mass) {
    SpotColumns found;
    for (const std::size_t i : candidates) {
        const Role role = heading.of(i).role;
        const bool isNamed = role == Role::Spectrum || role == Role::PerhapsSpectrum;
        const bool isText = columns[i].words > 0;
        // "Name" and "Label" can be those of a few peaks, and "Sample" can head intensities.
        const bool couldName =
            !grid.text(rows.front(), i).empty() &&
            (isText || (isNamed ? areWhole(columns[i].numbers) : isCounter(columns[i].numbers)));
        if (!couldName || !(isNamed || role == Role::Unnamed || role == Role::Unknown))
            continue;
        if (!isText && !isNamed && !changesOnlyWhereMassesFall(grid, rows, i, mass))
            continue;
        const Division division = divisionBy(grid, rows, i, mass);
        if (division.groups == 0 ? role == Role::Spectrum && isText
                                 : isNamed || division.followsMasses || (isText && division.namesSpots))
            found.naming.push_back(i);
        else if (division.groups > 1 && !columns[i].isNumeric())
            found.doubtful.push_back(i);
    }
    if (!found.naming.empty())
        found = {withoutRedundant(grid, rows, found.naming), {}};
    return found;
}

} // namespace whorl
