#include "workspace/sample_sheet.h"

#include "base/limits.h"
#include "base/typed_text.h"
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

enum SheetField : std::uint8_t { WellField, FileField, MassField, PointField, OrganismField, NameField };
constexpr std::size_t sheetFields = NameField + 1;

/// Which column holds each field; -1 for none.
using SheetColumns = std::array<qsizetype, sheetFields>;

/// In English and German, without case, units and punctuation. The first of a list is the best.
const QStringList& titlesOfField(std::size_t field) {
    static const std::array<QStringList, sheetFields> titles{
        QStringLiteral("well wellid wellposition position pos targetposition platespot targetspot spot "
                       "spotposition platz")
            .split(u' '),
        QStringLiteral("file filename spectrum datei dateiname spektrum").split(u' '),
        QStringLiteral("gelmass gelmw gelmasse mass mw mr molecularweight molweight molecularmass "
                       "apparentmass size masse molekulargewicht kda")
            .split(u' '),
        QStringLiteral("gelpi pi isoelectricpoint iep isoelektrischerpunkt").split(u' '),
        QStringLiteral("organism species taxon taxonomy taxid organismus spezies art").split(u' '),
        QStringLiteral("name samplename probenname sample probe sampleid label bezeichnung id").split(u' ')};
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

std::optional<Well> wellIn(QString cell) {
    static const QRegularExpression joint(QStringLiteral(R"((?<=^[A-Z])[ :.-](?=\d))"));
    return findWell(std::move(cell).toUpper().remove(joint).toStdString());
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
        m_columns = {0, -1, 2, 3, 4, 1};
        return !m_rows.isEmpty() && m_rows.front().size() > 1 && m_rows.front().front().size() <= 4 &&
               wellIn(m_rows.front().front());
    }

    SampleSheet read() && {
        if (m_header.isEmpty())
            m_sheet.notes.append(Text::tr(
                "It has no titles, so its columns were read as: well, name, gel mass, pI and organism."));
        QStringList unused;
        for (qsizetype column = 0; column < m_header.size(); ++column) {
            if (!m_header[column].isEmpty() && std::ranges::count(m_columns, column) == 0)
                unused.append(m_header[column]);
        }
        if (!unused.isEmpty())
            m_sheet.notes.append(Text::tr("Columns that were not used: %1.").arg(unused.join(u", ")));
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

    [[nodiscard]] static double numberIn(const QString& text, const QString& cell) {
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
        SampleSheet::Line line{wellIn(cell(WellField)),
                               cell(FileField),
                               {cell(NameField).toStdString(), massKda(),
                                numberIn(cell(PointField), cell(PointField)),
                                cell(OrganismField).toStdString()}};
        if (line.facts == SampleFacts{})
            return;
        if (!line.well && line.file.isEmpty())
            fail(Text::tr("\"%1\" is not a well, such as A1 or P24.").arg(cell(WellField)));
        SearchSettings probe;
        probe.scoring.gelMassKda = line.facts.gelMassKda;
        probe.scoring.gelIsoelectricPoint = line.facts.gelIsoelectricPoint;
        settingNamed("gel-mass").check(probe);
        settingNamed("gel-pi").check(probe);
        const QString key = (line.file + u' ' + toQt(line.well ? line.well->name() : "")).trimmed();
        if (!m_keys.insert(key).second)
            fail(Text::tr("%1 is listed twice.").arg(key));
        m_sheet.lines.push_back(std::move(line));
    }

    const CellTable& m_rows;
    QStringList m_header;
    SheetColumns m_columns{};
    qsizetype m_firstRow = 0;
    qsizetype m_row = 0;
    std::set<QString> m_keys;
    SampleSheet m_sheet;
};

QStringList stepsOfPath(const QString& path) {
    return path.toLower().replace(u'\\', u'/').split(u'/', Qt::SkipEmptyParts);
}

QString fileNameOf(const QString& path) {
    const QStringList steps = stepsOfPath(path);
    return steps.isEmpty() ? QString() : steps.back();
}

/// How many of the folders above two files agree, from the nearest on.
qsizetype sharedFolders(const QString& first, const QString& second) {
    const QStringList a = stepsOfPath(first);
    const QStringList b = stepsOfPath(second);
    qsizetype steps = 1;
    while (steps < std::min(a.size(), b.size()) && a[a.size() - 1 - steps] == b[b.size() - 1 - steps])
        ++steps;
    return steps - 1;
}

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
        if (!reader.findColumns())
            continue;
        if (sheet) {
            sheet->notes.append(Text::tr("Only the first sheet that lists samples was read."));
            break;
        }
        sheet = std::move(reader).read();
    }
    if (!sheet || sheet->lines.empty())
        fail(Text::tr("It lists no samples. It needs a column \"well\" or \"file\", and one of \"name\", "
                      "\"gel mass\", \"pI\" and \"organism\"."));
    return std::move(*sheet);
}

std::map<int, SampleFacts> SampleSheet::factsFor(std::span<const Sample> samples) {
    std::map<Well, const Line*> byWell;
    std::map<QString, std::vector<const Line*>> byFile;
    for (const Line& line : lines) {
        if (line.well)
            byWell.emplace(*line.well, &line);
        if (!line.file.isEmpty())
            byFile[fileNameOf(line.file)].push_back(&line);
    }
    const auto lineOf = [&](const Spectrum& spectrum) -> const Line* {
        const QString file = fileNameOf(toQt(spectrum.source));
        const std::optional<Well> well = wellOf(spectrum);
        for (const QString& name :
             {fileNameOf(toQt(spectrum.label())), file, QFileInfo(file).completeBaseName()}) {
            std::vector<const Line*> named = byFile[name];
            std::erase_if(named, [&](const Line* line) { return line->well && well && line->well != well; });
            if (!named.empty())
                return *std::ranges::max_element(named, {}, [&](const Line* line) {
                    return sharedFolders(line->file, toQt(spectrum.source));
                });
        }
        return well && byWell.contains(*well) ? byWell[*well] : nullptr;
    };
    std::map<int, SampleFacts> facts;
    std::set<const Line*> used;
    for (const Sample& sample : samples) {
        const Line* line = lineOf(*sample.spectrum);
        if (!line)
            continue;
        used.insert(line);
        const auto given = [&]<class Value>(Value SampleFacts::* member) {
            return (line->facts.*member == Value{} ? sample.facts : line->facts).*member;
        };
        facts[sample.id] = {given(&SampleFacts::name), given(&SampleFacts::gelMassKda),
                            given(&SampleFacts::gelIsoelectricPoint), given(&SampleFacts::organism)};
    }
    if (facts.empty())
        fail(samples.empty() ? Text::tr("This is a sample sheet. Open its spectra first.")
                             : Text::tr("The sample sheet lists none of these spectra, by well or by file."));
    notes.prepend(
        Text::tr("The sample sheet describes %1 of %2 spectra.").arg(facts.size()).arg(samples.size()));
    constexpr qsizetype mostNamed = 10;
    QStringList unused;
    for (const Line& line : lines) {
        if (!used.contains(&line))
            unused.append(line.well ? toQt(line.well->name()) : line.file);
    }
    if (!unused.isEmpty())
        notes.append(Text::tr("Listed there, but not open: %1.")
                         .arg(unused.mid(0, mostNamed).join(u", ") +
                              (unused.size() > mostNamed ? QStringLiteral(", …") : QString())));
    return facts;
}

} // namespace whorl
