#include "base/text.h"
#include "formats/text_encoding.h"
#include "formats/text_table.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

void readIonsBlock(std::string_view block, int number, Reading& reading) {
    Spectrum blank;
    blank.format = "MGF";
    blank.id = std::to_string(number);
    bool hasPeaks = false;
    for (std::string_view rest = block; !rest.empty();) {
        const std::string_view line = trimmed(takeLine(rest));
        // Converters write MS1 scans with a precursor of 0.
        if (line.starts_with("PEPMASS=") && !words(line.substr(8)).empty() &&
            parseNumber(words(line.substr(8)).front()) != 0.0) {
            ++reading.skippedMsMs;
            return;
        }
        if (line.starts_with("TITLE=") && line.size() > 6)
            blank.id = toValidUtf8(line.substr(6));
        hasPeaks |= !line.empty() && isDigit(line.front());
    }
    if (hasPeaks)
        readTextTable(block, blank, reading);
    else
        reading.add(blank, PointKind::Peaks);
}

void readMgf(const QByteArray& bytes, Reading& reading) {
    constexpr std::string_view begin = "BEGIN IONS";
    constexpr std::string_view end = "END IONS";
    const QByteArray narrow = narrowText(bytes);
    // Mascot takes masses outside any block as the fingerprint that goes with the fragment spectra.
    std::string outside;
    int number = 0;
    for (std::string_view rest = viewOf(narrow); !rest.empty();) {
        const std::string_view line = trimmed(takeLine(rest));
        if (line.starts_with(begin)) {
            const std::string_view block = rest.substr(0, rest.find(end));
            if (block.size() == rest.size() || contains(block, begin))
                fail(Text::tr("A BEGIN IONS block has no END IONS: the file is damaged or truncated."));
            readIonsBlock(block, ++number, reading);
            rest.remove_prefix(block.size() + end.size());
        } else if (!line.empty() && isDigit(line.front())) {
            outside.append(line).append("\n");
        }
    }
    constexpr int fewestInFingerprint = 10;
    if (std::ranges::count(outside, '\n') >= (reading.skippedMsMs > 0 ? fewestInFingerprint : 1)) {
        Spectrum blank;
        blank.format = "MGF";
        blank.id = "fingerprint";
        readTextTable(outside, blank, reading);
    }
}

} // namespace

SpectrumFormat mgfFormat() {
    return {[](const FileHead& head) { return head.xmlRoot.isEmpty() && contains(head.text, "BEGIN IONS"); },
            readMgf};
}

} // namespace whorl
