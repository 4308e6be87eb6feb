#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/reading/stated_parameters.h"
#include "formats/spectra/fragment_lines.h"
#include "formats/tables/text_table.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

constexpr std::string_view beginIons = "begin ions";

bool startsWithKeyword(std::string_view line, std::string_view keyword) {
    return !line.empty() && !isDigit(line.front()) && lowerAscii(line.substr(0, keyword.size())) == keyword;
}

/// A charge after the precursor's intensity overrides CHARGE. That can list several: "2+ and 3+" gives 2, and
/// a list with 1+ leaves it unknown.
int precursorChargeOf(const Spectrum& block, std::string_view precursorText) {
    if (const std::vector<std::string_view> cells = words(precursorText);
        cells.size() > 2 && parseCharge(cells[2]))
        return *parseCharge(cells[2]);
    const auto stated = std::ranges::find(block.stated, "CHARGE", &StatedParameter::key);
    std::string list = stated == block.stated.end() ? "" : stated->value;
    std::ranges::replace(list, ',', ' ');
    std::vector<int> charges;
    for (const std::string_view word : words(list)) {
        if (const std::optional<int> charge = parseCharge(word))
            charges.push_back(*charge);
    }
    return charges.empty() || (charges.size() > 1 && std::ranges::count(charges, 1) > 0) ? 0
                                                                                         : charges.front();
}

void addFragmentBlock(Spectrum block, std::string_view precursorText, std::string_view lines,
                      Reading& reading) {
    Profile precursor;
    if (!precursorText.empty())
        addFragmentLine(precursorText, precursor);
    for (const std::string_view line : split(lines, '\n')) {
        if (!line.empty() && (isDigit(line.front()) || !contains("#;!/", line.substr(0, 1))))
            addFragmentLine(line, block.points);
    }
    const Precursor ion{precursor.empty() ? 0 : precursor.mz[0],
                        words(precursorText).size() > 1 ? precursor.intensity[0] : 0,
                        precursorChargeOf(block, precursorText)};
    reading.addFragments(std::move(block), ion, PointKind::Peaks);
}

/// Takes the lines up to END IONS off `rest`.
void readIonsBlock(std::string_view& rest, int number, const Spectrum& head, Reading& reading) {
    Spectrum blank;
    blank.format = head.format;
    blank.id = std::to_string(number);
    blank.provenance.nativeId = "index=" + std::to_string(number - 1);
    std::string peaks;
    std::string precursor;
    bool isMsMs = false;
    for (std::string_view line; !startsWithKeyword(line, "end ions");) {
        if (rest.empty() || startsWithKeyword(line, beginIons))
            fail(Text::tr("A BEGIN IONS block has no END IONS: the file is damaged or truncated."));
        line = trimmed(takeLine(rest));
        if (const auto parameter = parseParameter(line)) {
            takeStatement(line, blank);
            isMsMs |=
                statedPrecursorMz(line) || (parameter->key == "MSLEVEL" && parseNumber(parameter->value) > 1);
            precursor = statedPrecursorMz(line) ? parameter->value : precursor;
            if (parameter->key == "TITLE" && !parameter->value.empty())
                blank.id = parameter->value;
        } else if (!startsWithKeyword(line, "end ions")) {
            peaks.append(line).append("\n");
        }
    }
    inheritStatements(head, blank);
    if (isMsMs)
        addFragmentBlock(std::move(blank), precursor, peaks, reading);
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
    // Beside the blocks of an LC run, they are precursors that gave no fragments.
    const int fewestInFingerprint = reading.fragments.empty() ? 10 : 3;
    const auto loose = std::ranges::count(outside, '\n');
    if (loose >= (reading.skippedMsMs + reading.foreignMsMs > 0 || !reading.fragments.empty()
                      ? fewestInFingerprint
                      : 1)) {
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
