// DataAnalysis's ASCII export has a line for each spectrum: retention time, polarity, ion source, MS level,
// precursor, "line" or "profile", range, the number of points, and then each point as "m/z intensity".

#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/reading/reading.h"
#include "system/qt_text.h"

#include <algorithm>

namespace whorl {
namespace {

constexpr std::size_t leadingFields = 8;

bool isDataAnalysisLine(std::string_view line) {
    const std::vector<std::string_view> fields = split(line.substr(0, 400), ',');
    return fields.size() >= leadingFields && parseNumber(fields[0]) && trimmed(fields[1]).size() == 1 &&
           !isDigit(trimmed(fields[1])[0]) && lowerAscii(trimmed(fields[3])).starts_with("ms");
}

void readDataAnalysisLine(std::string_view line, int number, Reading& reading) {
    std::vector<std::string_view> fields = split(line, ',');
    const auto count = isDataAnalysisLine(line) ? parseNumber(fields[leadingFields - 1]) : std::nullopt;
    if (!count)
        fail(Text::tr("\"%1\" is no spectrum like the others: the file is damaged.").arg(excerpt(line)));
    if (const std::string level = lowerAscii(trimmed(fields[3])); level != "ms1" && level != "ms") {
        ++reading.skippedMsMs;
        return;
    }
    if (fields.size() > leadingFields && trimmed(fields.back()).empty())
        fields.pop_back();
    if (*count != static_cast<double>(fields.size() - leadingFields))
        fail(Text::tr("A spectrum should hold %1 values but holds %2: the file is damaged.")
                 .arg(*count)
                 .arg(fields.size() - leadingFields));
    Spectrum spectrum;
    spectrum.format = "DataAnalysis";
    spectrum.id = "scan=" + std::to_string(number);
    spectrum.isNegative = trimmed(fields[1]) == "-";
    for (std::size_t i = leadingFields; i < fields.size(); ++i) {
        const std::vector<std::string_view> pair = words(fields[i]);
        if (pair.size() != 2 || !parseNumber(pair[0]) || !parseNumber(pair[1]))
            fail(Text::tr("\"%1\" stands where a mass and its intensity should.").arg(excerpt(fields[i])));
        spectrum.points.append(*parseNumber(pair[0]), *parseNumber(pair[1]));
    }
    reading.add(std::move(spectrum),
                lowerAscii(trimmed(fields[5])) == "line" ? PointKind::Peaks : PointKind::Profile);
}

void readDataAnalysis(const QByteArray& bytes, Reading& reading) {
    const QByteArray narrow = narrowText(bytes);
    int number = 0;
    for (std::string_view rest = viewOf(narrow); !rest.empty();) {
        if (const std::string_view line = trimmed(takeLine(rest)); !line.empty() && line != "\x1A")
            readDataAnalysisLine(line, ++number, reading);
    }
}

} // namespace

SpectrumFormat dataAnalysisFormat() {
    return {[](const FileHead& head) { return isDataAnalysisLine(trimmed(head.text)); }, readDataAnalysis};
}

} // namespace whorl
