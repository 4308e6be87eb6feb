#include "formats/tables/text_table.h"

#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/reading/stated_parameters.h"
#include "formats/tables/plain_profile.h"
#include "formats/tables/table_blocks.h"
#include "formats/tables/table_cells.h"
#include "formats/tables/table_rows.h"
#include "formats/tables/table_sense.h"
#include "system/qt_text.h"

#include <map>

namespace whorl {
namespace {

using Flow = TableChoice::Flow;
using Split = TableChoice::Split;

/// Text becomes a grid, the grid blocks of rows, each block lists, and each list a spectrum.
class TableReader {
public:
    TableReader(std::string_view text, const Spectrum& blank, Reading& reading)
        : m_text(text), m_grid(text, reading.choice.decimalComma, reading.job), m_blank(blank),
          m_reading(reading), m_choice(reading.choice) {}

    void read() {
        const qsizetype notesBefore = m_reading.notes.size();
        m_blocks = findBlocks(m_grid, m_reading);
        if (m_blocks.empty()) {
            readEmptyList();
            return;
        }
        try {
            if (m_choice.wantsPreview) {
                m_isAligned = m_grid.realign(m_blocks.front().rows);
                throw AmbiguousTable(Text::tr("Choose how to read the table."));
            }
            for (const TableBlock& block : m_blocks)
                readBlock(block);
            addSpectra();
        } catch (AmbiguousTable& ambiguous) {
            ambiguous.preview = preview();
            ambiguous.table = QByteArray(m_text.data(), std::ssize(m_text));
            throw;
        }
        // Many lists of one table give the same doubts.
        constexpr qsizetype mostNotes = 8;
        m_reading.notes.removeDuplicates();
        if (const qsizetype more = m_reading.notes.size() - notesBefore - mostNotes; more > 1)
            m_reading.notes = m_reading.notes.mid(0, notesBefore + mostNotes)
                              << Text::tr("There are %1 more such notes.").arg(more);
    }

    /// For a reader of the head alone. False, with no spectrum added, unless the head reads as one list that
    /// ends on the first of these points.
    bool readContinuedBy(const Profile& rest) {
        try {
            const qsizetype notesBefore = m_reading.notes.size();
            m_blocks = findBlocks(m_grid, m_reading);
            if (m_blocks.size() != 1)
                return false;
            readBlock(m_blocks.front());
            // A note would be about the head alone.
            if (m_found.size() != 1 || m_reading.notes.size() != notesBefore)
                return false;
            Profile& points = m_found.front().list.points;
            if (points.empty() || !m_found.front().list.charges.empty() ||
                points.mz.back() != rest.mz.front() || points.intensity.back() != rest.intensity.front())
                return false;
            points.mz.insert(points.mz.end(), rest.mz.begin() + 1, rest.mz.end());
            points.intensity.insert(points.intensity.end(), rest.intensity.begin() + 1, rest.intensity.end());
            addSpectra();
            return true;
        } catch (const Error&) {
            // The whole table gives the right message, and the preview.
            return false;
        }
    }

private:
    struct Found {
        TableList list;
        Spectrum blank;
    };

    /// A header, or Mascot's parameters, and no masses: a spot without peaks.
    void readEmptyList() {
        constexpr std::size_t mostLines = 300;
        Spectrum spectrum = m_blank;
        bool hasHeader = false;
        bool hasText = false;
        for (std::size_t row = 0; row < std::min(m_grid.size(), mostLines); ++row) {
            takeStatement(m_grid.line(row), spectrum);
            hasHeader |= namesMasses(m_grid, row) && m_grid.size() <= 20 &&
                         (row + 1 == m_grid.size() || m_grid.isRemark(row + 1));
            hasText |= !m_grid.isRemark(row);
        }
        if (!hasHeader && (hasText || std::ranges::count(spectrum.stated, "COM", &StatedParameter::key) == 0))
            refuseNoMasses();
        m_reading.add(spectrum, PointKind::Peaks);
    }

