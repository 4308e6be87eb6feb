#include "export/csv_writer.h"

#include "base/text.h"
#include "system/qt_text.h"

#include <utility>

namespace whorl {

bool looksLikeFormula(std::string_view cell) {
    const std::string_view start = trimmed(cell).substr(0, 1);
    return !start.empty() && (contains("=+-@", start) || cell.starts_with('\t') || cell.starts_with('\r'));
}

CsvWriter& CsvWriter::raw(std::string_view cell) {
    if (std::exchange(m_rowStarted, true))
        m_text += ',';
    m_text += cell;
    return *this;
}

CsvWriter& CsvWriter::text(std::string_view cell) {
    const bool isFormula = looksLikeFormula(cell);
    if (!isFormula && cell.find_first_of(",;\"\r\n\t") == std::string_view::npos)
        return raw(cell);
    return quoted(isFormula ? "\"'" : "\"", cell);
}

CsvWriter& CsvWriter::options(std::string_view cell) {
    return cell.empty() ? raw(cell) : quoted("\"", cell);
}

CsvWriter& CsvWriter::quoted(std::string_view start, std::string_view cell) {
    raw(start);
    for (const char c : cell)
        m_text.append(c == '"' ? 2 : 1, c);
    m_text += '"';
    return *this;
}

CsvWriter& CsvWriter::number(double value, int decimals) {
    return raw(formatFixed(value, decimals));
}

CsvWriter& CsvWriter::number(double value) {
    return raw(formatShortest(value));
}

CsvWriter& CsvWriter::probability(double value) {
    return raw(viewOf(QByteArray::number(value, 'g', 3)));
}

CsvWriter& CsvWriter::skip(int cells) {
    for (int i = 0; i < cells; ++i)
        raw({});
    return *this;
}

void CsvWriter::endRow() {
    m_text += '\n';
    m_rowStarted = false;
}

QByteArray forSpreadsheet(const QByteArray& csv, bool semicolons) {
    QByteArray converted("\xEF\xBB\xBF");
    bool inQuotes = false;
    qsizetype start = 0;
    for (qsizetype i = 0; i < csv.size(); ++i) {
        inQuotes ^= csv[i] == '"';
        if (inQuotes || (csv[i] != ',' && csv[i] != '\n'))
            continue;
        QByteArray cell = csv.mid(start, i - start);
        if (semicolons && parseNumber(viewOf(cell)))
            cell.replace('.', ',');
        converted += cell;
        if (csv[i] == '\n')
            converted += "\r\n";
        else
            converted += semicolons ? ';' : ',';
        start = i + 1;
    }
    return converted;
}

} // namespace whorl
