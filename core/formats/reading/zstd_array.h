#pragma once

// Zstandard, and the two rearrangements that mzML allows before it.

#include <QByteArray>

#include <optional>
#include <string_view>

namespace whorl {

/// Throws Error if the data is damaged, cut short, or unpacks to more than `maxBytes`.
QByteArray unpackZstd(std::string_view packed, std::int64_t maxBytes);

/// Shuffled numbers have all their first bytes first, then all their second. Throws Error unless the bytes
/// are a whole number of them.
QByteArray unshuffle(std::string_view shuffled, std::size_t bytesEach);

/// A dictionary has the offset of its indices and the count of its distinct values, in eight bytes each; then
/// those values, and an index for each number, both shuffled. Throws Error if it is damaged.
QByteArray expandDictionary(std::string_view encoded, std::size_t bytesEach,
                            std::optional<std::size_t> count);

} // namespace whorl