    [[nodiscard]] QList<QStringList> preview() const {
        const TableBlock& block = m_blocks.front();
        if (m_choice.flow == Flow::Rows)
            return transposed(block.rows).preview(0);
        return m_grid.preview(block.rows.front() - std::min<std::size_t>(block.above.size(), 2));
    }

    /// As in NIST's MSP: a precursor above pairs of mass and intensity.
    void readFragments(const TableBlock& block, Spectrum spectrum, double precursorMz) {
        for (const std::size_t row : block.rows) {
            const std::vector<double> numbers = m_grid.numbers(row);
            if (numbers.size() != 2) {
                ++m_reading.skippedMsMs;
                return;
            }
            spectrum.points.append(numbers[0], numbers[1]);
        }
        spectrum.id = m_blocks.size() > 1 ? std::to_string(&block - m_blocks.data() + 1) : spectrum.id;
        m_reading.addFragments(std::move(spectrum), {.mz = precursorMz}, PointKind::Peaks);
    }

    void readBlock(const TableBlock& block) {
        Spectrum blank = m_blank;
        blank.stated.clear();
        double precursorMz = 0;
        for (const RowList* rows : {&block.above, &block.remarks}) {
            for (const std::size_t row : *rows) {
                takeStatement(m_grid.line(row), blank);
                precursorMz = statedPrecursorMz(m_grid.line(row)).value_or(precursorMz);
            }
        }
        inheritStatements(m_head.value_or(m_blank), blank);
        if (!m_head) {
            m_head = blank;
            // Each list of a stack says for itself whether it is negative, unless a parameter does for all.
            m_head->isNegative =
                m_blank.isNegative || (blank.isNegative && (block.title.empty() || !blank.stated.empty()));
        }
        if (precursorMz > 0) {
            readFragments(block, std::move(blank), precursorMz);
            return;
        }

        std::vector<TableList> lists = listsIn(block);
        const std::size_t before = m_found.size();
        for (TableList& list : lists) {
            // A named column can go on in the next block.
            const auto earlier =
                list.name.empty() ? m_positions.end() : m_positions.find({block.title, list.name});
            if (earlier != m_positions.end() && earlier->second < before) {
                m_found[earlier->second].list.append(list);
                continue;
            }
            m_positions[{block.title, list.name}] = m_found.size();
            if (m_blocks.size() > 1 && !block.title.empty() &&
                (list.name.empty() ? lists.size() == 1 : lists.size() > 1))
                list.name = block.title + (list.name.empty() ? "" : "/") + list.name;
            m_found.push_back({std::move(list), blank});
            checkInputSize(m_found.size(), 0);
        }
    }

    std::vector<TableList> listsIn(const TableBlock& block) {
        if (m_choice.flow == Flow::WrappedMasses || m_choice.flow == Flow::WrappedPairs)
            return readWrappedLists(m_grid, block.rows, m_choice.flow == Flow::WrappedPairs);
        m_isAligned = m_grid.realign(block.rows);
        if (m_choice.flow == Flow::Rows)
            return listsInRows(block.rows);
        const std::vector<ColumnValues> columns = columnValues(m_grid, block.rows);
        TableHeading heading = findHeading(m_grid, block.above, block.rows.front(), columns);
        if (!heading.namesMasses && m_heading.fits(columns) &&
            (m_heading.namesMasses || heading.names.empty()))
            heading = {m_heading.names, m_heading.namesMasses, heading.titles};
        if (!heading.namesMasses && !m_choice.massColumn) {
            if (m_blank.format != "MGF" && startsWithPrecursor(m_grid, block.rows))
                refuseMsMs();
            if (m_choice.flow == Flow::Detected) {
                if (auto lists = m_choice.split == Split::SideBySide ? std::vector<TableList>()
                                                                     : detectWrappedLists(m_grid, block.rows);
                    !lists.empty())
                    return lists;
                if (holdsMassesInRow(m_grid, block.rows))
                    return listsInRows(block.rows);
            }
        }
        const TableColumns plan =
            planColumns(m_grid, block.rows, heading, columns, m_choice, m_blank.format == "MGF");
        std::vector<TableList> lists = readColumns(m_grid, block.rows, heading, plan, m_reading);
        if (!m_grid.dialect().keepsEmptyCells() && !m_choice.massColumn)
            requireUnshifted(block.rows, plan, lists.size());
        m_heading = std::move(heading);
        return lists;
    }

