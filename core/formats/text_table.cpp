#include "formats/text_table.h"

#include "base/limits.h"
#include "base/numeric.h"
#include "base/text.h"
#include "formats/table_columns.h"
#include "formats/text_encoding.h"
#include "system/qt_text.h"

#include <map>
#include <ranges>

namespace whorl {
namespace {

/// The layout is judged from this many lines.
constexpr std::size_t sampledLines = 300;
constexpr std::size_t mostFooterLines = 10;
constexpr qsizetype previewRows = 12;

/// Which cells of a row are numbers, a bit for each.
std::uint64_t numberPattern(const Cells& cells, const TableDialect& dialect) {
    std::uint64_t pattern = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(cells.size(), 64); ++i)
        pattern |= dialect.number(cells[i]) ? std::uint64_t{1} << i : 0;
    return pattern;
}

bool isAllNumbers(const Cells& cells, const TableDialect& dialect) {
    return std::ranges::all_of(cells,
                               [&](std::string_view cell) { return cell.empty() || dialect.number(cell); });
}

/// The start of a table, split into cells.
class TableSample {
public:
    TableSample(std::string_view text, const TableChoice& choice) {
        while (!text.empty() && m_lines.size() < sampledLines) {
            const std::string_view line = takeLine(text);
            if (line.size() > limits::tableLineBytes)
                throw NotASpectrum(Text::tr("A line is longer than the limit of %1 characters.")
                                       .arg(limits::tableLineBytes));
            if (!isRemark(line))
                m_lines.push_back(line);
            else if (m_lines.empty() && !trimmed(line).empty())
                m_lastRemark = trimmed(line);
        }
        m_dialect = detectDialect(m_lines, choice.decimalComma);
        std::map<std::uint64_t, std::size_t> patterns;
        for (const std::string_view line : m_lines) {
            m_dialect.split(line, m_rows.emplace_back());
            ++patterns[numberPattern(m_rows.back(), m_dialect)];
        }
        patterns.erase(0);
        m_firstData = m_rows.size();
        if (!patterns.empty())
            findFirstData(std::ranges::max_element(patterns, {}, [](const auto& entry) {
                              return entry.second;
                          })->first);
    }

    [[nodiscard]] const TableDialect& dialect() const { return m_dialect; }
    [[nodiscard]] bool hasData() const { return m_firstData < m_rows.size(); }
    [[nodiscard]] const char* dataStart() const { return m_lines[m_firstData].data(); }
    [[nodiscard]] std::vector<Cells> dataRows() const {
        return {m_rows.begin() + static_cast<std::ptrdiff_t>(m_firstData), m_rows.end()};
    }
    /// The line above the data, if only its mass keeps it from being a row.
    [[nodiscard]] std::string_view doubtfulTitle(std::size_t massColumn) const {
        if (m_firstData == 0 || massColumn >= 64)
            return {};
        const std::uint64_t others =
            numberPattern(m_rows[m_firstData], m_dialect) & ~(std::uint64_t{1} << massColumn);
        return others != 0 && numberPattern(m_rows[m_firstData - 1], m_dialect) == others
                   ? m_lines[m_firstData - 1]
                   : std::string_view();
    }
    /// Mascot's parameters and no masses: a spot without peaks.
    [[nodiscard]] bool isEmptyMascotList() const {
        return m_lines.empty() && m_lastRemark.starts_with("COM=");
    }

    /// The nearest line above the data that names the masses, and whose columns hold numbers.
    [[nodiscard]] std::optional<TableColumns> namedColumns() const {
        std::vector<std::string_view> candidates{
            m_lastRemark.substr(std::min(m_lastRemark.find_first_not_of("#!/; "), m_lastRemark.size()))};
        candidates.insert(candidates.end(), m_lines.begin(),
                          m_lines.begin() + static_cast<std::ptrdiff_t>(m_firstData));
        for (const std::string_view line : std::views::reverse(candidates)) {
            const Cells header = splitHeader(line);
            auto columns = columnsFromHeader(header);
            if (!columns || !hasData()) {
                if (columns)
                    return columns;
                continue;
            }
            const Cells& row = m_rows[m_firstData];
            const bool fits =
                m_dialect.separator == ' ' ? header.size() == row.size() : header.size() >= row.size();
            if (!fits || columns->mass >= row.size() || !m_dialect.number(row[columns->mass]))
                continue;
            if (!columns->intensity && row.size() == 2 && columns->mass == 0 && m_dialect.number(row[1]))
                columns->intensity = 1;
            return columns;
        }
        return std::nullopt;
    }

