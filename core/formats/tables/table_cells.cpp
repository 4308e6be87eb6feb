#include "formats/tables/table_cells.h"

#include "base/limits.h"
#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/reading/stated_parameters.h"
#include "system/qt_text.h"

#include <map>

namespace whorl {
namespace {

class CellReader {
public:
    CellReader(const TableGrid& grid, const TableHeading& heading, const TableColumns& columns,
               Reading& reading)
        : m_grid(grid), m_heading(heading), m_columns(columns), m_reading(reading),
          m_names(columns.names.size()) {
        const std::vector<ListColumns>& lists = columns.lists;
        m_sharesMasses = reading.choice.split == TableChoice::Split::Intensities ||
                         (lists.size() > 1 && lists[0].mass == lists[1].mass);
        for (const ListColumns& list : lists)
            m_massUnits.push_back(contains(lowerAscii(heading.of(list.mass).text), "kda") ? 1000 : 1);
    }

    std::vector<TableList> read(const RowList& rows) {
        // Rows without any mass are let off only above and below all the others.
        const auto holdsMass = [&](std::size_t row) {
            return std::ranges::any_of(m_columns.lists, [&](const ListColumns& list) {
                return m_grid.number(row, list.mass).has_value();
            });
        };
        const auto first = std::ranges::find_if(rows, holdsMass);
        if (first == rows.end())
            throw AmbiguousTable(Text::tr("The chosen column holds no masses."));
        const auto last = std::find_if(rows.rbegin(), rows.rend(), holdsMass).base();
        if (first != rows.begin())
            m_reading.notes.append(Text::tr("The line \"%1\" holds no mass, and was taken for a title.")
                                       .arg(excerpt(m_grid.line(*(first - 1)))));
        if (last != rows.end())
            m_reading.notes.append(Text::tr("Line %1 (\"%2\") and what follows it is no part of the table.")
                                       .arg(m_grid.lineNumber(*last))
                                       .arg(excerpt(m_grid.line(*last))));
        for (auto row = first; row != last; ++row) {
            if (*row % 4096 == 0)
                m_reading.job.throwIfStopped();
            if (!holdsMass(*row))
                m_grid.refuseLine(*row, m_columns.lists.front().mass);
            const std::size_t start = firstListOf(*row);
            for (std::size_t i = 0; i < m_columns.lists.size(); ++i)
                readPoint(*row, i, m_lists[start + i]);
        }
        if (m_lackingIntensity > 0)
            m_reading.notes.append(
                Text::tr("Masses without an intensity were given one of 1 (%1).").arg(m_lackingIntensity));
        return std::move(m_lists);
    }

private:
    /// Where the lists of this row's spot begin.
    std::size_t firstListOf(std::size_t row) {
        bool isSame = !m_lists.empty();
        for (std::size_t i = 0; i < m_names.size(); ++i) {
            const std::string_view name = m_grid.text(row, m_columns.names[i]);
            if (!name.empty())
                isSame &= std::exchange(m_names[i], name) == name;
        }
        if (isSame)
            return m_current;
        const auto [position, isNew] = m_positions.try_emplace(m_names, m_lists.size());
        for (std::size_t i = 0; isNew && i < m_columns.lists.size(); ++i) {
            const ListColumns& columns = m_columns.lists[i];
            std::string name;
            for (const std::string_view part : m_names)
                name += (name.empty() ? "" : "/") + toValidUtf8(part);
            if (m_columns.lists.size() > 1 && (!name.empty() || !columns.name.empty()))
                name +=
                    (name.empty() ? "" : "/") + (columns.name.empty() ? std::to_string(i + 1) : columns.name);
            m_lists.push_back(
                {.name = name, .ion = m_heading.of(columns.mass).ion, .sharesMasses = m_sharesMasses});
        }
        checkInputSize(m_lists.size(), 0);
        return m_current = position->second;
    }

