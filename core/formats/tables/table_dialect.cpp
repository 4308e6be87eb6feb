#include "formats/tables/table_dialect.h"

#include "base/text.h"
#include "formats/reading/stated_parameters.h"

#include <algorithm>
#include <array>
#include <string>

namespace whorl {
namespace {

constexpr auto unusualSpaces =
    std::to_array<std::string_view>({"\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89", "\xA0"});

std::string_view withoutPadding(std::string_view cell) {
    constexpr std::string_view padding = " \t\"'[]\x1A";
    for (std::size_t before = 0;
         before != cell.size() && !cell.empty() && !(isDigit(cell.front()) && isDigit(cell.back()));) {
        before = cell.size();
        cell.remove_prefix(std::min(cell.find_first_not_of(padding), cell.size()));
        cell = cell.substr(0, cell.find_last_not_of(padding) + 1);
        for (const std::string_view space : unusualSpaces) {
            cell.remove_prefix(cell.starts_with(space) ? space.size() : 0);
            cell.remove_suffix(cell.ends_with(space) ? space.size() : 0);
        }
    }
    return cell;
}

/// The length of the mark between groups of digits at the front of `text`; 0 if there is none.
std::size_t groupMarkLength(std::string_view text, char groupMark) {
    if (text.front() == groupMark || text.front() == ' ' || text.front() == '\'')
        return 1;
    if (text.starts_with("\xE2\x80\x99"))
        return 3;
    const auto* space =
        std::ranges::find_if(unusualSpaces, [&](std::string_view mark) { return text.starts_with(mark); });
    return space == unusualSpaces.end() ? 0 : space->size();
}

std::optional<double> groupedNumber(std::string_view cell, bool decimalComma) {
    const char point = decimalComma ? ',' : '.';
    std::string plain;
    if (cell.starts_with("\xE2\x88\x92")) {
        plain = "-";
        cell.remove_prefix(3);
    }
    std::size_t digits = 0;
    bool grouped = false;
    while (!cell.empty() && cell.front() != point && cell.front() != 'e' && cell.front() != 'E') {
        if (const std::size_t mark = groupMarkLength(cell, decimalComma ? '.' : ',')) {
            if (digits == 0 || digits > 3 || (grouped && digits != 3) || plain == "0")
                return std::nullopt;
            grouped = true;
            digits = 0;
            cell.remove_prefix(mark);
        } else {
            digits += isDigit(cell.front()) ? 1 : 0;
            plain += cell.front();
            cell.remove_prefix(1);
        }
    }
    if (grouped && digits != 3)
        return std::nullopt;
    for (const char c : cell)
        plain += c == point ? '.' : c;
    return parseNumber(plain);
}

/// The factor that a unit gives its number; empty for other text.
std::optional<double> unitFactor(std::string_view text) {
    constexpr auto units =
        std::to_array<std::string_view>({"da", "dalton", "daltons", "u", "amu", "th", "m/z", "mz", "%", "cps",
                                         "counts", "cts", "a.u.", "a.u", "au", "a.i.", "mv", "*"});
    const std::string unit = text.size() <= 7 ? lowerAscii(text) : std::string();
    if (unit == "kda")
        return 1000;
    return std::ranges::find(units, unit) == units.end() ? std::nullopt : std::optional(1.0);
}

/// Tools that want a name for each column write a mass as "X842.51" or "mz_842.51".
std::string_view withoutMassPrefix(std::string_view cell) {
    const std::size_t start = cell.find_first_of("0123456789");
    if (start == 0 || start > 6 || cell.find_first_of(".,", start) == std::string_view::npos)
        return cell;
    std::string prefix = lowerAscii(cell.substr(0, start));
    std::erase_if(prefix, [](char c) { return contains(" _.=/", {&c, 1}); });
    return prefix == "x" || prefix == "mz" ? cell.substr(start) : cell;
}

bool separatesLoosely(std::string_view line, std::size_t i, bool decimalComma) {
    const bool betweenDigits = i > 0 && i + 1 < line.size() && isDigit(line[i - 1]) && isDigit(line[i + 1]);
    return isSpace(line[i]) || contains(";:|()[]{}", line.substr(i, 1)) ||
           (line[i] == ',' && !(decimalComma && betweenDigits));
}

std::string_view spanning(std::string_view first, std::string_view last) {
    return {first.data(), last.data() + last.size()};
}

bool endsInNumbers(std::string_view line) {
    const std::size_t last = line.find_last_of(",;\t");
    const std::size_t before = last == 0 || last == std::string_view::npos
                                   ? std::string_view::npos
                                   : line.find_last_of(",;\t", last - 1);
    return before != std::string_view::npos && parseNumber(line.substr(last + 1)) &&
           parseNumber(line.substr(before + 1, last - before - 1));
}

} // namespace

bool continuesDigitGroups(std::string_view before, std::string_view cell) {
    const std::size_t digits = std::min(cell.find_first_not_of("0123456789"), cell.size());
    return digits == 3 && !before.empty() && before.front() != '0' &&
           cell.data() == before.data() + before.size() + 1 && *(cell.data() - 1) != '\t' &&
           before.find_first_not_of(*(cell.data() - 1) == ',' ? "0123456789," : "0123456789 ") ==
               std::string_view::npos &&
           std::min(before.find_first_of(", "), before.size()) <= 3;
}

void TableDialect::split(std::string_view line, Cells& cells) const {
    cells.clear();
    const bool isLoose = separator == anySeparator;
    bool inQuotes = false;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= line.size(); ++i) {
        if (i < line.size()) {
            inQuotes ^= line[i] == '"';
            if (inQuotes || !(isLoose            ? separatesLoosely(line, i, decimalComma)
                              : separator == ' ' ? isSpace(line[i])
                                                 : line[i] == separator))
                continue;
        }
        if (keepsEmptyCells() || i > start) {
            const std::string_view cell = withoutPadding(line.substr(start, i - start));
            const bool belongsToLast = !cells.empty() && !cell.empty() &&
                                       ((joinsGroups && continuesDigitGroups(cells.back(), cell)) ||
                                        (!keepsEmptyCells() && !isDigit(cell.front()) && unitFactor(cell) &&
                                         number(spanning(cells.back(), cell))));
            if (belongsToLast)
                cells.back() = spanning(cells.back(), cell);
            else
                cells.push_back(cell);
        }
        start = i + 1;
    }
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
}

