#include "formats/xlsx.h"

#include "formats/text_table.h"
#include "formats/xml_walk.h"
#include "system/qt_text.h"
#include "system/read_file.h"

#include <QHash>

namespace whorl {
namespace {

constexpr qsizetype widestSheet = 256;

struct Sheet {
    QString name;
    QString path;
};

std::vector<Sheet> listSheets(FileTree& archive) {
    QHash<QString, QString> targets;
    for (XmlWalk xml(archive.read(QStringLiteral("xl/_rels/workbook.xml.rels"))); xml.next();) {
        if (!xml.opens(u"Relationship"))
            continue;
        const QString target = xml.attribute("Target");
        targets.insert(xml.attribute("Id"),
                       target.startsWith(u'/') ? target.mid(1) : QStringLiteral("xl/") + target);
    }
    std::vector<Sheet> sheets;
    for (XmlWalk xml(archive.read(QStringLiteral("xl/workbook.xml"))); xml.next();) {
        if (xml.opens(u"sheet"))
            sheets.push_back({xml.attribute("name"), targets.value(xml.attribute("r:id"))});
    }
    return sheets;
}

QStringList readSharedStrings(FileTree& archive, const Job& job) {
    const QString path = QStringLiteral("xl/sharedStrings.xml");
    QStringList strings;
    if (!archive.paths().contains(path))
        return strings;
    for (XmlWalk xml(archive.read(path), job); xml.next();) {
        if (xml.opens(u"si"))
            strings.append(QString());
        else if (xml.opens(u"t") && !strings.isEmpty())
            strings.back() += xml.text();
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

QString readCell(XmlWalk& xml, const QStringList& sharedStrings) {
    constexpr qsizetype longestCell = 200;
    const QString type = xml.attribute("t");
    QString text;
    while (xml.next() && !xml.closes(u"c")) {
        if (xml.opens(u"v") || xml.opens(u"t"))
            text += xml.text();
    }
    if (type == u"s")
        text = sharedStrings.value(text.toInt());
    return text.left(longestCell).simplified().remove(u'"');
}

/// The sheet as tab-separated text, so that it is read just as a text file is.
QByteArray sheetAsText(const QByteArray& sheet, const QStringList& sharedStrings, const Job& job) {
    QByteArray text;
    QStringList row;
    for (XmlWalk xml(sheet, job); xml.next();) {
        if (xml.opens(u"c")) {
            const qsizetype column = columnOf(xml.attribute("r"), row.size());
            const QString cell = readCell(xml, sharedStrings);
            if (column < widestSheet && !cell.isEmpty()) {
                row.resize(std::max(row.size(), column + 1));
                row[column] = cell;
            }
        } else if (xml.closes(u"row")) {
            text += std::exchange(row, {}).join(u'\t').toUtf8() + '\n';
            checkFileSize(text.size());
        }
    }
    return text;
}

} // namespace

bool isWorkbook(const FileTree& archive) {
    return archive.paths().contains(u"xl/workbook.xml");
}

void readWorkbook(FileTree& archive, Reading& reading) {
    const QStringList sharedStrings = readSharedStrings(archive, reading.job);
    for (const Sheet& sheet : listSheets(archive)) {
        const QByteArray text = sheetAsText(archive.read(sheet.path), sharedStrings, reading.job);
        Spectrum blank;
        blank.format = "Excel";
        blank.id = sheet.name.toStdString();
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

} // namespace whorl
