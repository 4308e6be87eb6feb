#include "workspace/sample_sheet.h"

#include "base/limits.h"
#include "base/typed_text.h"
#include "formats/reading/stated_place.h"
#include "formats/tables/cell_table.h"
#include "settings/setting_table.h"
#include "system/qt_text.h"
#include "system/read_file.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <set>

namespace whorl {
namespace {

constexpr qint64 largestSheetBytes = 16 * limits::mebibyte;
constexpr qsizetype mostRowsAboveHeader = 20;

enum SheetField : std::uint8_t {
    WellField,
    FileField,
    PlateField,
    ChipField,
    MassField,
    PointField,
    OrganismField,
    NameField,
    TypeField
};
constexpr std::size_t sheetFields = TypeField + 1;

/// Which column holds each field; -1 for none.
using SheetColumns = std::array<qsizetype, sheetFields>;

/// In English and German, without case, units and punctuation. The first of a list is the best.
const QStringList& titlesOfField(std::size_t field) {
    static const std::array<QStringList, sheetFields> titles{
        QStringLiteral("well wellid wellposition position pos targetposition platespot targetspot spot "
                       "spotposition platz posonscout wells spots")
            .split(u' '),
        QStringLiteral("file filename spectrum datei dateiname spektrum").split(u' '),
        QStringLiteral("plate plateid platename target targetid run platte").split(u' '),
        QStringLiteral("chiponscout").split(u' '),
        QStringLiteral("gelmass gelmw gelmasse mass mw mr molecularweight molweight molecularmass "
                       "apparentmass size masse molekulargewicht kda")
            .split(u' '),
        QStringLiteral("gelpi pi isoelectricpoint iep isoelektrischerpunkt").split(u' '),
        QStringLiteral("organism species taxon taxonomy taxid organismus spezies art").split(u' '),
        QStringLiteral("name samplename probenname sample probe sampleid label bezeichnung id").split(u' '),
        QStringLiteral("sampletype type role typ probentyp").split(u' ')};
    return titles.at(field);
}

QString bareTitle(const QString& title) {
    static const QRegularExpression unit(QStringLiteral(R"([(\[].*[)\]]|(?<=.)[ _/]+(in )?k?da$)"));
    static const QRegularExpression punctuation(QStringLiteral("[^a-z]"));
    return title.toLower().remove(unit).remove(punctuation);
}

SheetColumns columnsIn(QStringList header) {
    std::ranges::transform(header, header.begin(), bareTitle);
    SheetColumns columns{};
    for (std::size_t field = 0; field < sheetFields; ++field) {
        columns[field] = -1;
        for (const QString& title : titlesOfField(field))
            columns[field] = columns[field] < 0 ? header.indexOf(title) : columns[field];
    }
    return columns;
}

/// Any other word is an ordinary sample's, such as "gel band".
SampleType typeNamed(const QString& cell) {
    static const QRegularExpression calibrant(QStringLiteral("^(cal$|[ck]alibr)"),
                                              QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression standard(QStringLiteral("^(standard|std|qc)$"),
                                             QRegularExpression::CaseInsensitiveOption);
    return cell.contains(calibrant)  ? SampleType::Calibrant
           : cell.contains(standard) ? SampleType::Standard
                                     : SampleType::Sample;
}

std::optional<Well> wellIn(QString cell) {
    static const QRegularExpression joint(QStringLiteral(R"((?<=^[A-Z]|^A[A-F])[ :.-](?=\d))"));
    const std::string text = std::move(cell).toUpper().remove(joint).toStdString();
    return findWell(text) ? findWell(text) : findWell(text, target1536);
}

/// Grids with the columns' numbers above and the rows' letters at the left. A grid's corner names its plate.
std::optional<SampleSheet> readPlateMaps(const CellTable& rows) {
    constexpr qsizetype fewestColumns = 6;
    SampleSheet sheet;
    std::optional<QString> plate;
    qsizetype columns = 0;
    std::set<std::pair<QString, Well>> seen;
    for (const QStringList& cells : rows) {
        qsizetype counted = 0;
        while (cells.value(counted + 1).toInt() == counted + 1)
            ++counted;
        const std::optional<Well> first = parseWell(cells.value(0).toUpper().toStdString() + '1');
        if (counted >= fewestColumns && !first) {
            plate = cells.front();
            columns = std::min<qsizetype>(counted, target1536.columns);
        }
        for (int column = 0; plate && first && first->column == 0 && column < columns; ++column) {
            const Well well{first->row, column};
            if (cells.value(column + 1).isEmpty())
                continue;
            if (!seen.emplace(*plate, well).second)
                fail(Text::tr("%1 is listed twice.").arg(toQt(well.name())));
            sheet.lines.push_back(
                {.well = well, .facts = {cells[column + 1].toStdString()}, .plate = *plate});
        }
    }
    // The corner of a single grid often holds a word like "Row".
    const bool isOneGrid = !seen.empty() && seen.begin()->first == seen.rbegin()->first;
    for (SampleSheet::Line& line : sheet.lines)
        line.plate = isOneGrid ? QString() : line.plate;
    return sheet.lines.empty() ? std::nullopt : std::optional(sheet);
}

class SheetReader {
public:
    explicit SheetReader(const CellTable& rows) : m_rows(rows) {}

    /// Whether the table is a sample sheet.
    bool findColumns() {
        for (qsizetype row = 0; row < std::min(m_rows.size(), mostRowsAboveHeader); ++row) {
            m_columns = columnsIn(m_rows[row]);
            if ((m_columns[WellField] >= 0 || m_columns[FileField] >= 0) &&
                std::ranges::max(std::span(m_columns).subspan(MassField)) >= 0) {
                m_header = m_rows[row];
                m_firstRow = row + 1;
                return true;
            }
        }
        m_columns = {0, -1, -1, -1, 2, 3, 4, 1, -1};
        return !m_rows.isEmpty() && m_rows.front().size() > 1 && m_rows.front().front().size() <= 4 &&
               wellIn(m_rows.front().front());
    }

    SampleSheet read() && {
        if (m_header.isEmpty())
            m_sheet.notes.append(Text::tr(
                "It has no titles, so its columns were read as: well, name, gel mass, pI and organism."));
        QStringList others;
        for (qsizetype column = 0; column < m_header.size(); ++column) {
            // "spot1" and "spot2" both hold wells, but "Spot" beside "Well" is the gel's.
            if (m_columns[WellField] >= 0 &&
                bareTitle(m_header[column]) == bareTitle(m_header[m_columns[WellField]])) {
                m_wellColumns.push_back(column);
            } else if (!m_header[column].isEmpty() &&
                       (std::ranges::count(m_columns, column) == 0 || column == m_columns[TypeField])) {
                m_otherColumns.push_back(column);
                others.append(m_header[column]);
            }
        }
        if (m_header.isEmpty())
            m_wellColumns = {0};
        if (!others.isEmpty())
            m_sheet.notes.append(
                Text::tr("Columns that are kept with the samples: %1.").arg(others.join(u", ")));
        for (m_row = m_firstRow; m_row < m_rows.size(); ++m_row) {
            try {
                readLine();
            } catch (const Error& error) {
                fail(Text::tr("Row %1: %2").arg(m_row + 1).arg(toQt(error.what())));
            }
        }
        m_sheet.notes.removeDuplicates();
        return std::move(m_sheet);
    }

private:
    [[nodiscard]] QString cell(SheetField field) const { return m_rows[m_row].value(m_columns[field]); }

    double numberIn(const QString& text, const QString& cell) {
        static const QRegularExpression date(QStringLiteral(
            R"(^(\d+[-. ]+(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*([-. ]+\d+)?|[A-Z][a-z]{2}[- ]\d+|\d+[-/.]\d+[-/.]\d+)$)"));
        if (cell.contains(date)) {
            m_sheet.notes.append(Text::tr("Row %1: \"%2\" is a date, not a number, and was left out.")
                                     .arg(QString::number(m_row + 1), cell));
            return 0;
        }
        static const QRegularExpression unknown(QStringLiteral(R"(^(|-|–|\?|n[./]?[ad]\.?|unknown)$)"),
                                                QRegularExpression::CaseInsensitiveOption);
        if (unknown.match(text).hasMatch())
            return 0;
        const std::optional<double> number = parseTypedNumber(text.toStdString());
        if (!number || *number < 0)
            fail(Text::tr("\"%1\" is not a number.").arg(cell));
        return *number;
    }

    double massKda() {
        static const QRegularExpression dressing(QStringLiteral(R"(^(~|≈|ca\.?)|(?<=[\d\s])(k?da?|k)$|\s)"));
        static const QRegularExpression thousands(QStringLiteral(R"(^(\d+)[.,'](\d{3})$)"));
        static const QRegularExpression daltons(QStringLiteral("(?<![a-z])da(?![a-z])"));
        const QString text = cell(MassField).toLower();
        const QString title = m_header.value(m_columns[MassField]).toLower();
        const bool saysKda = text.contains(u'k') || (title.contains(u"kda") && !text.contains(daltons));
        const bool saysDa = !saysKda && (text + u' ' + title).contains(daltons);
        QString digits = QString(text).remove(dressing);
        // "66,000" is 66 kDa whichever way its comma is meant.
        const double number =
            numberIn(digits.replace(thousands, saysDa ? QStringLiteral("\\1\\2") : QStringLiteral("\\1.\\2")),
                     cell(MassField));
        const bool looksLikeDa = !saysKda && !saysDa && number > 1000;
        if (looksLikeDa)
            m_sheet.notes.append(Text::tr("Gel masses above 1000 were read as daltons."));
        return saysDa || looksLikeDa ? number / 1000 : number;
    }

    void readLine() {
        SampleSheet::Line line{.file = cell(FileField),
                               .facts = {cell(NameField).toStdString(), massKda(),
                                         numberIn(cell(PointField), cell(PointField)),
                                         cell(OrganismField).toStdString()},
                               .plate = cell(PlateField)};
        line.facts.type = typeNamed(cell(TypeField));
        if (line.facts == SampleFacts{})
            return;
        for (const qsizetype column : m_otherColumns) {
            if (const QString value = m_rows[m_row].value(column); !value.isEmpty())
                line.facts.details.push_back({m_header[column].toStdString(), value.toStdString()});
        }
        SearchSettings probe;
        probe.scoring.gelMassKda = line.facts.gelMassKda;
        probe.scoring.gelIsoelectricPoint = line.facts.gelIsoelectricPoint;
        settingNamed("gel-mass").check(probe);
        settingNamed("gel-pi").check(probe);
        static const QRegularExpression between(QStringLiteral(R"([,;+]\s*|(?<=\d)\s+(?=[A-Z]{1,2}\d))"));
        QStringList places;
        for (const qsizetype column : m_wellColumns)
            places += m_rows[m_row].value(column).split(between, Qt::SkipEmptyParts);
        for (const QString& place : places.isEmpty() ? QStringList{QString()} : places)
            addLineAt(place, line);
    }

    void addLineAt(const QString& place, SampleSheet::Line line) {
        line.well = wellIn(place);
        line.spotNumber = place.toUInt() > 0 ? std::to_string(place.toUInt()) : "";
        if (line.well && cell(ChipField).toUInt() > 0)
            line.spotNumber = spotOnChip(cell(ChipField).toStdString(), std::exchange(line.well, {})->name());
        if (line.spot().empty() && line.file.isEmpty())
            fail(Text::tr("\"%1\" is not a well, such as A1 or P24.").arg(place));
        if (!m_keys.insert(line.label()).second)
            fail(Text::tr("%1 is listed twice.").arg(line.label()));
        m_sheet.lines.push_back(std::move(line));
    }

    const CellTable& m_rows;
    QStringList m_header;
    std::vector<qsizetype> m_wellColumns;
    std::vector<qsizetype> m_otherColumns;
    SheetColumns m_columns{};
    qsizetype m_firstRow = 0;
    qsizetype m_row = 0;
    std::set<QString> m_keys;
    SampleSheet m_sheet;
};

} // namespace

SampleSheet SampleSheet::read(const QString& path, const Job& job) {
    return aboutFile(path, [&] {
        if (QFileInfo(path).size() > largestSheetBytes)
            fail(
                Text::tr("A sample sheet can have at most %1 MB.").arg(largestSheetBytes / limits::mebibyte));
        return parse(readFile(path), job);
    });
}

SampleSheet SampleSheet::parse(const QByteArray& content, const Job& job) {
    std::optional<SampleSheet> sheet;
    for (const CellTable& rows : readCellTables(content, job)) {
        SheetReader reader(rows);
        std::optional<SampleSheet> map = readPlateMaps(rows);
        if (!map && !reader.findColumns())
            continue;
        if (sheet) {
            sheet->notes.append(Text::tr("Only the first sheet that lists samples was read."));
            break;
        }
        sheet = map ? std::move(*map) : std::move(reader).read();
    }
    if (!sheet || sheet->lines.empty())
        fail(Text::tr("It lists no samples. It needs a column \"well\" or \"file\", and one of \"name\", "
                      "\"gel mass\", \"pI\" and \"organism\"."));
    return std::move(*sheet);
}

} // namespace whorl
