#include "formats/sequences/decoy_mark.h"

#include "base/text.h"

#include <algorithm>
#include <array>

namespace whorl {
namespace {

struct MarkWord {
    std::string_view text;
    DecoyMark::Strength strength;
};

constexpr auto markWords = std::to_array<MarkWord>({
    {"decoy", DecoyMark::Strength::Plain},
    {"reversed", DecoyMark::Strength::Plain},
    {"shuffled", DecoyMark::Strength::Plain},
    {"randomized", DecoyMark::Strength::Plain},
    {"xxx", DecoyMark::Strength::Plain},
    {"###rev###", DecoyMark::Strength::Plain},
    {"###rnd###", DecoyMark::Strength::Plain},
    {"reverse", DecoyMark::Strength::Doubtful},
    {"shuffle", DecoyMark::Strength::Doubtful},
    {"random", DecoyMark::Strength::Doubtful},
    {"rev", DecoyMark::Strength::Doubtful},
    {"rnd", DecoyMark::Strength::Doubtful},
});

constexpr std::string_view markSeparators = "_-.:|#";

/// `lower` is the identifier in lower case.
DecoyMark markLeading(std::string_view identifier, std::string_view lower, std::size_t at) {
    const std::string_view rest = lower.substr(at);
    for (const MarkWord& word : markWords) {
        if (!rest.starts_with(word.text))
            continue;
        const std::size_t wordEnd = at + word.text.size();
        const std::size_t end = std::min(lower.find_first_not_of(markSeparators, wordEnd), lower.size());
        // A word alone or run into the next starts an ordinary name as well: "Decoy receptor 3", "Reversin".
        const bool standsApart = end < lower.size() && !lower.substr(end).starts_with("receptor") &&
                                 (end > wordEnd || isDigit(lower[end]) || word.text.ends_with('#'));
        return {standsApart ? word.strength : DecoyMark::Strength::Doubtful,
                std::string(identifier.substr(0, at)).append(identifier.substr(end))};
    }
    return {};
}

DecoyMark markEnding(std::string_view identifier, std::string_view lower, std::size_t end) {
    for (const MarkWord& word : markWords) {
        if (end <= word.text.size() || !lower.substr(0, end).ends_with(word.text))
            continue;
        const std::size_t separator = end - word.text.size() - 1;
        if (markSeparators.find(lower[separator]) != std::string_view::npos)
            return {word.strength,
                    std::string(identifier.substr(0, separator)).append(identifier.substr(end))};
    }
    return {};
}

} // namespace

DecoyMark findDecoyMark(std::string_view identifier) {
    constexpr std::size_t longestIdentifier = 1000;
    identifier = identifier.substr(0, longestIdentifier);
    const std::string lower = lowerAscii(identifier);
    DecoyMark mark = markLeading(identifier, lower, 0);
    const auto keepStronger = [&](DecoyMark other) {
        if (other.strength > mark.strength)
            mark = std::move(other);
    };
    // After a database's tag stands the accession. The name is left alone: REV_HV1H2 is one.
    constexpr std::size_t longestTag = 7;
    if (const std::size_t bar = lower.find('|'); bar <= longestTag)
        keepStronger(markLeading(identifier, lower, bar + 1));
    for (std::size_t end = 0; end <= lower.size(); ++end) {
        if (end == lower.size() || lower[end] == '|')
            keepStronger(markEnding(identifier, lower, end));
    }
    return mark;
}

} // namespace whorl