    void readPoint(std::size_t row, std::size_t index, TableList& list) {
        const ListColumns& columns = m_columns.lists[index];
        const auto mass = m_grid.number(row, columns.mass);
        const auto intensity = columns.intensity ? m_grid.number(row, *columns.intensity) : std::nullopt;
        if (m_grid.isWord(row, columns.mass) || (!mass && intensity.value_or(0) != 0) ||
            (mass && (*mass < 0 || *mass > limits::highestMz)))
            m_grid.refuseLine(row, columns.mass);
        if (columns.intensity && m_grid.isWord(row, *columns.intensity))
            m_grid.refuseLine(row, *columns.intensity);
        // Lists of unequal length are filled up with empty cells or zeros.
        if (!mass || (m_columns.lists.size() > 1 && *mass == 0 && !m_sharesMasses) ||
            (m_sharesMasses && columns.intensity && !intensity))
            return;
        m_lackingIntensity += columns.intensity && !intensity ? 1 : 0;
        const bool hasOwnUnit = !isDigit(m_grid.text(row, columns.mass).back());
        list.points.append(*mass * (hasOwnUnit ? 1 : m_massUnits[index]), intensity.value_or(1));
        checkPointCount(list.points.size());
        if (columns.charge)
            list.charges.push_back(m_grid.number(row, *columns.charge)
                                       .value_or(parseCharge(m_grid.text(row, *columns.charge)).value_or(0)));
        if (m_columns.polarity) {
            const std::string polarity = lowerAscii(m_grid.text(row, *m_columns.polarity));
            list.isNegative |= polarity.starts_with('-') || polarity.starts_with("neg") || polarity == "n";
        }
    }

    const TableGrid& m_grid;
    const TableHeading& m_heading;
    const TableColumns& m_columns;
    Reading& m_reading;
    bool m_sharesMasses = false;
    std::vector<double> m_massUnits;
    std::vector<TableList> m_lists;
    Cells m_names;
    std::map<Cells, std::size_t> m_positions;
    std::size_t m_current = 0;
    std::size_t m_lackingIntensity = 0;
};

/// Whether the masses rise down one column of a page and on down the next. A page can be a single row.
bool areOnePrintedList(const std::vector<TableList>& lists) {
    const std::vector<double>& first = lists[0].points.mz;
    const std::vector<double>& second = lists[1].points.mz;
    if (std::ranges::any_of(lists, [&](const TableList& list) {
            return !list.name.empty() || list.sharesMasses || list.points.size() > first.size();
        }))
        return false;
    std::vector<double> masses;
    std::size_t pages = 0;
    for (std::size_t top = 0, bottom = 0; top < first.size(); top = bottom, ++pages) {
        for (bottom = top + 1;
             bottom < first.size() && (top >= second.size() || first[bottom] < second[top]);)
            ++bottom;
        for (const TableList& list : lists) {
            for (std::size_t row = top; row < std::min(bottom, list.points.size()); ++row)
                masses.push_back(list.points.mz[row]);
        }
    }
    return 2 * pages > first.size() ? riseAcrossRows(masses, lists.size()) : std::ranges::is_sorted(masses);
}

} // namespace

std::vector<TableList> readColumns(const TableGrid& grid, const RowList& rows, const TableHeading& heading,
                                   const TableColumns& columns, Reading& reading) {
    std::vector<TableList> lists = CellReader(grid, heading, columns, reading).read(rows);
    if (columns.lists.size() > 1 && reading.choice.split == TableChoice::Split::Detected &&
        areOnePrintedList(lists)) {
        for (std::size_t i = 1; i < lists.size(); ++i)
            lists.front().append(lists[i]);
        lists.resize(1);
    }
    QStringList leftOut;
    for (const std::size_t column : columns.leftOut)
        leftOut.append(heading.of(column).text.empty() ? QString::number(column + 1)
                                                       : u'"' + excerpt(heading.of(column).text) + u'"');
    constexpr qsizetype mostNamed = 8;
    if (leftOut.size() > mostNamed)
        leftOut = leftOut.mid(0, mostNamed) << QStringLiteral("…");
    if (!leftOut.isEmpty())
        reading.notes.append(Text::tr("These columns were not used: %1. If they hold or name other spots, "
                                      "choose how the table is split.")
                                 .arg(leftOut.join(u", ")));
    return lists;
}

} // namespace whorl
