#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace whorl {

using Cells = std::vector<std::string_view>;

/// How a text table separates its cells and writes its numbers.
struct TableDialect {
    /// A space stands for any run of white space.
    char separator = ' ';
    bool decimalComma = false;

    /// Trimmed and unquoted, without the empty cells at the end.
    void split(std::string_view line, Cells& cells) const;

    /// Also reads digits in groups of three, as in "1,234.5", "1.234,5" and "1 234,5".
    [[nodiscard]] std::optional<double> number(std::string_view cell) const;
};

/// The dialect in which the lines give the most numbers.
TableDialect detectDialect(std::span<const std::string_view> lines, std::optional<bool> decimalComma);

/// Blank, a comment, or one of Mascot's KEY=value lines.
bool isRemark(std::string_view line);

} // namespace whorl
