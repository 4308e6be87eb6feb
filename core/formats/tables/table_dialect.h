#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace whorl {

using Cells = std::vector<std::string_view>;

/// How a text table separates its cells and writes its numbers.
struct TableDialect {
    /// Any run of white space, punctuation and brackets, as in "842.5 (12), 1045.6 (100)".
    static constexpr char anySeparator = '\0';

    /// A space stands for any run of white space.
    char separator = ' ';
    bool decimalComma = false;
    /// The separator also stands between groups of digits.
    bool joinsGroups = false;

    [[nodiscard]] bool keepsEmptyCells() const { return separator != ' ' && separator != anySeparator; }

    /// Trimmed and unquoted, without the empty cells at the end.
    void split(std::string_view line, Cells& cells) const;

    /// Also reads digits in groups of three, as in "1,234.5", "1.234,5" and "1 234,5", and a unit after them.
    [[nodiscard]] std::optional<double> number(std::string_view cell) const;
};

/// The dialect in which the lines give the most numbers, and above all likely masses.
TableDialect detectDialect(std::span<const std::string_view> lines, std::optional<bool> decimalComma);

/// Whether two neighbouring cells of one line could be parts of one number, as "1" and "014.6" are.
bool continuesDigitGroups(std::string_view before, std::string_view cell);

/// A comment, or one of Mascot's KEY=value lines.
bool isRemark(std::string_view line);
/// Nothing but separators.
bool isBlank(std::string_view line);

} // namespace whorl