    /// Numbers, and the marks of missing ones.
    [[nodiscard]] std::size_t valuesIn(std::size_t row) const {
        std::size_t count = 0;
        for (std::size_t column = 0; column < m_grid.width(row); ++column)
            count += m_grid.isWord(row, column) ? 0 : 1;
        return count;
    }

    [[noreturn]] void refuseShortLine(std::size_t row) const {
        throw AmbiguousTable(
            Text::tr("Line %1 has fewer numbers than others, and spaces do not show which are lacking. Save "
                     "the table with tabs or semicolons between the columns.")
                .arg(m_grid.lineNumber(row)));
    }

    /// Short rows of a table with spaces do no harm where only its last column is lacking.
    void requireUnshifted(const RowList& rows, const TableColumns& plan, std::size_t lists) const {
        const auto [shortest, longest] =
            std::ranges::minmax(rows, {}, [&](std::size_t row) { return valuesIn(row); });
        const bool isUneven = !m_isAligned && valuesIn(shortest) < valuesIn(longest);
        const ListColumns& last = plan.lists.back();
        const bool isWide = plan.lists.size() > 1 && last.mass == plan.lists.front().mass;
        if (isWide ? isUneven ||
                         last.intensity >= m_grid.width(std::ranges::max(
                                               rows, {}, [&](std::size_t row) { return m_grid.width(row); }))
                   : isUneven && (plan.lists.size() > 1 ? lists > 1 : plan.leftOut.size() > 1))
            refuseShortLine(shortest);
    }

    /// The numbers of all rows start in one column, though spaces hide an empty name, and R omits the corner.
    [[nodiscard]] TableGrid transposed(const RowList& rows) const {
        std::vector<std::size_t> names;
        for (const std::size_t row : rows)
            names.push_back(leadingNameColumns(m_grid, row));
        const std::size_t most = std::ranges::max(names);
        std::vector<std::size_t> indents(rows.size());
        if (!m_isAligned)
            std::ranges::transform(names, indents.begin(), [&](std::size_t count) { return most - count; });
        else if (names.front() == 0 && names.back() > 0 && m_grid.isWord(rows.back(), 0))
            indents.front() = 1;
        return m_grid.transposed(rows, indents, names.front() + indents.front());
    }

    std::vector<TableList> listsInRows(const RowList& rows) {
        const TableGrid turned = transposed(rows);
        RowList above;
        RowList data;
        for (std::size_t row = 0; row < turned.size(); ++row)
            (data.empty() && turned.numbers(row).empty() ? above : data).push_back(row);
        if (data.empty())
            refuseNoMasses();
        const std::vector<ColumnValues> columns = columnValues(turned, data);
        // Numbers among the names describe the spots, or lie below a spoilt mass.
        const auto holdsNumbers = [&](std::size_t row) {
            const bool isNames =
                row == 0 && readColumnName(turned.text(0, 0)).role != ColumnName::Role::Unknown;
            return !isNames && m_isAligned &&
                   std::ranges::any_of(turned.cells(row), [&](std::string_view cell) {
                       return m_grid.dialect().number(cell).has_value();
                   });
        };
        if (const auto unused = std::ranges::find_if(above, holdsNumbers); unused != above.end())
            m_reading.notes.append(
                Text::tr("Column %1 has no mass above its numbers, and was not used.").arg(*unused + 1));
        std::erase_if(above, holdsNumbers);
        TableHeading heading = findHeading(turned, above, data.front(), columns);
        heading.isTransposed = true;
        const TableColumns plan = planColumns(turned, data, heading, columns, m_choice, false);
        const auto valuesAfterNames = [&](std::size_t i) {
            return m_grid.width(rows[i]) - leadingNameColumns(m_grid, rows[i]);
        };
        for (const ListColumns& list : plan.lists) {
            if (!m_isAligned && list.intensity && std::max(list.mass, *list.intensity) < rows.size() &&
                valuesAfterNames(*list.intensity) < valuesAfterNames(list.mass))
                refuseShortLine(rows[*list.intensity]);
        }
        return readColumns(turned, data, heading, plan, m_reading);
    }

