#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace whorl {

using Translator = std::string (*)(const char* context, const char* text);

/// Lets the Qt layer translate for code that does not link Qt. Call before any thread starts.
void setTranslator(Translator translator);

/// Named so that lupdate collects its arguments.
std::string translate(const char* context, const char* text);

/// Replaces %1 to %9 in one pass, so that arguments are never expanded themselves.
std::string fill(std::string_view pattern, std::initializer_list<std::string> arguments);

/// Conversions that ignore the locale.
std::string formatFixed(double value, int decimals);
std::string formatShortest(double value);
std::optional<double> parseNumber(std::string_view text);

std::string_view trimmed(std::string_view text);
std::string lowerAscii(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
/// The runs between ASCII white space.
std::vector<std::string_view> words(std::string_view text);

constexpr bool isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}
constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isUpper(char c) {
    return c >= 'A' && c <= 'Z';
}
constexpr bool isLower(char c) {
    return c >= 'a' && c <= 'z';
}
constexpr bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

} // namespace whorl
