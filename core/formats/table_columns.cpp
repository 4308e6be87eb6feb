#include "formats/table_columns.h"

#include "base/numeric.h"
#include "formats/text_encoding.h"
#include "system/qt_text.h"

#include <QRegularExpression>

namespace whorl {
namespace {

/// The column whose name fits the earliest pattern.
std::optional<std::size_t> findNamed(const QStringList& names, std::initializer_list<const char*> patterns,
                                     const char* unless) {
    const QRegularExpression excluded(QString::fromUtf8(unless));
    for (const char* pattern : patterns) {
        const QRegularExpression wanted(QString::fromUtf8(pattern));
        for (qsizetype i = 0; i < names.size(); ++i) {
            if (names[i].contains(wanted) && !names[i].contains(excluded))
                return static_cast<std::size_t>(i);
        }
    }
    return std::nullopt;
}

struct NumericColumn {
    std::size_t index = 0;
    std::vector<double> values;

    [[nodiscard]] bool isWhole() const {
        return std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
    }
    [[nodiscard]] bool isSorted() const {
        return std::ranges::is_sorted(values) || std::ranges::is_sorted(values, std::greater{});
    }
    [[nodiscard]] bool isConstant() const { return std::ranges::min(values) == std::ranges::max(values); }
    [[nodiscard]] bool couldBeMasses() const {
        return std::ranges::min(values) >= 20 && std::ranges::max(values) <= 5e5 &&
               (values.size() < 2 || !isConstant());
    }
    /// Row numbers, perhaps with rows left out or in another order.
    [[nodiscard]] bool isIndex() const {
        return isWhole() && std::ranges::min(values) >= 0 &&
               std::ranges::max(values) - std::ranges::min(values) < 5 * toDouble(values.size());
    }
};

std::vector<NumericColumn> numericColumns(const std::vector<Cells>& rows, const TableDialect& dialect) {
    std::vector<NumericColumn> columns;
    for (const Cells& row : rows) {
        columns.resize(std::max(columns.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i) {
            columns[i].index = i;
            if (const auto value = dialect.number(row[i]))
                columns[i].values.push_back(*value);
        }
    }
    std::erase_if(columns, [&](const NumericColumn& column) {
        return 2 * column.values.size() < rows.size() || column.values.empty();
    });
    return columns;
}

/// Such as the bounds of a peak, which stand beside its mass.
bool followsMasses(const NumericColumn& column, const NumericColumn& masses) {
    return std::ranges::equal(column.values, masses.values,
                              [](double a, double b) { return std::abs(a - b) < 0.005 * b; });
}

[[noreturn]] void refuseAmbiguous(const QString& cause) {
    throw AmbiguousTable(cause, {});
}

} // namespace

std::optional<TableColumns> columnsFromHeader(const Cells& header) {
    constexpr std::size_t longestName = 40;
    QStringList names;
    for (const std::string_view cell : header)
        names.append(cell.size() > longestName ? QString()
                                               : toQt(toValidUtf8(cell)).toLower().remove(u'#').simplified());
    const auto mass =
        findNamed(names,
                  {R"(^(centroid|mono\w*|obs\w*|exp\w*|meas\w*|peak)[ ._]*(mass|m.?z))",
                   R"((^|[^a-z])m ?[/_.:]? ?[zq]($|[^a-z]))", R"(^m ?\+? ?h ?\]?\+?|moverz)",
                   R"(^(\w+[ _])?mass?[ae]?[ns]?($|[ _]*[(\[/]|[ _]da|.to.charge))", R"(^(x|mw|da)$)"},
                  "err|ppm|delta|diff|bound|calc|theo|start|end|tol");
    if (!mass)
        return std::nullopt;
    names[static_cast<qsizetype>(*mass)].clear();
    auto intensity = findNamed(names,
                               {"intens|height|höhe|hauteur|abund",
                                R"(^(abs\.? ?)?(int|i|y|ai)\b|counts|signal$|absi|amplitude)", "area|fläche"},
                               "rel|%|cluster");
    if (!intensity)
        intensity = findNamed(names, {"int|abund|height|area"}, "point");
    return TableColumns{*mass, intensity, findNamed(names, {"^(spectrum|spot|sample)$"}, "^$")};
}

TableColumns columnsFromValues(const std::vector<Cells>& rows, const TableDialect& dialect) {
    std::vector<NumericColumn> columns = numericColumns(rows, dialect);
    if (columns.empty())
        refuseAmbiguous(Text::tr("No column holds numbers throughout."));
    while (columns.size() > 1 && columns[0].isIndex() && (columns[1].couldBeMasses() || columns.size() > 2) &&
           (!columns[1].isWhole() || std::ranges::min(columns[0].values) <= 1 || columns[0].isConstant()))
        columns.erase(columns.begin());
    if (columns.size() == 1)
        return {columns[0].index, {}, {}};

    if (dialect.separator == ',' && columns.size() > 2 &&
        std::ranges::all_of(columns, &NumericColumn::isWhole))
        refuseAmbiguous(Text::tr("Commas seem to mark both the columns and the decimals. Save the file with "
                                 "semicolons or tabs between the columns."));
    const NumericColumn& first = columns[0];
    const NumericColumn& second = columns[1];
    if (second.couldBeMasses() && !second.isWhole() && std::ranges::max(second.values) < 2e4) {
        if (!first.couldBeMasses() || (first.isWhole() && !first.isSorted()))
            return {second.index, first.index, {}};
        // Masses ascend in most files, but a list can be in the order of its intensities.
        constexpr std::size_t fewestToJudge = 6;
        if (first.values.size() >= fewestToJudge && !first.isSorted() &&
            std::ranges::is_sorted(second.values))
            refuseAmbiguous(
                Text::tr("Either of the first two columns could hold the masses, and no header says which."));
    }
    const auto intensity =
        std::ranges::find_if(columns.begin() + 1, columns.end(), [&](const NumericColumn& column) {
            return columns.size() == 2 || (!followsMasses(column, first) && !column.isConstant());
        });
    return {first.index, intensity == columns.end() ? second.index : intensity->index, {}};
}

} // namespace whorl
