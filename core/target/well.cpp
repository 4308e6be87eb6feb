#include "target/well.h"

#include "base/text.h"

#include <algorithm>

namespace whorl {
namespace {

constexpr int lettersInAlphabet = 26;

void forEachWell(std::string_view text, const auto& visit) {
    for (std::size_t start = 0, end = 0; start < text.size(); start = ++end) {
        while (end < text.size() && (isDigit(text[end]) || isUpper(text[end]) || isLower(text[end])))
            ++end;
        if (const std::optional<Well> well = parseWell(text.substr(start, end - start)))
            visit(*well, start);
    }
}

} // namespace

std::string Well::rowName() const {
    const std::string last(1, static_cast<char>('A' + row % lettersInAlphabet));
    return row < lettersInAlphabet ? last : 'A' + last;
}

std::optional<Well> parseWell(std::string_view text) {
    const auto letters = static_cast<std::size_t>(std::ranges::find_if_not(text, isUpper) - text.begin());
    const std::string_view digits = text.substr(letters);
    if (letters < 1 || letters > 2 || (letters == 2 && text[0] != 'A') || digits.empty() ||
        digits.size() > 2 || !std::ranges::all_of(digits, isDigit))
        return std::nullopt;
    const Well well{(letters == 2 ? lettersInAlphabet : 0) + text[letters - 1] - 'A',
                    (digits.size() == 2 ? 10 * (digits[0] - '0') : 0) + digits.back() - '1'};
    return well.column >= 0 && target1536.holds(well) ? std::optional(well) : std::nullopt;
}

std::optional<Well> findWell(std::string_view text, TargetSize size) {
    std::optional<Well> found;
    forEachWell(text, [&](Well well, std::size_t) { found = size.holds(well) ? well : found; });
    return found;
}

std::string_view textBeforeWell(std::string_view text, Well well) {
    std::string_view before = text;
    forEachWell(text,
                [&](Well each, std::size_t at) { before = each == well ? text.substr(0, at) : before; });
    return before;
}

} // namespace whorl
