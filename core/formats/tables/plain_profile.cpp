#include "formats/tables/plain_profile.h"

#include "base/limits.h"
#include "base/numeric.h"
#include "base/text.h"
#include "formats/reading/reading.h"

#include <array>
#include <limits>

namespace whorl {
namespace {

constexpr std::size_t headBytes = 40'000;

class LineScanner {
public:
    explicit LineScanner(std::string_view text) : m_at(text.data()), m_end(text.data() + text.size()) {}

    [[nodiscard]] bool atEnd() const { return m_at == m_end; }

    bool take(char wanted) {
        if (atEnd() || *m_at != wanted)
            return false;
        ++m_at;
        return true;
    }

    /// Digits, with a sign and a point if they have one; NaN for anything else. Up to 15 of them and their
    /// power of ten are exact, so the quotient is rounded as any parser would.
    Q_ALWAYS_INLINE double takeDecimal() {
        static constexpr std::array powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                           1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
        const char* const begin = m_at;
        const bool isNegative = take('-');
        std::uint64_t digits = 0;
        const std::size_t whole = takeDigits(digits);
        const std::size_t places = take('.') ? takeDigits(digits) : 0;
        if (whole == 0)
            return noNumber;
        const bool hasExponent = take('e') || take('E');
        while (hasExponent && (take('+') || take('-') || takeDigits(digits) > 0)) {
        }
        if (hasExponent || whole + places >= powers.size())
            return parseNumber({begin, m_at}).value_or(noNumber);
        return (isNegative ? -1 : 1) * toDouble(static_cast<std::int64_t>(digits)) / powers[places];
    }

    static constexpr double noNumber = std::numeric_limits<double>::quiet_NaN();

private:
    Q_ALWAYS_INLINE std::size_t takeDigits(std::uint64_t& digits) {
        // Characters could alias the members, which would keep those out of registers.
        const char* at = m_at;
        std::uint64_t value = digits;
        for (; at != m_end && isDigit(*at); ++at)
            value = 10 * value + static_cast<std::uint64_t>(*at - '0');
        digits = value;
        return static_cast<std::size_t>(at - std::exchange(m_at, at));
    }

    const char* m_at;
    const char* m_end;
};

} // namespace

std::optional<PlainProfile> findPlainProfile(std::string_view text, const Job& job) {
    const std::size_t lastOfHead =
        text.size() > 2 * headBytes ? text.rfind('\n', headBytes) : std::string_view::npos;
    if (lastOfHead == std::string_view::npos)
        return std::nullopt;
    PlainProfile plain{text.substr(0, text.find('\n', lastOfHead + 1))};
    const std::string_view rest = trimmed(text.substr(lastOfHead + 1));
    const std::size_t separatorAt = rest.find_first_not_of("0123456789.");
    if (separatorAt == std::string_view::npos || !contains("\t ,;", rest.substr(separatorAt, 1)))
        return std::nullopt;
    const char separator = rest[separatorAt];
    Profile& points = plain.points;
    const std::size_t likelyLines =
        std::min(limits::pointsPerSpectrum,
                 text.size() / headBytes * static_cast<std::size_t>(std::ranges::count(plain.head, '\n')));
    points.mz.reserve(likelyLines);
    points.intensity.reserve(likelyLines);
    for (LineScanner line(rest); !line.atEnd();) {
        if (points.size() % 65'536 == 0) {
            job.throwIfStopped();
            checkPointCount(points.size());
        }
        const double mz = line.takeDecimal();
        const double intensity = line.take(separator) ? line.takeDecimal() : LineScanner::noNumber;
        line.take('\r');
        if (std::isnan(mz) || std::isnan(intensity) || (!line.atEnd() && !line.take('\n')) ||
            (!points.empty() && mz < points.mz.back()))
            return std::nullopt;
        points.append(mz, intensity);
    }
    return plain;
}

} // namespace whorl
