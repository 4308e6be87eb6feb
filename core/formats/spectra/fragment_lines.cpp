#include "formats/spectra/fragment_lines.h"

#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/reading/reading.h"
#include "system/qt_text.h"

#include <cmath>

namespace whorl {
namespace {

/// Programs on German systems write decimal commas.
std::optional<double> fragmentNumber(std::string_view word) {
    std::string pointed(word);
    std::ranges::replace(pointed, ',', '.');
    return parseNumber(pointed);
}

/// PKL gives "m/z intensity charge", and DTA "MH+ charge".
std::optional<Precursor> precursorLine(std::string_view line) {
    const std::vector<std::string_view> cells = words(line);
    if (cells.size() < 2 || cells.size() > 3 || !fragmentNumber(cells[0]) || !fragmentNumber(cells[1]))
        return std::nullopt;
    const double charge = fragmentNumber(cells.back()).value_or(-1);
    // Some programs write PKL's charge as "2.0". In a line of two, that is an intensity.
    if (charge < 0 || charge > 9 || charge != std::floor(charge) ||
        (cells.size() == 2 && cells[1].size() > 1))
        return std::nullopt;
    return Precursor{*fragmentNumber(cells[0]), cells.size() == 3 ? *fragmentNumber(cells[1]) : 0,
                     static_cast<int>(charge)};
}

/// Whether the lines after the first are fragments of it: at least five, in order, and none far above it.
bool risesTowards(double precursorMz, const std::vector<std::string_view>& lines) {
    std::vector<double> mz;
    for (const std::string_view line : lines) {
        const std::vector<std::string_view> cells = words(line);
        if (cells.empty() && mz.size() > 2)
            break;
        if (!cells.empty())
            mz.push_back(fragmentNumber(cells[0]).value_or(0));
    }
    return mz.size() > 5 && std::is_sorted(mz.begin() + 1, mz.end()) && mz.back() < precursorMz + 5;
}

/// A fingerprint's list rises from its first line, and has as many columns there as below.
bool startsAsPrecursorList(const FileHead& head) {
    std::vector<std::string_view> lines;
    for (std::string_view rest = head.text; !rest.empty() && lines.size() < 3;) {
        if (const std::string_view line = trimmed(takeLine(rest)); !line.empty())
            lines.push_back(line);
    }
    const std::optional<Precursor> precursor = lines.size() == 3 ? precursorLine(lines[0]) : std::nullopt;
    if (!precursor || words(lines[1]).size() != 2 || words(lines[2]).size() != 2)
        return false;
    const double firstMz = fragmentNumber(words(lines[1])[0]).value_or(0);
    // A list by falling intensity can start like DTA, but only if all its intensities have one digit.
    const auto hasLongerIntensity = [](std::string_view line) {
        return words(line).size() == 2 && words(line)[1].size() > 1;
    };
    const std::vector<std::string_view> all = split(head.text, '\n');
    return firstMz > 0 && firstMz < fragmentNumber(words(lines[2])[0]).value_or(0) &&
           (words(lines[0]).size() == 3 ||
            (firstMz < precursor->mz && std::ranges::any_of(all, hasLongerIntensity) &&
             (firstMz < 500 || risesTowards(precursor->mz, all))));
}

void readPrecursorLists(const QByteArray& bytes, Reading& reading) {
    const QByteArray narrow = narrowText(bytes);
    std::vector<std::pair<Precursor, Profile>> blocks;
    bool isPkl = false;
    bool isAfterGap = true;
    for (std::string_view rest = viewOf(narrow); !rest.empty();) {
        const std::string_view line = trimmed(takeLine(rest));
        if (line.empty() || line == "\x1A") {
            isAfterGap = true;
            continue;
        }
        isPkl |= blocks.empty() && words(line).size() == 3;
        // Some programs leave a blank line after every line, and some none between the spectra.
        const bool wasGap = std::exchange(isAfterGap, false);
        const std::optional<Precursor> precursor =
            isPkl    ? (words(line).size() == 3 ? precursorLine(line) : std::nullopt)
            : wasGap ? precursorLine(line)
                     : std::nullopt;
        if (precursor)
            blocks.emplace_back(*precursor, Profile());
        else if (blocks.empty() || words(line).size() > 2)
            fail(Text::tr("\"%1\" stands where a precursor should.").arg(excerpt(line)));
        else
            addFragmentLine(line, blocks.back().second);
        checkInputSize(blocks.size(), 0);
    }
    for (std::size_t i = 0; i < blocks.size(); ++i)
        reading.addFragments({.id = blocks.size() > 1 ? std::to_string(i + 1) : "",
                              .format = isPkl ? "PKL" : "DTA",
                              .points = std::move(blocks[i].second),
                              .provenance = {.nativeId = "index=" + std::to_string(i)}},
                             blocks[i].first, PointKind::Peaks);
}

} // namespace

void addFragmentLine(std::string_view line, Profile& points) {
    std::vector<std::string_view> cells = words(line);
    if (cells.size() == 1 && contains(line, ".") && contains(line, ","))
        cells = split(line, ',');
    const std::optional<double> mz = cells.empty() ? std::nullopt : fragmentNumber(cells[0]);
    const std::optional<double> intensity = cells.size() > 1 ? fragmentNumber(cells[1]) : 1;
    if (!mz || !intensity)
        fail(Text::tr("\"%1\" stands where a mass and its intensity should.").arg(excerpt(line)));
    points.append(*mz, *intensity);
    checkPointCount(points.size());
}

SpectrumFormat precursorListFormat() {
    return {startsAsPrecursorList, readPrecursorLists};
}

} // namespace whorl