    void applySplit() {
        std::vector<Found> split;
        for (Found& found : m_found) {
            if (m_choice.split == Split::None && !split.empty()) {
                split.front().list.append(found.list);
                continue;
            }
            std::vector<TableList> parts = m_choice.split == Split::Stacked ? splitWhereMassesFall(found.list)
                                                                            : std::vector<TableList>();
            if (parts.size() < 2)
                parts = {std::move(found.list)};
            for (TableList& part : parts)
                split.push_back({std::move(part), found.blank});
        }
        m_found = std::move(split);
    }

    static void dropAbsentPeaks(TableList& list) {
        TableList present{list.name, {}, {}, list.ion, list.isNegative};
        for (std::size_t i = 0; i < list.points.size(); ++i) {
            if (list.points.intensity[i] == 0)
                continue;
            present.points.append(list.points.mz[i], list.points.intensity[i]);
            if (!list.charges.empty())
                present.charges.push_back(list.charges[i]);
        }
        list = std::move(present);
    }

    void addSpectra() {
        if (m_choice.split == Split::None || m_choice.split == Split::Stacked)
            applySplit();
        if (m_found.size() > 1)
            m_reading.notes.prepend(Text::tr("The table was read as %1 spectra.").arg(m_found.size()));
        for (std::size_t i = 0; i < m_found.size(); ++i) {
            auto& [list, spectrum] = m_found[i];
            // In a profile, a zero is a point like any other.
            if (list.sharesMasses && decidePointKind(sortedByMz(list.points), {}) == PointKind::Peaks)
                dropAbsentPeaks(list);
            checkSense(list, m_reading);
            if (m_found.size() > 1)
                spectrum.id += (spectrum.id.empty() ? "" : "/") +
                               (list.name.empty() ? std::to_string(i + 1) : list.name);
            if (!list.ion.empty() && list.ion != "1+" &&
                std::ranges::count(spectrum.stated, "CHARGE", &StatedParameter::key) == 0)
                spectrum.stated.push_back({"CHARGE", list.ion});
            spectrum.isNegative |= list.isNegative || list.ion == "1-";
            spectrum.points = std::move(list.points);
            m_reading.applyCharges(spectrum, list.charges);
            m_reading.add(std::move(spectrum), std::nullopt);
        }
    }

    std::string_view m_text;
    TableGrid m_grid;
    const Spectrum& m_blank;
    Reading& m_reading;
    const TableChoice& m_choice;

    std::vector<TableBlock> m_blocks;
    /// Whether the cells of the block in hand are known to stand in their columns.
    bool m_isAligned = false;
    /// What stands above the first block, and the last header: both hold for later blocks that have none.
    std::optional<Spectrum> m_head;
    TableHeading m_heading;
    std::vector<Found> m_found;
    std::map<std::pair<std::string, std::string>, std::size_t> m_positions;
};

} // namespace

void readTextTable(std::string_view text, const Spectrum& blank, Reading& reading) {
    const TableChoice& choice = reading.choice;
    const bool isUnchosen = !choice.wantsPreview && choice.flow == Flow::Detected &&
                            choice.split == Split::Detected && !choice.massColumn;
    if (const auto plain = isUnchosen ? findPlainProfile(text, reading.job) : std::nullopt) {
        const auto before = std::pair(reading.notes, reading.skippedMsMs);

        if (TableReader(plain->head, blank, reading).readContinuedBy(plain->points))
            return;
        std::tie(reading.notes, reading.skippedMsMs) = before;
    }
    TableReader(text, blank, reading).read();
}

SpectrumFormat textTableFormat() {
    return {[](const FileHead& head) { return head.xmlRoot.isEmpty() && !looksBinary(head.text); },
            [](const QByteArray& bytes, Reading& reading) {
                Spectrum blank;
                blank.format = "text";
                readTextTable(viewOf(narrowText(bytes)), blank, reading);
            }};
}

} // namespace whorl
