#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/sequences/header_organism.h"
#include "formats/sequences/sequence_input.h"
#include "system/qt_text.h"

#include <map>

namespace whorl {
namespace {

/// Without evidence tags and the closing punctuation.
std::string bareValue(std::string_view text) {
    text = trimmed(text.substr(0, text.find(" {")));
    if (text.ends_with(';') || text.ends_with('.'))
        text.remove_suffix(1);
    return toValidUtf8(text);
}

/// One feature of an entry, which can run over several lines.
struct FlatFeature {
    std::string key;
    std::optional<Stretch> stretch;
    std::string note;
};

/// "1..24", or before 2019 "1  24". An end that lies beyond the entry, as "<1", counts. An uncertain one, as
/// "?24", does not.
std::optional<Stretch> stretchIn(std::span<const std::string_view> parts) {
    const auto position = [](std::string_view text) {
        return parseNumber(text.substr(text.starts_with('<') || text.starts_with('>') ? 1 : 0));
    };
    const std::size_t dots = parts[0].find("..");
    const auto first = position(parts[0].substr(0, dots));
    const auto last = position(dots != std::string_view::npos ? parts[0].substr(dots + 2)
                                                              : parts[parts.size() > 1 ? 1 : 0]);
    if (!first || !last || *first < 1 || *last < *first || *last >= 1e9)
        return std::nullopt;
    return Stretch{static_cast<std::uint32_t>(*first) - 1, static_cast<std::uint32_t>(*last)};
}

void readFeature(std::string_view text, std::vector<FlatFeature>& features) {
    constexpr std::size_t longestNote = 200;
    constexpr std::size_t mostFeatures = 20000;
    const std::vector<std::string_view> parts = words(text);
    if (!text.starts_with(' ') && parts.size() >= 2 && features.size() < mostFeatures) {
        features.push_back({std::string(parts[0]), stretchIn(std::span(parts).subspan(1))});
        if (parts.size() > 3)
            features.back().note = toValidUtf8(
                text.substr(static_cast<std::size_t>(parts[3].data() - text.data()), longestNote));
    } else if (const std::size_t note = text.find("/note=\"");
               note != std::string_view::npos && !features.empty()) {
        text.remove_prefix(note + 7);
        features.back().note = toValidUtf8(text.substr(0, std::min(longestNote, text.find('"'))));
    }
}

void addFeatures(const std::vector<FlatFeature>& features, ProteinRecord& record) {
    using enum Feature::Kind;
    static const std::map<std::string_view, Feature::Kind> kinds{{"CHAIN", Chain},
                                                                 {"PEPTIDE", Chain},
                                                                 {"DISULFID", Disulphide},
                                                                 {"CARBOHYD", Glycosylation},
                                                                 {"MOD_RES", ModifiedResidue},
                                                                 {"VARIANT", Variant}};
    for (const auto& [key, stretch, note] : features) {
        if (!stretch || stretch->end > record.sequence.size())
            continue;
        if (const auto kind = kinds.find(key); kind != kinds.end())
            record.features.push_back({kind->second, *stretch, note});
        else if ((key == "SIGNAL" || key == "PROPEP" || key == "TRANSIT" || key == "INIT_MET") &&
                 !contains(note, "Not cleaved"))
            record.removed.push_back(*stretch);
    }
    for (const Feature& feature : record.features) {
        for (const std::uint32_t end : {feature.stretch.begin, feature.stretch.end}) {
            if (feature.kind == Chain && end > 0 && end < record.sequence.size() &&
                std::ranges::none_of(
                    record.removed, [&](Stretch each) { return each.begin == end || each.end == end; }))
                record.removed.push_back({end, end});
        }
    }
}

/// Parts "Bos taurus (Bovine)." at the common name; a strain stays with the scientific one.
SequenceEntry withScientificName(ProteinRecord record) {
    const std::string names = bareValue(record.organism);
    std::size_t open = names.find(" (");
    while (open != std::string::npos && !(open + 2 < names.size() && isUpper(names[open + 2])))
        open = names.find(" (", open + 1);
    record.organism = names.substr(0, open);
    return {std::move(record), {}, names.substr(std::min(open, names.size()))};
}

void readFlatLine(std::string_view line, std::size_t lineNumber, ProteinRecord& record,
                  std::vector<FlatFeature>& features) {
    const std::string_view code = line.substr(0, 2);
    const std::string_view text = line.substr(std::min<std::size_t>(5, line.size()));
    if (code == "ID")
        record.name = toValidUtf8(text.substr(0, text.find(' ')));
    else if (code == "AC" && record.accession.empty())
        record.accession = bareValue(text.substr(0, text.find(';')));
    else if (code == "DE" && record.description.empty())
        record.description = bareValue(text.substr(contains(text, "Full=") ? text.find("Full=") + 5 : 0));
    else if (code == "OS")
        record.organism.append(record.organism.empty() ? "" : " ").append(trimmed(text));
    else if (code == "OX")
        record.taxonId = statedTaxonId(text);
    else if (code == "FT")
        readFeature(text, features);
    else if (code == "  ")
        appendResidues(text, lineNumber, record.sequence);
}

} // namespace

void readUniProtFlatFile(std::string_view idLine, LineStream& lines, const EntrySink& sink) {
    ProteinRecord record;
    std::vector<FlatFeature> features;
    readFlatLine(idLine, lines.lineNumber(), record, features);
    while (const auto line = lines.next()) {
        if (line->starts_with("//")) {
            addFeatures(std::exchange(features, {}), record);
            sink(withScientificName(std::exchange(record, {})));
            // Files that were joined may lack the line break between them.
            if (const std::size_t next = line->find("ID   "); next != std::string_view::npos)
                readFlatLine(line->substr(next), lines.lineNumber(), record, features);
        } else if (line->starts_with("ID   ") && record != ProteinRecord{}) {
            break;
        } else {
            readFlatLine(*line, lines.lineNumber(), record, features);
        }
        if (line->starts_with('>') || line->starts_with("//>"))
            fail(Text::tr("Line %1 starts a FASTA entry within a UniProt flat file. Give the two as separate "
                          "databases.")
                     .arg(lines.lineNumber()));
    }
    if (record != ProteinRecord{})
        fail(
            Text::tr("The entry %1 has no end: the file is damaged or truncated.").arg(excerpt(record.name)));
}

} // namespace whorl
