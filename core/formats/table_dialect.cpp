#include "formats/table_dialect.h"

#include "base/text.h"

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

bool holdsGroups(std::string_view cell, bool decimalComma) {
    return cell.find_first_of(decimalComma ? ". " : ", ") != std::string_view::npos;
}

/// Whether "1234,5" is one number on every line, where it could be a whole mass and an intensity. Decimals
/// come with a fixed length, or without zeros at their end.
bool commaIsDecimal(std::span<const std::string_view> lines) {
    std::size_t length = 0;
    bool lengthsDiffer = false;
    bool endsInZero = false;
    for (const std::string_view line : lines) {
        const std::string_view after = trimmed(line.substr(line.find(',') + 1));
        if (!isDigit(line.front()) || !contains(line, ","))
            continue;
        if (after.size() > 1 && after.starts_with('0'))
            return true;
        lengthsDiffer |= length != 0 && after.size() != length;
        endsInZero |= after.ends_with('0');
        length = after.size();
    }
    return !(lengthsDiffer && endsInZero);
}

struct DialectFit {
    /// Lines that hold numbers and nothing that is half a number.
    std::size_t numericLines = 0;
    std::size_t groupedNumbers = 0;
    std::size_t widestRow = 0;
    bool allWhole = true;
    /// Cells in the text line before the first numbers.
    std::size_t headerCells = 0;
};

bool isBrokenNumber(std::string_view cell) {
    // The last bytes are those of the spaces between groups of digits.
    return !cell.empty() && isDigit(cell.front()) &&
           cell.find_first_not_of("0123456789.,;|: \t\"eE+-'\xC2\xA0\xE2\x80\xAF\x89") ==
               std::string_view::npos &&
           cell.find_first_of(".,;| \t") != std::string_view::npos;
}

DialectFit fitDialect(std::span<const std::string_view> lines, const TableDialect& dialect) {
    DialectFit fit;
    Cells cells;
    for (const std::string_view line : lines) {
        dialect.split(line, cells);
        std::size_t numbers = 0;
        std::size_t grouped = 0;
        std::size_t broken = 0;
        for (const std::string_view cell : cells) {
            if (dialect.number(cell)) {
                ++numbers;
                grouped += holdsGroups(cell, dialect.decimalComma) ? 1 : 0;
                fit.allWhole &= std::ranges::all_of(cell, isDigit);
            } else {
                broken += isBrokenNumber(cell) ? 1 : 0;
            }
        }
        // A column of dates looks broken in every dialect, so it must not veto a line.
        if (numbers > broken) {
            fit.numericLines += broken == 0 ? 2 : 1;
            fit.groupedNumbers += grouped;
            fit.widestRow = std::max(fit.widestRow, cells.size());
        } else if (fit.numericLines == 0) {
            fit.headerCells = cells.size();
        }
    }
    return fit;
}

} // namespace

void TableDialect::split(std::string_view line, Cells& cells) const {
    cells.clear();
    bool inQuotes = false;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= line.size(); ++i) {
        if (i < line.size()) {
            inQuotes ^= line[i] == '"';
            if (inQuotes || (separator == ' ' ? !isSpace(line[i]) : line[i] != separator))
                continue;
        }
        if (separator != ' ' || i > start)
            cells.push_back(withoutPadding(line.substr(start, i - start)));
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

TableDialect detectDialect(std::span<const std::string_view> lines, std::optional<bool> decimalComma) {
    TableDialect best;
    DialectFit bestFit;
    for (const char separator : {'\t', ';', '|', ',', ' ', ':'}) {
        for (const bool comma : {false, true}) {
            const TableDialect dialect{separator, comma};
            if (decimalComma.value_or(comma) != comma)
                continue;
            const DialectFit fit = fitDialect(lines, dialect);
            const bool asGood = fit.numericLines == bestFit.numericLines && fit.numericLines > 0;
            // "1234,5" reads as well in one cell as in two; so does "1234" with any separator.
            const bool splitsDecimals =
                asGood && separator == ',' && best.decimalComma && bestFit.widestRow == 1 && fit.allWhole;
            const bool better = splitsDecimals
                                    ? !decimalComma && (fit.headerCells == 2 || !commaIsDecimal(lines))
                                    : fit.numericLines > bestFit.numericLines ||
                                          (asGood && fit.groupedNumbers < bestFit.groupedNumbers);
            if (better) {
                best = dialect;
                bestFit = fit;
            }
        }
    }
    return best;
}

bool isRemark(std::string_view line) {
    line = trimmed(line);
    if (line.find_first_not_of(",;|\t \"\x1A") == std::string_view::npos)
        return true;
    if (isDigit(line.front()))
        return false;
    // An empty first cell also starts with a semicolon.
    if (line.front() == ';')
        return line.size() > 1 && !contains(line.substr(1), ";") && !isDigit(line[1]);
    const std::size_t keyEnd = line.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789");
    return contains("#!/", line.substr(0, 1)) || (keyEnd > 0 && keyEnd < line.size() && line[keyEnd] == '=');
}

} // namespace whorl
