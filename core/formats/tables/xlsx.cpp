#include "formats/tables/xlsx.h"

#include "formats/io/xml_walk.h"
#include "formats/tables/number_format.h"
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

std::vector<MergedCells> readMergedCells(const QByteArray& sheet, const Job& job) {
    const auto rowOf = [](QString reference) {
        return reference.removeIf([](QChar c) { return !c.isDigit(); }).toLongLong() - 1;
    };
    std::vector<MergedCells> ranges;
    if (!sheet.contains("mergeCell"))
        return ranges;
    for (XmlWalk xml(sheet, job); xml.next();) {
        if (!xml.opens(u"mergeCell"))
            continue;
        const QString first = xml.attribute("ref").section(u':', 0, 0);
        const QString last = xml.attribute("ref").section(u':', -1);
        ranges.push_back({rowOf(first), rowOf(last), columnOf(first, 0), columnOf(last, 0)});
    }
    return ranges;
}

} // namespace

bool isXlsx(const FileTree& archive) {
    return !findPart(archive, QStringLiteral("xl/workbook.xml")).isEmpty();
}

Workbook parseXlsx(FileTree& archive, const Job& job) {
    const QStringList sharedStrings = readSharedStrings(archive, job);
    Workbook workbook{readNumberStyles(archive, job)};
    qint64 bytes = 0;
    for (const SheetPart& part : listSheets(archive)) {
        Worksheet& sheet = workbook.sheets.emplace_back(Worksheet{part.name, part.isHidden});
        if (part.isHidden)
            continue;
        const QByteArray content = readPart(archive, part.path);
        checkFileSize(bytes += content.size());
        sheet.rows = readRows(content, sharedStrings, job);
        sheet.merged = readMergedCells(content, job);
    }
    return workbook;
}

} // namespace whorl
