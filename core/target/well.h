#pragma once

#include <compare>
#include <optional>
#include <string>

namespace whorl {

struct Well {
    /// Both from 0.
    int row = 0;
    int column = 0;

    /// "A" to "Z", then "AA" to "AF".
    [[nodiscard]] std::string rowName() const;
    [[nodiscard]] std::string name() const { return rowName() + std::to_string(column + 1); }
    auto operator<=>(const Well&) const = default;
};

struct TargetSize {
    int rows = 0;
    int columns = 0;

    [[nodiscard]] constexpr bool holds(Well well) const { return well.row < rows && well.column < columns; }
};

constexpr TargetSize target96{8, 12};
constexpr TargetSize target384{16, 24};
constexpr TargetSize target1536{32, 48};

/// Of a text that is nothing but a well, from "A1" or "A01" to "AF48".
std::optional<Well> parseWell(std::string_view text);

/// The last well of such a target that stands as a word in a name or path. Beyond P24, words like "R1" and
/// "S2" are more often replicates and samples, so only other evidence can make them wells.
std::optional<Well> findWell(std::string_view text, TargetSize size = target384);

/// What stands before that word; all of the text if there is none.
std::string_view textBeforeWell(std::string_view text, Well well);

} // namespace whorl
