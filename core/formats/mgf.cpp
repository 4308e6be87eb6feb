#include "base/text.h"
#include "formats/stated_parameters.h"
#include "formats/text_encoding.h"
#include "formats/text_table.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

constexpr std::string_view beginIons = "begin ions";

bool startsWithKeyword(std::string_view line, std::string_view keyword) {
    return !line.empty() && !isDigit(line.front()) && lowerAscii(line.substr(0, keyword.size())) == keyword;
}

/// Takes the lines up to END IONS off `rest`.
void readIonsBlock(std::string_view& rest, int number, const Spectrum& head, Reading& reading) {
    Spectrum blank;
    blank.format = head.format;
    blank.id = std::to_string(number);
    std::string peaks;
    bool isMsMs = false;
    for (std::string_view line; !startsWithKeyword(line, "end ions");) {
        if (rest.empty() || startsWithKeyword(line, beginIons))
            fail(Text::tr("A BEGIN IONS block has no END IONS: the file is damaged or truncated."));
        line = trimmed(takeLine(rest));
        if (const auto parameter = parseParameter(line)) {
            takeStatement(line, blank);
            isMsMs |=
                statesPrecursor(line) || (parameter->key == "MSLEVEL" && parseNumber(parameter->value) > 1);
            if (parameter->key == "TITLE" && !parameter->value.empty())
                blank.id = parameter->value;
        } else if (!isMsMs && !startsWithKeyword(line, "end ions")) {
            peaks.append(line).append("\n");
        }
    }
    inheritStatements(head, blank);
    if (isMsMs)
        ++reading.skippedMsMs;
    else if (std::ranges::any_of(split(peaks, '\n'), [](std::string_view line) {
                 return !line.empty() && isDigit(line.front());
             }))
        readTextTable(peaks, blank, reading);
    else
        reading.add(blank, PointKind::Peaks);
}

void readMgf(const QByteArray& bytes, Reading& reading) {
    const QByteArray narrow = narrowText(bytes);
    Spectrum head;
    head.format = "MGF";
    // Mascot takes masses outside any block as the fingerprint that goes with the fragment spectra.
    std::string outside;
    int number = 0;
    for (std::string_view rest = viewOf(narrow); !rest.empty();) {
        const std::string_view line = trimmed(takeLine(rest));
        if (startsWithKeyword(line, beginIons))
            readIonsBlock(rest, ++number, head, reading);
        else if (!line.empty() && isDigit(line.front()))
            outside.append(line).append("\n");
        else if (!line.empty())
            takeStatement(line, head);
    }
    constexpr int fewestInFingerprint = 10;
    const auto loose = std::ranges::count(outside, '\n');
    if (loose >= (reading.skippedMsMs > 0 ? fewestInFingerprint : 1)) {
        head.id = "fingerprint";
        readTextTable(outside, head, reading);
    } else if (loose > 0) {
        reading.notes.append(
            Text::tr("The masses outside the blocks are too few for a fingerprint (%1).").arg(loose));
    }
}

} // namespace

SpectrumFormat mgfFormat() {
    return {[](const FileHead& head) {
                return head.xmlRoot.isEmpty() && contains(lowerAscii(head.text), beginIons);
            },
            readMgf};
}

} // namespace whorl
