#include "formats/fasta_header.h"

#include "base/text.h"
#include "formats/text_encoding.h"

#include <algorithm>
#include <array>

namespace whorl {
namespace {

constexpr std::size_t notFound = std::string_view::npos;

/// Where the next " XX=" field of a UniProt header starts.
std::size_t nextUniProtField(std::string_view text, std::size_t from) {
    for (std::size_t equals = text.find('=', from + 3); equals != notFound;
         equals = text.find('=', equals + 1)) {
        if (text[equals - 3] == ' ' && isUpper(text[equals - 2]) && isUpper(text[equals - 1]))
            return equals - 3;
    }
    return notFound;
}

void readIdentifier(std::string_view identifier, ProteinRecord& record) {
    std::vector<std::string_view> fields = split(identifier, '|');
    std::erase(fields, "");
    const auto isDatabaseTag = [](std::string_view field) {
        return field.size() <= 4 && std::ranges::all_of(field, isLower);
    };
    if (fields.size() >= 4 && fields[0] == "gi")
        fields.erase(fields.begin(), fields.begin() + 2);
    if (fields.size() >= 3 && fields[0] == "gnl")
        fields.erase(fields.begin(), fields.begin() + 2);
    else if (fields.size() >= 2 && isDatabaseTag(fields[0]) && fields[0] != "gi" && fields[0] != "fig")
        fields.erase(fields.begin());
    else if (fields.size() != 2 || !contains(fields[1], "_") || hasDecoyMark(identifier))
        fields = {identifier};
    record.accession = fields[0];
    if (fields.size() > 1 && fields[1] != fields[0])
        record.name = fields[1];
}

/// The value of "\Key=" in a PEFF header.
std::string_view peffValue(std::string_view text, std::string_view key) {
    const std::size_t start = text.find(key);
    if (start == notFound)
        return {};
    text.remove_prefix(start + key.size());
    return trimmed(text.substr(0, text.find(" \\")));
}

void readPeffKeys(std::string_view text, ProteinRecord& record) {
    record.accession = record.accession.substr(record.accession.find(':') + 1);
    record.name = peffValue(text, "\\GName=");
    record.description = peffValue(text, "\\PName=");
    record.organism = peffValue(text, "\\TaxName=");
    for (const std::string_view item : split(peffValue(text, "\\Processed="), '(')) {
        const std::vector<std::string_view> parts = split(item, '|');
        const std::string kind = lowerAscii(item);
        if (parts.size() < 3 ||
            !(contains(kind, "signal") || contains(kind, "propeptide") || contains(kind, "transit")))
            continue;
        const double first = parseNumber(parts[0]).value_or(0);
        const double last = parseNumber(parts[1]).value_or(0);
        if (first >= 1 && last >= first && last < 1e9)
            record.removed.push_back(
                {static_cast<std::uint32_t>(first) - 1, static_cast<std::uint32_t>(last)});
    }
}

void readEnsemblKeys(std::string_view text, ProteinRecord& record) {
    constexpr std::string_view symbolKey = " gene_symbol:";
    constexpr std::string_view descriptionKey = " description:";
    if (const std::size_t symbol = text.find(symbolKey); symbol != notFound) {
        const std::string_view value = text.substr(symbol + symbolKey.size());
        record.name = value.substr(0, value.find(' '));
    }
    if (const std::size_t description = text.find(descriptionKey); description != notFound) {
        text.remove_prefix(description + descriptionKey.size());
        text = text.substr(0, text.find(" [Source:"));
    }
    record.description = text;
}

void readSgdFields(std::string_view text, ProteinRecord& record) {
    record.name = text.substr(0, text.find(' '));
    record.organism = "Saccharomyces cerevisiae";
    const std::size_t quote = text.find('"');
    record.description = quote == notFound ? text.substr(text.find("SGDID:"))
                                           : text.substr(quote + 1, text.rfind('"') - quote - 1);
}

/// NCBI's "[Genus species]" at the end, which may hold brackets itself.
void readBracketedOrganism(std::string_view text, ProteinRecord& record) {
    record.description = text;
    int depth = 0;
    for (std::size_t i = text.size(); text.ends_with(']') && i-- > 0;) {
        depth += (text[i] == ']' ? 1 : 0) - (text[i] == '[' ? 1 : 0);
        if (depth > 0)
            continue;
        const std::string_view inside = text.substr(i + 1, text.size() - i - 2);
        if (inside.find_first_of("=:") == notFound) {
            record.organism = inside;
            record.description = trimmed(text.substr(0, i));
        }
        return;
    }
}

void readDescription(std::string_view text, ProteinRecord& record) {
    const std::string_view bare = trimmed(text);
    if (const std::size_t organism = text.find(" OS="); organism != notFound) {
        record.description = trimmed(text.substr(0, organism));
        record.organism =
            trimmed(text.substr(organism + 4, nextUniProtField(text, organism + 1) - organism - 4));
    } else if (bare.starts_with('\\')) {
        readPeffKeys(text, record);
    } else if (contains(text, " SGDID:")) {
        readSgdFields(bare, record);
    } else if (bare.starts_with("pep ") || bare.starts_with("pep:")) {
        readEnsemblKeys(bare, record);
    } else {
        readBracketedOrganism(bare.starts_with('|') ? trimmed(bare.substr(1)) : bare, record);
    }
}

} // namespace

ProteinRecord parseFastaHeader(std::string_view header) {
    // NCBI joins the headers of identical sequences with control-A.
    const std::string text = toValidUtf8(trimmed(header.substr(0, header.find('\x01'))));
    const auto identifierEnd = static_cast<std::size_t>(std::ranges::find_if(text, isSpace) - text.begin());
    ProteinRecord record;
    readIdentifier(std::string_view(text).substr(0, identifierEnd), record);
    readDescription(std::string_view(text).substr(identifierEnd), record);
    return record;
}

bool hasDecoyMark(std::string_view header) {
    constexpr auto prefixes = std::to_array<std::string_view>(
        {"decoy", "rev_", "rev-", "reverse", "xxx_", "###rev", "###rnd", "random_", "shuffle"});
    constexpr auto suffixes = std::to_array<std::string_view>({"_rev", "_reversed", "_decoy", "-decoy"});
    header = trimmed(header);
    const std::string identifier = lowerAscii(header.substr(0, std::min<std::size_t>(header.find(' '), 100)));
    // The mark can also stand before the accession; not before the name, as in REV_HV1H2.
    const std::string_view accession =
        std::string_view(identifier)
            .substr(identifier.starts_with("sp|") || identifier.starts_with("tr|") ? 3 : 0);
    return std::ranges::any_of(prefixes,
                               [&](std::string_view mark) { return accession.starts_with(mark); }) ||
           std::ranges::any_of(suffixes, [&](std::string_view mark) { return identifier.ends_with(mark); });
}

} // namespace whorl
