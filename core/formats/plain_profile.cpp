#include "formats/plain_profile.h"

#include "base/numeric.h"
#include "base/text.h"
#include "formats/reading.h"

#include <array>

namespace whorl {
namespace {

constexpr std::size_t headBytes = 40'000;

/// Takes digits, with a sign and a point if they have one. Up to 15 of them and their power of ten are exact,
/// so the quotient is rounded as any parser would.
std::optional<double> takeDecimal(std::string_view& text) {
    constexpr std::array powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool isNegative = text.starts_with('-');
    std::size_t end = isNegative ? 1 : 0;
    std::uint64_t digits = 0;
    const auto takeDigits = [&] {
        const std::size_t begin = end;
        for (; end < text.size() && isDigit(text[end]); ++end)
            digits = 10 * digits + static_cast<std::uint64_t>(text[end] - '0');
        return end - begin;
    };
    const std::size_t whole = takeDigits();
    end += end < text.size() && text[end] == '.' ? 1 : 0;
    const std::size_t places = takeDigits();
    if (whole == 0)
        return std::nullopt;
    const bool hasExponent = end < text.size() && (text[end] == 'e' || text[end] == 'E');
    if (hasExponent)
        end = std::min(text.find_first_not_of("+-0123456789", end + 1), text.size());
    const std::string_view number = text.substr(0, end);
    text.remove_prefix(end);
    if (hasExponent || whole + places >= powers.size())
        return parseNumber(number);
    return (isNegative ? -1 : 1) * toDouble(digits) / powers[places];
}

bool takeCharacter(std::string_view& text, char wanted) {
    const bool isThere = text.starts_with(wanted);
    text.remove_prefix(isThere ? 1 : 0);
    return isThere;
}

} // namespace

std::optional<PlainProfile> findPlainProfile(std::string_view text, const Job& job) {
    const std::size_t lastOfHead =
        text.size() > 2 * headBytes ? text.rfind('\n', headBytes) : std::string_view::npos;
    if (lastOfHead == std::string_view::npos)
        return std::nullopt;
    PlainProfile plain{text.substr(0, text.find('\n', lastOfHead + 1))};
    std::string_view rest = trimmed(text.substr(lastOfHead + 1));
    const std::size_t separatorAt = rest.find_first_not_of("0123456789.");
    if (separatorAt == std::string_view::npos || !contains("\t ,;", rest.substr(separatorAt, 1)))
        return std::nullopt;
    const char separator = rest[separatorAt];
    Profile& points = plain.points;
    while (!rest.empty()) {
        if (points.size() % 65'536 == 0) {
            job.throwIfStopped();
            checkPointCount(points.size());
        }
        const std::optional<double> mz = takeDecimal(rest);
        const std::optional<double> intensity =
            mz && takeCharacter(rest, separator) ? takeDecimal(rest) : std::nullopt;
        takeCharacter(rest, '\r');
        if (!mz || !intensity || (!rest.empty() && !takeCharacter(rest, '\n')) ||
            (!points.empty() && *mz < points.mz.back()))
            return std::nullopt;
        points.append(*mz, *intensity);
    }
    return plain;
}

} // namespace whorl
