#include "chemistry/tolerance.h"

#include "base/text.h"
#include "base/typed_text.h"

#include <array>
#include <cmath>

namespace whorl {

std::optional<Tolerance> Tolerance::parse(std::string_view text) {
    // A name comes before those that it ends in.
    constexpr auto units = std::to_array<std::pair<std::string_view, Tolerance>>({
        {"ppm", {1, Unit::Ppm}},
        {"%", {1e4, Unit::Ppm}},
        {"mmu", {1e-3, Unit::Dalton}},
        {"mda", {1e-3, Unit::Dalton}},
        {"da", {1, Unit::Dalton}},
        {"dalton", {1, Unit::Dalton}},
        {"daltons", {1, Unit::Dalton}},
        {"amu", {1, Unit::Dalton}},
        {"u", {1, Unit::Dalton}},
        {"th", {1, Unit::Dalton}},
    });
    std::string lower = lowerAscii(trimmed(text));
    for (const std::string_view sign : {"±", "+/-", "+-"}) {
        if (lower.starts_with(sign))
            lower.erase(0, sign.size());
    }
    if (parseTypedNumber(lower) == 0.0)
        return Tolerance{};
    for (const auto& [name, one] : units) {
        if (!lower.ends_with(name))
            continue;
        const auto number = parseTypedNumber(lower.substr(0, lower.size() - name.size()));
        if (!number || *number < 0)
            return std::nullopt;
        // Rounded, so that 9 mmu is written back as 0.009 Da.
        return Tolerance{one.value == 1 ? *number : std::round(*number * one.value * 1e9) / 1e9, one.unit};
    }
    return std::nullopt;
}

std::string Tolerance::toString() const {
    return formatShortest(value) + (unit == Unit::Ppm ? "ppm" : "Da");
}

} // namespace whorl
