#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace whorl {

/// A mass error that carries its unit.
struct Tolerance {
    enum class Unit : std::uint8_t { Ppm, Dalton };

    double value = 0;
    Unit unit = Unit::Ppm;

    [[nodiscard]] constexpr double daAt(double mz) const {
        return unit == Unit::Ppm ? value * 1e-6 * mz : value;
    }
    [[nodiscard]] constexpr double ppmAt(double mz) const {
        return unit == Unit::Ppm ? value : value * 1e6 / mz;
    }

    /// Reads "50ppm", "0.1 Da", "0,2Da", "20 mmu" or "0.01%". Only 0 may go without a unit.
    static std::optional<Tolerance> parse(std::string_view text);
    [[nodiscard]] std::string toString() const;

    bool operator==(const Tolerance&) const = default;
};

constexpr double errorPpm(double measured, double exact) {
    return (measured - exact) / exact * 1e6;
}

} // namespace whorl
