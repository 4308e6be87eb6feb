#include "base/typed_text.h"

#include "base/text.h"

#include <algorithm>
#include <numeric>

namespace whorl {
namespace {

/// Insertions, deletions, substitutions and swaps of neighbours count one each.
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> twoBack(b.size() + 1);
    std::vector<std::size_t> previous(b.size() + 1);
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (std::size_t i = 1; i <= a.size(); ++i) {
        twoBack.swap(previous);
        previous.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] =
                std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], twoBack[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

std::string comparableName(std::string_view name) {
    std::string key = lowerAscii(name);
    std::erase_if(key, [](char c) { return isSpace(c) || c == '-' || c == '_'; });
    return key;
}

std::vector<std::string> nearNames(std::string_view typed, const std::vector<std::string>& names) {
    constexpr std::size_t mostOffered = 6;
    constexpr std::size_t longestName = 100;
    // Sites are left out of the comparison: a slip in the name matters more than they do.
    const auto keyOf = [](std::string_view name) { return comparableName(name.substr(0, name.rfind(" ("))); };
    const std::string key = keyOf(typed.substr(0, longestName));
    const std::size_t mostSlips = 1 + key.size() / 6;
    std::vector<std::pair<std::size_t, std::string>> ranked;
    for (const std::string& name : names) {
        const std::string other = keyOf(name);
        const std::size_t slips = editDistance(key, other);
        if (slips <= mostSlips && slips < key.size())
            ranked.emplace_back(slips, name);
        else if (key.size() > 1 && (contains(other, key) || (other.size() > 3 && contains(key, other))))
            ranked.emplace_back(mostSlips + (other.starts_with(key) ? 1 : 2), name);
    }
    std::ranges::stable_sort(ranked, {}, &std::pair<std::size_t, std::string>::first);
    std::vector<std::string> nearest;
    for (const auto& [rank, name] : ranked) {
        if (nearest.size() < mostOffered && rank <= ranked.front().first + 1)
            nearest.push_back(name);
    }
    return nearest;
}

std::string offerNames(const std::vector<std::string>& names) {
    return names.empty() ? "" : ' ' + fill(translate("Core", "Did you mean: %1?"), {joined(names, ", ")});
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts)
        text.append(&part == parts.data() ? "" : separator).append(part);
    return text;
}

std::optional<double> parseTypedNumber(std::string_view text) {
    std::string number(trimmed(text));
    if (const std::size_t comma = number.find(','); comma != std::string::npos) {
        if (number.size() - comma == 4 && parseNumber(number.substr(0, comma)).value_or(0) != 0)
            return std::nullopt;
        number[comma] = '.';
    }
    return parseNumber(number);
}

} // namespace whorl
