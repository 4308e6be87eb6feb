#include "base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace whorl {
namespace {

Translator installedTranslator = nullptr;

} // namespace

void setTranslator(Translator translator) {
    installedTranslator = translator;
}

std::string translate(const char* context, const char* text) {
    return installedTranslator ? installedTranslator(context, text) : text;
}

std::string fill(std::string_view pattern, std::initializer_list<std::string> arguments) {
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto argument = static_cast<std::size_t>(i + 1 < pattern.size() ? pattern[i + 1] - '1' : -1);
        if (pattern[i] == '%' && argument < arguments.size()) {
            text += std::data(arguments)[argument];
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

std::string formatFixed(double value, int decimals) {
    std::array<char, 400> buffer{};
    const auto end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                                   std::chars_format::fixed, decimals);
    const std::string text(buffer.data(), end.ptr);
    const bool negativeZero = text.starts_with('-') && text.find_first_not_of("-0.") == std::string::npos;
    return text.substr(negativeZero ? 1 : 0);
}

std::string formatShortest(double value) {
    std::array<char, 40> buffer{};
    const bool plain = std::abs(value) >= 1e-4 && std::abs(value) < 1e15;
    const auto format = plain ? std::chars_format::fixed : std::chars_format::general;
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format).ptr};
}

std::optional<double> parseNumber(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+'))
        text.remove_prefix(1);
    double value = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, value);
    if (parsed.ec != std::errc() || parsed.ptr != end || !std::isfinite(value))
        return std::nullopt;
    return value;
}

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isSpace(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back()))
        text.remove_suffix(1);
    return text;
}

std::string lowerAscii(std::string_view text) {
    std::string lower(text);
    for (char& c : lower)
        c = isUpper(c) ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

std::vector<std::string_view> words(std::string_view text) {
    std::vector<std::string_view> found;
    for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(found.back().size())))
        found.emplace_back(text.begin(), std::ranges::find_if(text, isSpace));
    return found;
}

} // namespace whorl