std::optional<double> TableDialect::number(std::string_view cell) const {
    if (!decimalComma) {
        if (const auto plain = parseNumber(cell))
            return plain;
    }
    if (cell.starts_with('(') && cell.ends_with(')'))
        cell = cell.substr(1, cell.size() - 2);
    cell = withoutMassPrefix(cell);
    const std::size_t end = cell.find_last_of("0123456789") + 1;
    if (end == 0)
        return std::nullopt;
    const auto factor =
        end == cell.size() || cell.substr(end) == "." ? 1.0 : unitFactor(withoutPadding(cell.substr(end)));
    const auto value = factor ? groupedNumber(cell.substr(0, end), decimalComma) : std::nullopt;
    return value ? std::optional(*value * *factor) : std::nullopt;
}

bool isRemark(std::string_view line) {
    line = trimmed(line);
    if (line.empty() || isDigit(line.front()))
        return false;
    // A spreadsheet's error stands where a mass should.
    for (const std::string_view error :
         {"#N/A", "#VALUE!", "#DIV/0!", "#REF!", "#NUM!", "#NAME?", "#WERT!", "#NV"}) {
        if (line.starts_with(error))
            return false;
    }
    // An empty first cell also starts with a semicolon.
    if (line.front() == ';')
        return line.size() > 1 && !contains(line.substr(1), ";") && !isDigit(line[1]);
    const std::size_t keyEnd = line.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789");
    if (line.front() == '#' || line.front() == '!' || line.starts_with("//") ||
        (keyEnd > 0 && keyEnd < line.size() && line[keyEnd] == '='))
        return true;
    // A row can begin with the name of its spectrum, such as "/data/spot.txt" or "scan=17".
    return (line.front() == '/' || parseParameter(line)) && !endsInNumbers(line);
}

bool isBlank(std::string_view line) {
    return trimmed(line).find_first_not_of(",;|\t \"\x1A") == std::string_view::npos;
}

} // namespace whorl
