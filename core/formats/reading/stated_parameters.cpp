#include "formats/reading/stated_parameters.h"

#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "system/qt_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace whorl {
namespace {

constexpr std::size_t longestStatement = 4096;

/// Who searched is no part of a spectrum, and must not travel on in workspaces. SEP is Excel's.
bool concernsTheSearch(const std::string& key) {
    return key != "SEP" && key != "LICENSE" && key != "USERNAME" && key != "USEREMAIL";
}

/// Every spectrum of a file gets its own copy, so the room is bounded: at ten times what Mascot writes.
bool hasRoom(const std::vector<StatedParameter>& stated) {
    constexpr std::size_t mostBytes = 48 << 10;
    std::size_t bytes = 0;
    for (const StatedParameter& each : stated)
        bytes += sizeof(each) + each.key.size() + each.value.size();
    return bytes < mostBytes;
}

QString statementOf(std::string_view line) {
    return toQt(lowerAscii(trimmed(line.substr(0, 200))));
}

} // namespace

std::optional<StatedParameter> parseParameter(std::string_view line) {
    line = trimmed(line);
    const std::size_t equals = line.find('=');
    std::string key(trimmed(line.substr(0, std::min<std::size_t>(equals, 64))));
    const auto fitsKey = [](char c) { return isUpper(c) || isLower(c) || isDigit(c) || c == '_'; };
    if (equals >= 64 || key.empty() || isDigit(key.front()) || !std::ranges::all_of(key, fitsKey))
        return std::nullopt;
    for (char& c : key)
        c = isLower(c) ? static_cast<char>(c - 'a' + 'A') : c;
    // A spreadsheet pads each line to the width of its table.
    std::string_view value = line.substr(equals + 1, longestStatement);
    value = trimmed(value.substr(0, value.find_last_not_of(",;\t ") + 1));
    return StatedParameter{std::move(key), toValidUtf8(value)};
}

void takeStatement(std::string_view line, Spectrum& spectrum) {
    static const QRegularExpression negative(QStringLiteral(
        R"((polarity|polarität|ion\w*[ _-]?mode|^\W*mode)["\s:=,;]+(neg|n\b|-1?\W*$)|\bnegative[ _-](ions?|mode|polarity|reflect\w+|linear)\b|\b(reflect\w+|linear)[ _-]neg|^charge\s*=\s*(\d+-|-\d+)\W*$)"));
    spectrum.isNegative |= statementOf(line).contains(negative);
    if (auto parameter = parseParameter(line);
        parameter && concernsTheSearch(parameter->key) && hasRoom(spectrum.stated))
        spectrum.stated.push_back(std::move(*parameter));
}

void inheritStatements(const Spectrum& head, Spectrum& spectrum) {
    const auto states = [&](const std::string& key) {
        return std::ranges::find(spectrum.stated, key, &StatedParameter::key) != spectrum.stated.end();
    };
    spectrum.isNegative |= head.isNegative && !states("CHARGE") && !states("IONMODE");
    std::vector<StatedParameter> inherited;
    std::ranges::copy_if(head.stated, std::back_inserter(inherited),
                         [&](const StatedParameter& each) { return !states(each.key); });
    spectrum.stated.insert(spectrum.stated.begin(), inherited.begin(), inherited.end());
}

std::optional<double> statedPrecursorMz(std::string_view line) {
    // Converters write MS1 scans with a precursor of 0.
    static const QRegularExpression precursor(
        QStringLiteral(R"(^(?:pepmass|precursor[ _]?m/?z)\s*[:=]\s*(0*[1-9]\d*(?:[.,]\d+)?))"));
    return parseNumber(precursor.match(statementOf(line)).captured(1).replace(u',', u'.').toStdString());
}

std::optional<int> parseCharge(std::string_view text) {
    text = trimmed(text);
    const int sign = text.starts_with('-') || text.ends_with('-') ? -1 : 1;
    if (text.starts_with('+') || text.starts_with('-'))
        text.remove_prefix(1);
    else if (text.ends_with('+') || text.ends_with('-'))
        text.remove_suffix(1);
    if (text.empty() || text.size() > 2 || !std::ranges::all_of(text, isDigit))
        return std::nullopt;
    return sign * static_cast<int>(*parseNumber(text));
}

} // namespace whorl
