#pragma once

#include <QByteArray>

#include <string>
#include <string_view>

namespace whorl {

/// Whether a spreadsheet would run this text.
bool looksLikeFormula(std::string_view cell);

/// Builds CSV (RFC 4180) in UTF-8, with points as decimal marks whatever the locale.
class CsvWriter {
public:
    explicit CsvWriter(std::string_view header) { m_text.append(header).append("\n"); }

    /// Text that a spreadsheet would run as a formula gets an apostrophe in front.
    CsvWriter& text(std::string_view cell);
    /// Options of whorl-cli, which a script can pass on. Whorl wrote them, and their dashes are no formula.
    CsvWriter& options(std::string_view cell);
    CsvWriter& number(double value, int decimals);
    /// With every digit that the value has.
    CsvWriter& number(double value);
    /// With three significant digits.
    CsvWriter& probability(double value);
    CsvWriter& flag(bool value) { return raw(value ? "true" : "false"); }
    CsvWriter& skip(int cells = 1);
    void endRow();

    [[nodiscard]] QByteArray bytes() const { return QByteArray::fromStdString(m_text); }

private:
    CsvWriter& raw(std::string_view cell);
    CsvWriter& quoted(std::string_view start, std::string_view cell);

    std::string m_text;
    bool m_rowStarted = false;
};

/// Excel takes CSV for UTF-8 only with a byte-order mark, and splits it at the locale's list separator.
QByteArray forSpreadsheet(const QByteArray& csv, bool semicolons);

} // namespace whorl
