#pragma once

#include <QByteArray>
#include <QString>

#include <string>
#include <variant>
#include <vector>

namespace whorl {

/// A small table for a spreadsheet.
struct Sheet {
    /// Empty, text or a number.
    using Value = std::variant<std::monostate, std::string, double>;

    std::vector<std::string> header;
    std::vector<std::vector<Value>> rows;

    [[nodiscard]] QByteArray csv() const;
    /// An Excel workbook, in which text is never taken for a number, a date or a formula.
    [[nodiscard]] QByteArray xlsx(const QString& title) const;
};

} // namespace whorl
