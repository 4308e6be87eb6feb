#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/sequences/header_organism.h"
#include "formats/sequences/sequence_input.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

/// Without evidence tags and the closing punctuation.
std::string bareValue(std::string_view text) {
    text = trimmed(text.substr(0, text.find(" {")));
    if (text.ends_with(';') || text.ends_with('.'))
        text.remove_suffix(1);
    return toValidUtf8(text);
}

/// "SIGNAL  1..24", or before 2019 "SIGNAL  1  24". Uncertain ends such as "?" are left out.
void readFeature(std::string_view text, ProteinRecord& record) {
    const std::vector<std::string_view> parts = words(text);
    if (text.starts_with(' ') || parts.size() < 2 ||
        (parts[0] != "SIGNAL" && parts[0] != "PROPEP" && parts[0] != "TRANSIT" && parts[0] != "INIT_MET"))
        return;
    const std::size_t dots = parts[1].find("..");
    const auto first = parseNumber(parts[1].substr(0, dots));
    const auto last =
        parseNumber(dots != std::string_view::npos ? parts[1].substr(dots + 2)
                                                   : parts[std::min<std::size_t>(2, parts.size() - 1)]);
    if (first && last && *first >= 1 && *last >= *first && *last < 1e9)
        record.removed.push_back({static_cast<std::uint32_t>(*first) - 1, static_cast<std::uint32_t>(*last)});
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

void readFlatLine(std::string_view line, std::size_t lineNumber, ProteinRecord& record) {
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
        readFeature(text, record);
    else if (code == "  ")
        appendResidues(text, lineNumber, record.sequence);
}

} // namespace

void readUniProtFlatFile(std::string_view idLine, LineStream& lines, const EntrySink& sink) {
    ProteinRecord record;
    readFlatLine(idLine, lines.lineNumber(), record);
    while (const auto line = lines.next()) {
        if (line->starts_with("//")) {
            sink(withScientificName(std::exchange(record, {})));
            // Files that were joined may lack the line break between them.
            if (const std::size_t next = line->find("ID   "); next != std::string_view::npos)
                readFlatLine(line->substr(next), lines.lineNumber(), record);
        } else if (line->starts_with("ID   ") && record != ProteinRecord{}) {
            break;
        } else {
            readFlatLine(*line, lines.lineNumber(), record);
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
