#pragma once

#include <QString>

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace whorl {

struct ArrayEncoding {
    enum class Numpress : std::uint8_t { None, Linear, PositiveInteger, ShortLogged };

    enum class Zstd : std::uint8_t { None, Plain, Shuffled, Dictionary };
    /// Each number is stored as its difference from a guess (Bhamber et al. 2021).
    enum class Prediction : std::uint8_t { None, Delta, Linear };

    int bits = 32;
    bool isInteger = false;
    bool isBigEndian = false;
    bool isZlib = false;
    Numpress numpress = Numpress::None;
    Zstd zstd = Zstd::None;
    Prediction prediction = Prediction::None;
};

[[noreturn]] void refuseDamagedArray();

/// Reads plain numbers. Throws Error unless the bytes are a whole number of them.
std::vector<double> unpackNumbers(std::string_view bytes, const ArrayEncoding& encoding);

/// Decodes base64 and any compression. Throws Error if it is damaged, or holds other than `expectedCount`.
std::vector<double> decodeArray(const QString& base64, const ArrayEncoding& encoding,
                                std::optional<std::size_t> expectedCount);

} // namespace whorl
