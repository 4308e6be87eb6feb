#include "target/well.h"

#include "base/text.h"

namespace whorl {

std::optional<Well> findWell(std::string_view text) {
    constexpr int rows = 16;
    constexpr int columns = 24;
    const auto isWordAt = [&](std::size_t i) {
        return i < text.size() && (isDigit(text[i]) || isUpper(text[i]) || isLower(text[i]));
    };
    std::optional<Well> found;
    for (std::size_t start = 0; start < text.size(); ++start) {
        if (text[start] < 'A' || text[start] >= 'A' + rows || isWordAt(start - 1))
            continue;
        int column = 0;
        std::size_t end = start + 1;
        for (; end < text.size() && end < start + 3 && isDigit(text[end]); ++end)
            column = 10 * column + text[end] - '0';
        if (column >= 1 && column <= columns && !isWordAt(end))
            found = Well{text[start] - 'A', column - 1};
    }
    return found;
}

} // namespace whorl
