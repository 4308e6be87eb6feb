// Mascot's result file (.dat): MIME sections of KEY=value lines. Only what was submitted is read.

#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/reading/reading.h"
#include "formats/reading/stated_parameters.h"
#include "system/qt_text.h"

#include <map>

namespace whorl {
namespace {

struct MascotQuery {
    std::optional<double> mz;
    int charge = 0;
    double intensity = 1;
    bool hasFragments = false;
};

/// The 12 of "qexp12".
std::optional<double> numberAfter(std::string_view prefix, std::string_view name) {
    return name.starts_with(prefix) ? parseNumber(name.substr(prefix.size())) : std::nullopt;
}

/// "qexp1=989.548901,1+" and "qintensity1=723.3342"
void readSummaryLine(std::string_view line, std::map<double, MascotQuery>& queries) {
    const std::string_view key = line.substr(0, line.find('='));
    const auto measured = numberAfter("qexp", key);
    const auto intensity = numberAfter("qintensity", key);
    if (!measured && !intensity)
        return;
    const std::vector<std::string_view> fields =
        split(line.substr(std::min(key.size() + 1, line.size())), ',');
    const auto value = parseNumber(fields.front());
    if (!value)
        fail(Text::tr("\"%1\" stands where a number should.").arg(excerpt(line)));
    if (intensity) {
        queries[*intensity].intensity = *value;
    } else {
        queries[*measured].mz = value;
        queries[*measured].charge = parseCharge(fields.size() > 1 ? fields[1] : "").value_or(0);
    }
    checkPointCount(queries.size());
}

void readMascotResult(const QByteArray& bytes, Reading& reading) {
    const QByteArray narrow = narrowText(bytes);
    Spectrum spectrum;
    spectrum.format = "Mascot result";
    std::map<double, MascotQuery> queries;
    std::optional<double> declaredCount;
    std::string_view section;
    bool hasEnded = false;
    for (std::string_view rest = viewOf(narrow); !rest.empty();) {
        const std::string_view line = trimmed(takeLine(rest));
        if (line.starts_with("--")) {
            reading.job.throwIfStopped();
            section = {};
            hasEnded = line.size() > 4 && line.ends_with("--");
        } else if (line.starts_with("Content-Type:") && contains(line, "name=\"")) {
            section = line.substr(line.find("name=\"") + 6);
            section = section.substr(0, section.find('"'));
        } else if (section == "parameters") {
            takeStatement(line, spectrum);
        } else if (section == "header" && line.starts_with("queries=")) {
            declaredCount = numberAfter("queries=", line);
        } else if (section == "summary") {
            readSummaryLine(line, queries);
        } else if (const auto query = numberAfter("query", section); query && line.starts_with("Ions")) {
            queries[*query].hasFragments = true;
        }
    }
    if (!hasEnded || (declaredCount && *declaredCount != static_cast<double>(queries.size())) ||
        std::ranges::any_of(queries, [](const auto& each) { return !each.second.mz; }))
        fail(Text::tr("The Mascot result lacks some of its queries: the file is damaged or truncated."));

    std::vector<double> charges;
    for (const auto& [number, query] : queries) {
        if (query.hasFragments) {
            ++reading.skippedMsMs;
        } else {
            spectrum.points.append(*query.mz, query.intensity);
            charges.push_back(query.charge);
        }
    }
    if (spectrum.points.empty())
        return;
    reading.applyCharges(spectrum, charges);
    reading.add(std::move(spectrum), PointKind::Peaks);
}

} // namespace

SpectrumFormat mascotResultFormat() {
    return {[](const FileHead& head) {
                return head.text.starts_with("MIME-Version") && contains(head.text, "application/x-Mascot");
            },
            readMascotResult};
}

} // namespace whorl
