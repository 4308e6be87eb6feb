#include "base/text.h"
#include "formats/tables/table_values.h"

#include <algorithm>
#include <map>

namespace whorl {
namespace {

bool holdsGroups(std::string_view cell, bool decimalComma) {
    cell = cell.substr(0, cell.find_last_of("0123456789"));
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
    /// The digits that lie in numbers, and more for each likely mass.
    std::size_t score = 0;
    /// The same for lines such as "Spot 2", which count only where there are no others.
    std::size_t titleScore = 0;
    std::size_t brokenNumbers = 0;
    /// Those, and any other cell that starts with a digit and is no number.
    std::size_t unreadFigures = 0;
    std::size_t groupedNumbers = 0;
    std::size_t widestRow = 0;
    bool allWhole = true;
    bool hasDecimals = false;
    /// Cells in the text line before the first numbers.
    std::size_t headerCells = 0;
    /// How many lines hold each count of numbers.
    std::map<std::size_t, std::size_t> linesByNumbers;
    /// Cells such as the "014.6" of "1 014.6".
    std::size_t strandedGroups = 0;
    /// Single spaces before three digits, in lines whose columns stand further apart.
    std::size_t narrowGaps = 0;
    /// Lines such as "1 163.6", which start with one digit and could go on with its group.
    std::map<char, std::size_t> linesByThousands;

    [[nodiscard]] std::size_t lines() const {
        std::size_t count = 0;
        for (const auto& each : linesByNumbers)
            count += each.second;
        return count;
    }
    [[nodiscard]] std::size_t unevenLines() const {
        std::size_t usual = 0;
        for (const auto& each : linesByNumbers)
            usual = std::max(usual, each.second);
        return lines() - usual;
    }
    /// Row numbers do not repeat, and thousands do.
    [[nodiscard]] bool startsWithThousands() const {
        std::size_t count = 0;
        for (const auto& each : linesByThousands)
            count += each.second;
        return count == lines() && count > linesByThousands.size();
    }
};

bool isBrokenNumber(std::string_view cell) {
    cell.remove_prefix(cell.starts_with('(') ? 1 : 0);
    // The last bytes are those of the spaces between groups of digits.
    return !cell.empty() && isDigit(cell.front()) &&
           cell.find_first_not_of("0123456789.,;|() \t\"eE+'\xC2\xA0\xE2\x80\xAF\x89") ==
               std::string_view::npos &&
           cell.find_first_of(".,;| \t") != std::string_view::npos;
}

void countDigitGroups(std::string_view line, const Cells& cells, DialectFit& fit) {
    for (std::size_t i = 1; i < cells.size(); ++i) {
        if (!continuesDigitGroups(cells[i - 1], cells[i]))
            continue;
        fit.strandedGroups += cells[i].front() == '0' ? 1 : 0;
        fit.narrowGaps += *(cells[i].data() - 1) == ' ' && contains(trimmed(line), "  ") ? 1 : 0;
        if (i == 1 && cells[0].size() == 1)
            ++fit.linesByThousands[cells[0].front()];
    }
}

DialectFit fitDialect(std::span<const std::string_view> lines, const TableDialect& dialect) {
    constexpr std::size_t digitsWorthAMass = 12;
    DialectFit fit;
    Cells cells;
    for (const std::string_view line : lines) {
        dialect.split(line, cells);
        DialectFit own;
        std::size_t numbers = 0;
        for (const std::string_view cell : cells) {
            const auto value = dialect.number(cell);
            own.brokenNumbers += !value && isBrokenNumber(cell) ? 1 : 0;
            fit.unreadFigures += !value && !cell.empty() && isDigit(cell.front()) ? 1 : 0;
            if (!value)
                continue;
            ++numbers;
            own.score += static_cast<std::size_t>(std::ranges::count_if(cell, isDigit)) +
                         (isLikelyMass(*value) ? digitsWorthAMass : 0);
            own.groupedNumbers += holdsGroups(cell, dialect.decimalComma) ? 1 : 0;
            own.hasDecimals |= contains(cell, dialect.decimalComma ? "," : ".");
            own.allWhole &= std::ranges::all_of(cell, isDigit);
        }
        fit.brokenNumbers += own.brokenNumbers;
        if (numbers == 0 || !(own.hasDecimals || numbers > 3 || dialect.number(cells.front()))) {
            fit.titleScore += own.score;
            fit.headerCells = fit.score == 0 ? cells.size() : fit.headerCells;
            continue;
        }
        fit.score += own.score;
        fit.groupedNumbers += own.groupedNumbers;
        fit.widestRow = std::max(fit.widestRow, cells.size());
        fit.hasDecimals |= own.hasDecimals;
        fit.allWhole &= own.allWhole;
        ++fit.linesByNumbers[numbers];
        countDigitGroups(line, cells, fit);
    }
    return fit;
}

/// Whether the separator also stands between groups of digits, as in "1 014.6 4 663".
bool separatorMarksGroups(std::span<const std::string_view> lines, TableDialect dialect,
                          const DialectFit& apart) {
    if ((dialect.separator != ' ' && dialect.separator != ',') || apart.allWhole ||
        (dialect.separator == ',' && dialect.decimalComma))
        return false;
    dialect.joinsGroups = true;
    const DialectFit joined = fitDialect(lines, dialect);
    if (joined.lines() < apart.lines())
        return false;
    return apart.strandedGroups > 0 || apart.startsWithThousands() ||
           (apart.narrowGaps > 0 && joined.unevenLines() <= apart.unevenLines()) ||
           (joined.unevenLines() == 0 && apart.unevenLines() > 0 && apart.lines() > 3);
}

bool readsBetter(const TableDialect& dialect, const DialectFit& fit, const TableDialect& best,
                 const DialectFit& bestFit) {
    if (fit.score == 0 && bestFit.score == 0)
        return fit.titleScore > bestFit.titleScore;
    // Where a proper separator reads the rows already, spaces lie within cells: in digit groups, names and
    // dates. Not so a comma that only cuts "842,512 120" in two.
    const bool cutsCleanly = best.separator == ',' && bestFit.unreadFigures == 0 &&
                             bestFit.groupedNumbers == 0 && bestFit.widestRow > 2;
    if (best.keepsEmptyCells() && !dialect.keepsEmptyCells() && bestFit.widestRow > 1 &&
        (best.separator != ',' || bestFit.hasDecimals || cutsCleanly))
        return 2 * fit.score > 3 * bestFit.score && !cutsCleanly;
    // Cutting at all punctuation also finds numbers in times of day, so it must mend something.
    if (dialect.separator == TableDialect::anySeparator)
        return fit.score > bestFit.score &&
               (fit.brokenNumbers < bestFit.brokenNumbers || fit.score > 2 * bestFit.score);
    return fit.score > bestFit.score ||
           (fit.score == bestFit.score && fit.groupedNumbers < bestFit.groupedNumbers);
}

} // namespace

TableDialect detectDialect(std::span<const std::string_view> lines, std::optional<bool> decimalComma) {
    TableDialect best;
    DialectFit bestFit;
    for (const char separator : {'\t', ';', '|', ',', ' ', ':', TableDialect::anySeparator}) {
        for (const bool comma : {false, true}) {
            TableDialect dialect{separator, comma};
            if (decimalComma.value_or(comma) != comma)
                continue;
            DialectFit fit = fitDialect(lines, dialect);
            if (separatorMarksGroups(lines, dialect, fit)) {
                dialect.joinsGroups = true;
                fit = fitDialect(lines, dialect);
            }
            // "1234,5" reads as well in one cell as in two.
            const bool splitsDecimals = separator == ',' && best.decimalComma && bestFit.widestRow == 1 &&
                                        fit.widestRow == 2 && fit.allWhole && fit.lines() == bestFit.lines();
            if (splitsDecimals ? !decimalComma && (fit.headerCells == 2 || !commaIsDecimal(lines))
                               : readsBetter(dialect, fit, best, bestFit)) {
                // That decision stands against later ways of reading the comma as a decimal mark.
                fit.score = std::max(fit.score, splitsDecimals ? bestFit.score : 0);
                best = dialect;
                bestFit = fit;
            }
        }
    }
    return best;
}

} // namespace whorl
