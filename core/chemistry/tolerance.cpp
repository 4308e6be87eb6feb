#include "chemistry/tolerance.h"

#include "base/text.h"

namespace whorl {

std::optional<Tolerance> Tolerance::parse(std::string_view text) {
    const std::string lower = lowerAscii(trimmed(text));
    if (parseNumber(lower) == 0.0)
        return Tolerance{};
    const bool inPpm = lower.ends_with("ppm");
    if (!inPpm && !lower.ends_with("da"))
        return std::nullopt;
    const auto number = parseNumber(lower.substr(0, lower.size() - (inPpm ? 3 : 2)));
    if (!number || *number < 0)
        return std::nullopt;
    return Tolerance{*number, inPpm ? Unit::Ppm : Unit::Dalton};
}

std::string Tolerance::toString() const {
    return formatShortest(value) + (unit == Unit::Ppm ? "ppm" : "Da");
}

} // namespace whorl
