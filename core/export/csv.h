#pragma once

#include "search/result.h"
#include "spectrum/spectrum.h"

#include <QByteArray>

namespace whorl {

using Results = std::span<const Result* const>;

/// Whether a spreadsheet would run this text.
bool looksLikeFormula(std::string_view cell);

/// Builds CSV (RFC 4180) in UTF-8, with points as decimal marks whatever the locale.
class CsvWriter {
public:
    explicit CsvWriter(std::string_view header) { m_text.append(header).append("\n"); }

    /// Text that a spreadsheet would run as a formula gets an apostrophe in front.
    CsvWriter& text(std::string_view cell);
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

    std::string m_text;
    bool m_rowStarted = false;
};

/// One row for each hit, best first; one with an empty accession for a spectrum without any.
QByteArray hitsCsv(Results results);
/// One row for each searched peak, as it is explained while `selected` (else the leading hit) is looked at.
QByteArray matchesCsv(Results results, const Hit* selected = nullptr);

/// Excel takes CSV for UTF-8 only with a byte-order mark, and splits it at the locale's list separator.
QByteArray forSpreadsheet(const QByteArray& csv, bool semicolons);

/// The used peaks as Mascot's peptide mass fingerprint form takes them.
QByteArray mascotPeakList(const std::string& title, const PeakList& peaks);

} // namespace whorl
