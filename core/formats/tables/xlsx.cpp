#include "formats/tables/xlsx.h"

#include "formats/io/xml_walk.h"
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
};

std::vector<SheetPart> listSheets(FileTree& archive) {
    QHash<QString, QString> targets;
    for (XmlWalk xml(archive.read(QStringLiteral("xl/_rels/workbook.xml.rels"))); xml.next();) {
        if (!xml.opens(u"Relationship"))
            continue;
        const QString target = xml.attribute("Target");
        targets.insert(xml.attribute("Id"),
                       target.startsWith(u'/') ? target.mid(1) : QStringLiteral("xl/") + target);
    }
    std::vector<SheetPart> sheets;
    for (XmlWalk xml(archive.read(QStringLiteral("xl/workbook.xml"))); xml.next();) {
        if (xml.opens(u"sheet"))
            sheets.push_back({xml.attribute("name"), targets.value(xml.prefixedAttribute(u"id"))});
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
    const QString path = QStringLiteral("xl/sharedStrings.xml");
    QStringList strings;
    if (!archive.paths().contains(path))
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
};
using SheetRow = std::vector<SheetCell>;

SheetCell readCell(XmlWalk& xml, qsizetype nextColumn, const QStringList& sharedStrings) {
    const qsizetype column = columnOf(xml.attribute("r"), nextColumn);
    const QString type = xml.attribute("t");
    QString text = textUpTo(u"c", xml);
    if (type == u"s")
        text = sharedStrings.value(text.toInt());
    return {column, text.simplified().toUtf8(), type.isEmpty() || type == u"n"};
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

} // namespace

bool isWorkbook(const FileTree& archive) {
    return archive.paths().contains(u"xl/workbook.xml");
}

void readWorkbook(FileTree& archive, Reading& reading) {
    const QStringList sharedStrings = readSharedStrings(archive, reading.job);
    const std::vector<SheetPart> sheets = listSheets(archive);
    for (const SheetPart& sheet : sheets) {
        const QByteArray text = sheetAsText(readRows(archive.read(sheet.path), sharedStrings, reading.job),
                                            reading.choice.decimalComma);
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
    std::vector<QList<QStringList>> sheets;
    for (const SheetPart& sheet : listSheets(archive)) {
        QList<QStringList>& rows = sheets.emplace_back();
        for (const SheetRow& row : readRows(archive.read(sheet.path), sharedStrings, job)) {
            QStringList& cells = rows.emplace_back();
            for (const SheetCell& cell : row) {
                if (cell.column < mostColumns) {
                    cells.resize(cell.column);
                    cells.append(QString::fromUtf8(cell.text));
                }
            }
        }
    }
    return sheets;
}

} // namespace whorl