    [[nodiscard]] QList<QStringList> preview() const {
        QList<QStringList> rows;
        for (std::size_t i = m_firstData - std::min<std::size_t>(m_firstData, 1);
             i < m_rows.size() && rows.size() < previewRows; ++i) {
            QStringList& row = rows.emplace_back();
            for (const std::string_view cell : m_rows[i])
                row.append(excerpt(cell));
        }
        return rows;
    }

private:
    void findFirstData(std::uint64_t usualPattern) {
        for (m_firstData = 0; numberPattern(m_rows[m_firstData], m_dialect) != usualPattern;)
            ++m_firstData;
        // A title such as "Plate 2" can look like a row; a header below it shows that it is none.
        for (std::size_t i = m_firstData + 1; i < std::min(m_firstData + 4, m_rows.size() - 1); ++i) {
            if (!isAllNumbers(m_rows[m_firstData], m_dialect) && numberPattern(m_rows[i], m_dialect) == 0 &&
                columnsFromHeader(m_rows[i]))
                m_firstData = i + 1;
        }
        while (m_firstData > 0 && isAllNumbers(m_rows[m_firstData - 1], m_dialect))
            --m_firstData;
    }

    /// Names with spaces in them can only be told apart by wider gaps.
    [[nodiscard]] Cells splitHeader(std::string_view line) const {
        Cells header;
        m_dialect.split(line, header);
        if (m_dialect.separator != ' ' || !hasData() || header.size() == m_rows[m_firstData].size()) {
            // R leaves the row names' column without a name.
            if (hasData() && header.size() > 1 && header.size() + 1 == m_rows[m_firstData].size() &&
                m_rows[m_firstData][0] == "1")
                header.insert(header.begin(), std::string_view());
            return header;
        }
        header.clear();
        for (line = trimmed(line); !line.empty(); line = trimmed(line.substr(header.back().size())))
            header.push_back(line.substr(0, std::min(line.find("  "), line.find('\t'))));
        return header;
    }

    std::vector<std::string_view> m_lines;
    std::vector<Cells> m_rows;
    std::string_view m_lastRemark;
    TableDialect m_dialect;
    std::size_t m_firstData = 0;
};

/// PKL and DTA files begin with the precursor and its charge, and go on with fragments from a low mass.
bool startsWithPrecursor(const std::vector<Cells>& rows, const TableDialect& dialect) {
    if (rows.size() < 3 || rows[0].size() < 2 || rows[0].size() > 3 || rows[1].size() != 2 ||
        rows[2].size() != 2)
        return false;
    const std::string_view charge = rows[0].back();
    const auto mass = [&](std::size_t row) { return dialect.number(rows[row][0]).value_or(0); };
    const bool hasCharge = charge.size() == 1 && isDigit(charge[0]);
    return hasCharge && mass(1) < mass(2) &&
           (rows[0].size() == 3 || (mass(1) < std::min(mass(0), 500.0) && rows[1][1].size() > 1));
}

/// Masses pasted in a row, or wrapped over several lines, rather than a table.
std::optional<std::vector<double>> runningMasses(const std::vector<Cells>& rows,
                                                 const TableDialect& dialect) {
    std::vector<double> masses;
    for (const Cells& row : rows) {
        for (const std::string_view cell : row)
            masses.push_back(dialect.number(cell).value_or(-1));
    }
    const bool allMasses = std::ranges::all_of(masses, [](double mass) { return mass > 0; });
    if (rows.front().size() < 3 || !allMasses || rows.size() >= sampledLines ||
        (rows.size() > 1 && !std::ranges::is_sorted(masses)))
        return std::nullopt;
    return masses;
}

/// Reads the rows from the first with data to the end.
class RowReader {
public:
    RowReader(const TableDialect& dialect, const TableColumns& columns)
        : m_dialect(dialect), m_columns(columns) {}

    void read(std::string_view line, std::size_t lineNumber) {
        if (isRemark(line))
            return;
        m_dialect.split(line, m_cells);
        const auto mass = m_dialect.number(cell(m_columns.mass));
        if (!mass) {
            passOver(line, lineNumber);
            return;
        }
        if (m_footerLines > 0)
            refuseLine(m_firstFooter, m_firstFooterNumber);
        const std::string_view height = cell(m_columns.intensity);
        const auto intensity = height.empty() ? 1.0 : m_dialect.number(height);
        if (!intensity || *mass < 0 || *mass > limits::highestMz)
            refuseLine(line, lineNumber);
        Profile& points = pointsOf(cell(m_columns.spectrum));
        points.append(*mass, *intensity);
        checkPointCount(points.size());
    }

