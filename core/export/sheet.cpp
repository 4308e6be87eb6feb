#include "export/sheet.h"

#include "base/text.h"
#include "export/csv_writer.h"
#include "system/qt_text.h"

#include <QRegularExpression>
#include <QXmlStreamWriter>

#include <zip.h>

#include <cmath>

namespace whorl {
namespace {

using ZipParts = std::vector<std::pair<const char*, QByteArray>>;

constexpr QLatin1String spreadsheetNamespace("http://schemas.openxmlformats.org/spreadsheetml/2006/main");

QByteArray zipped(const ZipParts& parts) {
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_t* archive = memory ? zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr) : nullptr;
    if (!archive)
        throw std::bad_alloc();
    // Closing the archive lets go of its source once.
    zip_source_keep(memory.get());
    bool isWhole = true;
    for (const auto& [name, content] : parts) {
        zip_source_t* source =
            zip_source_buffer(archive, content.constData(), static_cast<zip_uint64_t>(content.size()), 0);
        if (zip_file_add(archive, name, source, 0) < 0) {
            zip_source_free(source);
            isWhole = false;
        }
    }
    if (!isWhole || zip_close(archive) != 0) {
        zip_discard(archive);
        throw std::bad_alloc();
    }
    zip_stat_t facts;
    zip_source_stat(memory.get(), &facts);
    QByteArray bytes(static_cast<qsizetype>(facts.size), '\0');
    zip_source_open(memory.get());
    zip_source_read(memory.get(), bytes.data(), facts.size);
    zip_source_close(memory.get());
    return bytes;
}

/// XML cannot hold control characters, and Excel reads "_x0041_" as an escape.
QString cellText(std::string_view text) {
    constexpr qsizetype longestCell = 32000;
    static const QRegularExpression escape(QStringLiteral("_(?=x[0-9A-Fa-f]{4}_)"));
    QString plain = toQt(text).left(longestCell).replace(escape, QStringLiteral("_x005F_"));
    for (QChar& c : plain)
        c = (c < u' ' && c != u'\n') || c >= QChar(0xFFFE) ? QChar(u' ') : c;
    return plain;
}

void writeSheetRow(QXmlStreamWriter& xml, const std::vector<Sheet::Value>& values, std::size_t number) {
    constexpr int letters = 26;
    xml.writeStartElement(QStringLiteral("row"));
    xml.writeAttribute(QStringLiteral("r"), QString::number(number));
    for (int column = 0; column < std::ssize(values); ++column) {
        const Sheet::Value& value = values[static_cast<std::size_t>(column)];
        if (std::holds_alternative<std::monostate>(value))
            continue;
        xml.writeStartElement(QStringLiteral("c"));
        xml.writeAttribute(QStringLiteral("r"),
                           (column < letters ? QString() : QString(QChar(u'A' + column / letters - 1))) +
                               QChar(u'A' + column % letters) + QString::number(number));
        if (number == 1)
            xml.writeAttribute(QStringLiteral("s"), QStringLiteral("1"));
        if (const auto* text = std::get_if<std::string>(&value)) {
            xml.writeAttribute(QStringLiteral("t"), QStringLiteral("inlineStr"));
            xml.writeStartElement(QStringLiteral("is"));
            xml.writeTextElement(QStringLiteral("t"), cellText(*text));
            xml.writeEndElement();
        } else {
            xml.writeTextElement(QStringLiteral("v"), toQt(formatShortest(std::get<double>(value))));
        }
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

QByteArray worksheetOf(const Sheet& sheet) {
    QByteArray rows;
    QXmlStreamWriter xml(&rows);
    writeSheetRow(xml, {sheet.header.begin(), sheet.header.end()}, 1);
    for (std::size_t row = 0; row < sheet.rows.size(); ++row)
        writeSheetRow(xml, sheet.rows[row], row + 2);
    QString widths;
    for (std::size_t column = 0; column < sheet.header.size(); ++column) {
        std::size_t letters = sheet.header[column].size();
        for (const auto& row : sheet.rows) {
            if (const auto* text = std::get_if<std::string>(&row[column]))
                letters = std::max(letters, text->size());
        }
        widths += QStringLiteral(R"(<col min="%1" max="%1" width="%2" customWidth="1"/>)")
                      .arg(column + 1)
                      .arg(std::clamp<std::size_t>(letters + 2, 9, 50));
    }
    return QStringLiteral(R"(<worksheet xmlns="%1"><sheetViews><sheetView workbookViewId="0">)"
                          R"(<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>)"
                          "</sheetView></sheetViews><cols>%2</cols><sheetData>")
               .arg(spreadsheetNamespace, widths)
               .toUtf8() +
           rows + "</sheetData></worksheet>";
}

} // namespace

QByteArray Sheet::csv() const {
    std::string titles;
    for (const std::string& title : header)
        titles += (titles.empty() ? "" : ",") + title;
    CsvWriter writer(titles);
    for (const std::vector<Value>& row : rows) {
        for (const Value& value : row) {
            if (const auto* text = std::get_if<std::string>(&value))
                writer.text(*text);
            else if (const auto* number = std::get_if<double>(&value))
                writer.number(*number);
            else
                writer.skip();
        }
        writer.endRow();
    }
    return writer.bytes();
}

QByteArray Sheet::xlsx(const QString& title) const {
    const QString package = QStringLiteral("http://schemas.openxmlformats.org/package/2006");
    const QString office =
        QStringLiteral("http://schemas.openxmlformats.org/officeDocument/2006/relationships");
    const auto relation = [&](const char* type, const char* target) {
        return QStringLiteral(R"(<Relationship Id="%1" Type="%2/%1" Target="%3"/>)")
            .arg(QLatin1String(type), office, QLatin1String(target));
    };
    const auto relations = [&](const QString& all) {
        return QStringLiteral(R"(<Relationships xmlns="%1/relationships">%2</Relationships>)")
            .arg(package, all)
            .toUtf8();
    };
    const auto part = [](const char* path, const char* type) {
        return QStringLiteral(
                   R"(<Override PartName="/xl/%1.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.%2+xml"/>)")
            .arg(QLatin1String(path), QLatin1String(type));
    };
    return zipped({
        {"[Content_Types].xml",
         QStringLiteral(
             R"(<Types xmlns="%1/content-types"><Default Extension="xml" ContentType="application/xml"/>)"
             R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>%2</Types>)")
             .arg(package, part("workbook", "sheet.main") + part("worksheets/sheet1", "worksheet") +
                               part("styles", "styles"))
             .toUtf8()},
        {"_rels/.rels", relations(relation("officeDocument", "xl/workbook.xml"))},
        {"xl/_rels/workbook.xml.rels",
         relations(relation("worksheet", "worksheets/sheet1.xml") + relation("styles", "styles.xml"))},
        {"xl/workbook.xml",
         QStringLiteral(
             R"(<workbook xmlns="%1" xmlns:r="%2"><sheets><sheet name="%3" sheetId="1" r:id="worksheet"/></sheets></workbook>)")
             .arg(spreadsheetNamespace, office, title.toHtmlEscaped())
             .toUtf8()},
        {"xl/styles.xml",
         QStringLiteral(
             R"(<styleSheet xmlns="%1"><fonts><font><sz val="11"/></font><font><b/><sz val="11"/></font></fonts>)"
             R"(<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>)"
             R"(<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>)"
             R"(<cellXfs><xf fontId="0"/><xf fontId="1" applyFont="1"/></cellXfs></styleSheet>)")
             .arg(spreadsheetNamespace)
             .toUtf8()},
        {"xl/worksheets/sheet1.xml", worksheetOf(*this)},
    });
}

} // namespace whorl
