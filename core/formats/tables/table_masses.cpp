#include "formats/tables/table_masses.h"

#include "base/numeric.h"
#include "base/text.h"
#include "formats/reading/reading.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

using Role = ColumnName::Role;
using Columns = std::vector<ColumnValues>;

double medianOf(Values values) {
    return median({values.begin(), values.end()});
}

bool areWithinFactor(Values first, Values second, double factor) {
    const double ratio = medianOf(first) / medianOf(second);
    return ratio < factor && ratio > 1 / factor;
}

ColumnList namedMassColumns(const TableHeading& heading, const Columns& columns) {
    ColumnList named;
    for (std::size_t i = 0; i < heading.names.size(); ++i) {
        if (heading.of(i).role == Role::Mass)
            named.push_back(i);
    }
    const auto valuesOf = [&](std::size_t i) {
        return i < columns.size() ? Values(columns[i].numbers) : Values();
    };
    // A charge belongs to the m/z, whatever masses were worked out from the two.
    const bool hasCharges = std::ranges::count(heading.names, Role::Charge, &ColumnName::role) > 0;
    const std::size_t best = std::ranges::min(named, {}, [&](std::size_t i) {
        const ColumnName& name = heading.of(i);
        return std::tuple(i >= columns.size() || !columns[i].isNumeric(), !couldBeMasses(valuesOf(i)),
                          hasCharges && !name.keyword.endsWith(u'z'), name.ion == "Mr", name.rank);
    });
    const ColumnName& name = heading.of(best);
    std::erase_if(named, [&](std::size_t i) {
        // "m/z corrected" is no second spot; "m/z 2" is.
        const QString& rest = heading.of(i).rest;
        const bool isVariant = rest != name.rest &&
                               std::ranges::none_of(rest, [](QChar c) { return c.isDigit(); }) &&
                               follow(valuesOf(i), valuesOf(best));
        return i != best && (heading.of(i).keyword != name.keyword || isVariant ||
                             (!valuesOf(i).empty() && !couldBeMasses(valuesOf(i))));
    });
    return named;
}

/// Groups such as mass and intensity that repeat from left to right. The first has lost its `counters`.
ColumnList repeatedGroups(const ColumnList& numeric, const Columns& columns, std::size_t counters) {
    constexpr std::size_t widestGroup = 6;
    const auto at = [&](std::size_t i) { return Values(columns[numeric[i]].numbers); };
    for (std::size_t stride = 2; stride <= widestGroup && 2 * stride <= numeric.size() + counters; ++stride) {
        ColumnList masses;
        for (std::size_t i = 0; i + 1 < numeric.size(); i += stride) {
            const bool isInOrder = areOrdered(at(i)) || areWhole(at(i + 1)) || areOrdered(at(i + 1));
            const bool areMasses =
                areLikelyMasses(at(i)) || (at(i).size() > 20 && couldBeMasses(at(i)) && !areWhole(at(i)) &&
                                           std::ranges::is_sorted(at(i)));
            // Not so a calculated mass and its error.
            const bool isLikeFirst = !follow(at(i), at(0)) || i == 0 || at(i).size() > 1000 ||
                                     areWithinFactor(at(i + 1), at(1), 30);
            if (areMasses && isInOrder && isLikeFirst && at(i).size() == at(i + 1).size() &&
                !follow(at(i + 1), at(i)))
                masses.push_back(numeric[i]);
        }
        if (masses.size() > 1 &&
            (masses.size() * stride == numeric.size() ||
             (counters + 1 < stride && masses.size() * stride == numeric.size() + counters)))
            return masses;
    }
    return {};
}

/// Lists of masses alone, side by side.
bool areAllMasses(const ColumnList& numeric, const TableHeading& heading, const Columns& columns) {
    const Values first = columns[numeric.front()].numbers;
    const std::string& firstName = heading.of(numeric.front()).text;
    std::size_t count = 0;
    bool areNamedAlike = !firstName.empty();
    bool allRise = true;
    bool allFollow = true;
    for (const std::size_t i : numeric) {
        const Values values = columns[i].numbers;
        if (!areLikelyMasses(values))
            return false;
        count += values.size() - 1;
        areNamedAlike &= haveSameForm(heading.of(i).text, firstName);
        allRise &= std::ranges::is_sorted(values);
        allFollow &= follow(values, first);
    }
    constexpr std::size_t convincingSteps = 10;
    return areNamedAlike || (allRise && count >= convincingSteps && (!allFollow || looksLikeSpot(firstName)));
}