    void finish(const Spectrum& blank, Reading& reading) {
        if (m_footerLines > 0)
            reading.notes.append(Text::tr("Line %1 (\"%2\") and what follows it is no part of the table.")
                                     .arg(m_firstFooterNumber)
                                     .arg(excerpt(m_firstFooter)));
        for (auto& [name, points] : m_spectra) {
            Spectrum spectrum = blank;
            if (m_spectra.size() > 1)
                spectrum.id += (spectrum.id.empty() ? "" : "/") + toValidUtf8(name);
            spectrum.points = std::move(points);
            reading.add(std::move(spectrum), std::nullopt);
        }
    }

private:
    [[nodiscard]] std::string_view cell(std::optional<std::size_t> column) const {
        return column && *column < m_cells.size() ? m_cells[*column] : std::string_view();
    }

    Profile& pointsOf(std::string_view name) {
        if (m_spectra.empty() || (!name.empty() && m_spectra[m_current].first != name)) {
            m_current = m_positions.try_emplace(name, m_spectra.size()).first->second;
            if (m_current == m_spectra.size())
                m_spectra.emplace_back(name, Profile{});
            checkInputSize(m_spectra.size(), 0);
        }
        return m_spectra[m_current].second;
    }

    /// A header repeated by a page break is harmless, and so are a few lines of text below the table.
    /// Anything else could be a damaged mass.
    void passOver(std::string_view line, std::size_t lineNumber) {
        const std::string_view massCell = cell(m_columns.mass);
        if (const auto header = columnsFromHeader(m_cells);
            header && header->mass == m_columns.mass && numberPattern(m_cells, m_dialect) == 0)
            return;
        if (m_footerLines++ == 0) {
            m_firstFooter = line;
            m_firstFooterNumber = lineNumber;
        }
        if (m_footerLines > mostFooterLines ||
            (!massCell.empty() && isDigit(massCell.front()) && !contains(massCell, " ")))
            refuseLine(m_firstFooter, m_firstFooterNumber);
    }

    [[noreturn]] static void refuseLine(std::string_view line, std::size_t lineNumber) {
        fail(Text::tr("Line %1 (\"%2\") does not hold a mass and an intensity like the others.")
                 .arg(lineNumber)
                 .arg(excerpt(line)));
    }

    TableDialect m_dialect;
    TableColumns m_columns;
    Cells m_cells;
    std::vector<std::pair<std::string_view, Profile>> m_spectra;
    std::map<std::string_view, std::size_t> m_positions;
    std::size_t m_current = 0;
    std::size_t m_footerLines = 0;
    std::string_view m_firstFooter;
    std::size_t m_firstFooterNumber = 0;
};

TableColumns guessColumns(const TableSample& sample) {
    const std::vector<Cells> rows = sample.dataRows();
    if (startsWithPrecursor(rows, sample.dialect()))
        refuseMsMs();
    const auto numeric = std::ranges::count_if(rows, [&](const Cells& row) {
        return 2 * toDouble(std::popcount(numberPattern(row, sample.dialect()))) >= toDouble(row.size());
    });
    if (2 * toDouble(numeric) < toDouble(rows.size()))
        throw NotASpectrum(Text::tr("The text holds no list of masses."));
    try {
        return columnsFromValues(rows, sample.dialect());
    } catch (AmbiguousTable& ambiguous) {
        ambiguous.preview = sample.preview();
        throw;
    }
}

} // namespace

void readTextTable(std::string_view text, const Spectrum& blank, Reading& reading) {
    const TableSample sample(text, reading.choice);
    std::optional<TableColumns> columns = sample.namedColumns();
    if (!sample.hasData()) {
        if (!columns && !sample.isEmptyMascotList())
            throw NotASpectrum(Text::tr("The text holds no list of masses."));
        reading.add(blank, PointKind::Peaks);
        return;
    }
    if (reading.choice.massColumn)
        columns = {*reading.choice.massColumn, reading.choice.intensityColumn, {}};
    if (const auto masses = columns ? std::nullopt : runningMasses(sample.dataRows(), sample.dialect())) {
        Spectrum spectrum = blank;
        spectrum.points = {*masses, std::vector<double>(masses->size(), 1)};
        reading.add(std::move(spectrum), PointKind::Peaks);
        return;
    }

    const TableColumns chosen = columns ? *columns : guessColumns(sample);
    if (const std::string_view title = sample.doubtfulTitle(chosen.mass); !title.empty())
        reading.notes.append(
            Text::tr("The line \"%1\" holds no mass, and was taken for a title.").arg(excerpt(title)));
    RowReader rows(sample.dialect(), chosen);
    const std::size_t before = reading.spectra.size();
    for (std::size_t lineNumber = 1; !text.empty(); ++lineNumber) {
        const bool isData = text.data() >= sample.dataStart();
        const std::string_view line = takeLine(text);
        if (isData)
            rows.read(line, lineNumber);
        if (lineNumber % 65536 == 0)
            reading.job.throwIfStopped();
    }
    rows.finish(blank, reading);
    if (reading.spectra.size() == before)
        fail(Text::tr("The chosen column holds no masses."));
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
