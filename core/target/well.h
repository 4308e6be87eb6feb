#pragma once

#include <compare>
#include <optional>
#include <string>

namespace whorl {

struct Well {
    /// Both from 0.
    int row = 0;
    int column = 0;

    [[nodiscard]] std::string name() const {
        return static_cast<char>('A' + row) + std::to_string(column + 1);
    }
    auto operator<=>(const Well&) const = default;
};

/// The last position on a 384-spot target, such as "A1" or "P24", that stands as a word in a name or path.
std::optional<Well> findWell(std::string_view text);

} // namespace whorl