std::size_t firstMassColumn(const ColumnList& numeric, const Columns& columns) {
    const Values first = columns[numeric[0]].numbers;
    const Values second = columns[numeric[1]].numbers;
    if (couldBeMasses(second) && !areWhole(second) && std::ranges::max(second) < 2e4) {
        // A profile can be recorded from m/z 0.
        const bool isAxis = first.size() > 100 && !areWhole(first) && std::ranges::is_sorted(first);
        if ((!couldBeMasses(first) && !isAxis) || (areWhole(first) && !areOrdered(first)))
            return numeric[1];
        // Masses ascend in most files, but a list can be in the order of its intensities.
        constexpr std::size_t fewestToJudge = 6;
        if (first.size() >= fewestToJudge && !areOrdered(first) && std::ranges::is_sorted(second))
            throw AmbiguousTable(whorl::Text::tr(
                "Either of the first two columns could hold the masses, and no header says which."));
    }
    return numeric[0];
}

} // namespace

bool isCounter(Values values) {
    if (values.empty() || !areWhole(values) || std::ranges::min(values) < 0)
        return false;
    std::size_t changes = 0;
    for (std::size_t i = 1; i < values.size(); ++i)
        changes += values[i] != values[i - 1] ? 1 : 0;
    return std::ranges::max(values) - std::ranges::min(values) < 5 * toDouble(values.size()) ||
           3 * changes < values.size();
}

ColumnList numericColumns(const Columns& columns) {
    ColumnList numeric;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (columns[i].isNumeric())
            numeric.push_back(i);
    }
    return numeric;
}

ColumnList findMassColumns(const TableHeading& heading, const Columns& columns, const TableDialect& dialect) {
    if (heading.namesMasses)
        return namedMassColumns(heading, columns);
    ColumnList numeric = numericColumns(columns);
    if (numeric.empty())
        throw AmbiguousTable(Text::tr("No column holds numbers throughout."));
    const auto at = [&](std::size_t i) { return Values(columns[numeric[i]].numbers); };
    const auto isOtherwiseNamed = [&](std::size_t i) { return heading.of(i).role == Role::Intensity; };
    if (!std::ranges::all_of(numeric, isOtherwiseNamed))
        std::erase_if(numeric, isOtherwiseNamed);
    constexpr std::size_t mostCounters = 8;
    std::size_t counters = 0;
    for (; counters < mostCounters && numeric.size() > 1 && isCounter(at(0)) &&
           (couldBeMasses(at(1)) || numeric.size() > 2) &&
           (!areWhole(at(1)) || std::ranges::min(at(0)) <= 1 || areConstant(at(0)));
         ++counters)
        numeric.erase(numeric.begin());
    if (numeric.size() == 1 || areAllMasses(numeric, heading, columns))
        return numeric;
    if (ColumnList groups = repeatedGroups(numeric, columns, counters); !groups.empty())
        return groups;

    if (dialect.separator == ',' && numeric.size() > 2 &&
        std::ranges::all_of(numeric, [&](std::size_t i) { return areWhole(columns[i].numbers); }))
        throw AmbiguousTable(
            Text::tr("Commas seem to mark both the columns and the decimals. Save the file with "
                     "semicolons or tabs between the columns."));
    const auto resemblesFirst = [&](std::size_t i) {
        const Values values = columns[i].numbers;
        return areLikelyMasses(values) && areWithinFactor(values, at(0), 2) &&
               std::ranges::max(values) < 3 * std::ranges::max(at(0)) && !follow(values, at(0));
    };
    if (numeric.size() > 2 && areLikelyMasses(at(0)) && !areOrdered(at(0)) &&
        std::all_of(numeric.begin() + 1, numeric.end(), resemblesFirst))
        throw AmbiguousTable(Text::tr("Every column could hold masses, and no header says which do."));
    return {firstMassColumn(numeric, columns)};
}

} // namespace whorl
