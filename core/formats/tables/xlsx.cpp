#include "formats/tables/xlsx.h"

#include "base/text.h"
#include "formats/io/xml_walk.h"
#include "formats/tables/number_format.h"
#include "formats/tables/table_dialect.h"
#include "formats/tables/text_table.h"
#include "system/qt_text.h"
#include "system/read_file.h"

#include <QHash>

namespace whorl {
namespace {

constexpr qsizetype widestSheet = 16384;

struct SheetPart {
    QString name;
    QString path;
    bool isHidden = false;
};

/// Part names ignore case (ECMA-376 part 2, 6.2.2.3). Empty if there is no such part.
QString findPart(const FileTree& archive, const QString& name) {
    const auto found = std::ranges::find_if(
        archive.paths(), [&](const QString& path) { return path.compare(name, Qt::CaseInsensitive) == 0; });
    return found == archive.paths().end() ? QString() : *found;
}

QByteArray readPart(FileTree& archive, const QString& name) {
    const QString path = findPart(archive, name);
    return archive.read(path.isEmpty() ? name : path);
}

struct NumberStyles {
    /// By a cell's style.
    QStringList formats;
    bool countsFrom1904 = false;
};

NumberStyles readNumberStyles(FileTree& archive, const Job& job) {
    NumberStyles styles;
    for (XmlWalk xml(readPart(archive, QStringLiteral("xl/workbook.xml"))); xml.next();) {
        if (xml.opens(u"workbookPr"))
            styles.countsFrom1904 = xml.attribute("date1904") == u"1" || xml.attribute("date1904") == u"true";
    }
    const QString path = findPart(archive, QStringLiteral("xl/styles.xml"));
    if (path.isEmpty())
        return styles;
    QHash<int, QString> custom;
    bool isOfCells = false;
    for (XmlWalk xml(archive.read(path), job); xml.next() && !xml.closes(u"cellXfs");) {
        isOfCells |= xml.opens(u"cellXfs");
        if (xml.opens(u"numFmt")) {
            custom.insert(xml.attribute("numFmtId").toInt(), xml.attribute("formatCode"));
        } else if (isOfCells && xml.opens(u"xf")) {
            const int id = xml.attribute("numFmtId").toInt();
            styles.formats.append(custom.value(id, builtInNumberFormat(id)));
        }
    }
    return styles;
}

std::vector<SheetPart> listSheets(FileTree& archive) {
    QHash<QString, QString> targets;
    for (XmlWalk xml(readPart(archive, QStringLiteral("xl/_rels/workbook.xml.rels"))); xml.next();) {
        if (!xml.opens(u"Relationship"))
            continue;
        const QString target = xml.attribute("Target");
        targets.insert(xml.attribute("Id"),
                       target.startsWith(u'/') ? target.mid(1) : QStringLiteral("xl/") + target);
    }
    std::vector<SheetPart> sheets;
    for (XmlWalk xml(readPart(archive, QStringLiteral("xl/workbook.xml"))); xml.next();) {
        if (xml.opens(u"sheet"))
            sheets.push_back({xml.attribute("name"), targets.value(xml.prefixedAttribute(u"id")),
                              xml.attribute("state").endsWith(u"hidden", Qt::CaseInsensitive)});
    }
    return sheets;
}

/// What XML cannot hold is written as "_x000D_".
QString unescaped(QString text) {
    constexpr qsizetype length = 7;
    for (qsizetype at = text.indexOf(u"_x"); at >= 0 && at + length <= text.size();
         at = text.indexOf(u"_x", at + 1)) {
        const QByteArray digits = text.mid(at + 2, 4).toLatin1();
        if (text[at + length - 1] == u'_' && QByteArray::fromHex(digits).toHex() == digits.toLower())
            text.replace(at, length, QChar(digits.toUShort(nullptr, 16)));
    }
    return text;
}

/// All the text up to the end of `element`, but for the readings that Japanese text carries beside it.
QString textUpTo(QStringView element, XmlWalk& xml) {
    constexpr qsizetype longestCell = 32767;
    QString text;
    bool isReading = false;
    while (xml.next() && !xml.closes(element)) {
        isReading = xml.opens(u"rPh") || (isReading && !xml.closes(u"rPh"));
        if (!isReading && (xml.opens(u"v") || xml.opens(u"t")))
            text += xml.text();
    }
    return unescaped(text.left(longestCell));
}

QStringList readSharedStrings(FileTree& archive, const Job& job) {
    const QString path = findPart(archive, QStringLiteral("xl/sharedStrings.xml"));
    QStringList strings;
    if (path.isEmpty())
        return strings;
    for (XmlWalk xml(archive.read(path), job); xml.next();) {
        if (xml.opens(u"si"))
            strings.append(textUpTo(u"si", xml));
    }
    return strings;
}

/// "C7" is in column 2.
qsizetype columnOf(const QString& reference, qsizetype otherwise) {
    qsizetype column = 0;
    for (const QChar letter : reference.left(3)) {
        if (letter.isUpper())
            column = column * 26 + letter.unicode() - u'A' + 1;
    }
    return column > 0 ? column - 1 : otherwise;
}

struct SheetCell {
    qsizetype column = 0;
    QByteArray text;
    /// Stored as a number, and so with a decimal point in any language.
    bool isNumber = false;
    int style = 0;
};
using SheetRow = std::vector<SheetCell>;

SheetCell readCell(XmlWalk& xml, qsizetype nextColumn, const QStringList& sharedStrings) {
    const qsizetype column = columnOf(xml.attribute("r"), nextColumn);
    const QString type = xml.attribute("t");
    const int style = xml.attribute("s").toInt();
    QString text = textUpTo(u"c", xml);
    if (type == u"s")
        text = sharedStrings.value(text.toInt());
    return {column, text.simplified().toUtf8(), type.isEmpty() || type == u"n", style};
}

std::vector<SheetRow> readRows(const QByteArray& sheet, const QStringList& sharedStrings, const Job& job) {
    std::vector<SheetRow> rows(1);
    qsizetype nextColumn = 0;
    qint64 bytes = 0;
    for (XmlWalk xml(sheet, job); xml.next();) {
        if (xml.opens(u"row")) {
            // Empty rows are not stored, and can be all that parts two lists.
            constexpr std::size_t tallestSheet = 1 << 20;
            rows.resize(std::max(rows.size(), std::min(xml.count("r").value_or(0), tallestSheet)));
        } else if (xml.opens(u"c")) {
            SheetCell cell = readCell(xml, nextColumn, sharedStrings);
            if (cell.column < nextColumn || cell.column >= widestSheet)
                fail(Text::tr("The cells of row %1 are out of order: the file is damaged.").arg(rows.size()));
            bytes += cell.column - nextColumn + 1 + cell.text.size();
            checkFileSize(bytes);
            nextColumn = cell.column + 1;
            if (!cell.text.isEmpty())
                rows.back().push_back(std::move(cell));
        } else if (xml.closes(u"row")) {
            rows.emplace_back();
            nextColumn = 0;
        }
    }
    return rows;
}

/// Numbers that were typed or pasted as text keep the decimal mark of their writer.
bool textCellsUseComma(const std::vector<SheetRow>& rows) {
    const TableDialect point{'\t', false};
    const TableDialect comma{'\t', true};
    std::ptrdiff_t lead = 0;
    for (const SheetRow& row : rows) {
        for (const SheetCell& cell : row) {
            if (!cell.isNumber)
                lead += (comma.number(viewOf(cell.text)) ? 1 : 0) - (point.number(viewOf(cell.text)) ? 1 : 0);
        }
    }
    return lead > 0;
}

/// The sheet as tab-separated text with one decimal mark, so that it is read just as a text file is.
QByteArray sheetAsText(const std::vector<SheetRow>& rows, std::optional<bool> decimalComma) {
    const bool usesComma = decimalComma.value_or(textCellsUseComma(rows));
    QByteArray text;
    for (const SheetRow& row : rows) {
        qsizetype column = 0;
        for (const SheetCell& cell : row) {
            text.append(cell.column - column, '\t');
            column = cell.column;
            text += cell.isNumber && usesComma ? QByteArray(cell.text).replace('.', ',') : cell.text;
        }
        text += '\n';
    }
    // The reader of text would take them for quoting.
    return text.replace('"', "");
}

/// Only the first cell of a merged range is stored. A title across a row stays in its first column.
void fillMergedCells(const QByteArray& sheet, qsizetype mostColumns, QList<QStringList>& rows,
                     const Job& job) {
    const auto rowOf = [](QString reference) {
        return reference.removeIf([](QChar c) { return !c.isDigit(); }).toLongLong() - 1;
    };
    qint64 bytes = 0;
    for (XmlWalk xml(sheet, job); xml.next();) {
        if (!xml.opens(u"mergeCell"))
            continue;
        const QString first = xml.attribute("ref").section(u':', 0, 0);
        const QString last = xml.attribute("ref").section(u':', -1);
        const QStringList top = rows.value(rowOf(first));
        const QString text = top.value(columnOf(first, 0));
        const qsizetype lastColumn =
            columnOf(first, 0) == 0 ? 0 : std::min(columnOf(last, 0), mostColumns - 1);
        for (qsizetype row = rowOf(first); !text.isEmpty() && row <= rowOf(last) && row < rows.size();
             ++row) {
            bytes += (lastColumn + 1) * static_cast<qint64>(sizeof(QString));
            checkFileSize(bytes);
            rows[row].resize(std::max(rows[row].size(), lastColumn + 1));
            for (qsizetype column = columnOf(first, 0); column <= lastColumn; ++column)
                rows[row][column] = text;
        }
    }
}

} // namespace

bool isWorkbook(const FileTree& archive) {
    return !findPart(archive, QStringLiteral("xl/workbook.xml")).isEmpty();
}

void readWorkbook(FileTree& archive, Reading& reading) {
    const QStringList sharedStrings = readSharedStrings(archive, reading.job);
    const std::vector<SheetPart> sheets = listSheets(archive);
    for (const SheetPart& sheet : sheets) {
        if (sheet.isHidden) {
            reading.notes.append(Text::tr("The hidden sheet \"%1\" was passed over.").arg(sheet.name));
            continue;
        }
        const QByteArray text = sheetAsText(
            readRows(readPart(archive, sheet.path), sharedStrings, reading.job), reading.choice.decimalComma);
        Spectrum blank;
        blank.format = "Excel";
        blank.id = sheets.size() > 1 ? sheet.name.toStdString() : std::string();
        try {
            readTextTable(viewOf(text), blank, reading);
        } catch (const NotASpectrum&) {
            if (!text.trimmed().isEmpty())
                reading.notes.append(Text::tr("The sheet \"%1\" holds no list of masses.").arg(sheet.name));
        } catch (const AmbiguousTable&) {
            throw;
        } catch (const Error& error) {
            fail(Text::tr("Sheet \"%1\": %2").arg(sheet.name, toQt(error.what())));
        }
    }
}

std::vector<QList<QStringList>> readWorkbookCells(FileTree& archive, qsizetype mostColumns, const Job& job) {
    const QStringList sharedStrings = readSharedStrings(archive, job);
    const NumberStyles styles = readNumberStyles(archive, job);
    std::vector<QList<QStringList>> sheets;
    for (const SheetPart& sheet : listSheets(archive)) {
        if (sheet.isHidden)
            continue;
        const QByteArray content = readPart(archive, sheet.path);
        QList<QStringList>& rows = sheets.emplace_back();
        for (const SheetRow& row : readRows(content, sharedStrings, job)) {
            QStringList& cells = rows.emplace_back();
            for (const SheetCell& cell : row) {
                if (cell.column < mostColumns) {
                    cells.resize(cell.column);
                    const std::optional<double> number =
                        cell.isNumber ? parseNumber(viewOf(cell.text)) : std::nullopt;
                    cells.append(
                        number ? shownNumber(*number, styles.formats.value(cell.style), styles.countsFrom1904)
                               : QString::fromUtf8(cell.text));
                }
            }
        }
        fillMergedCells(content, mostColumns, rows, job);
    }
    return sheets;
}

} // namespace whorl
