#include "formats/sequences/fasta_header.h"

#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/sequences/decoy_mark.h"
#include "formats/sequences/header_organism.h"

#include <algorithm>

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
    else if (fields.size() != 2 || !contains(fields[1], "_") ||
             findDecoyMark(identifier).strength != DecoyMark::Strength::None)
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

/// By PSI's term, or by its name as files before PEFF 1.0 gave it.
bool isCutOff(std::string_view kind) {
    const std::string lower = lowerAscii(trimmed(kind.substr(0, kind.find(')'))));
    return lower == "peff:0001021" || lower == "peff:0001022" || lower == "peff:0001034" ||
           lower == "peff:0001035" || lower == "signal" || lower.starts_with("signal peptide") ||
           lower.starts_with("signal sequence") || lower.starts_with("propep") ||
           lower.starts_with("transit");
}

/// "1|24|PEFF:0001021|signal peptide", perhaps led by an annotation's identifier, as in "77:1|24|...".
void readProcessing(std::string_view item, ProteinRecord& record) {
    const std::vector<std::string_view> parts = split(item, '|');
    if (parts.size() < 3 || !(isCutOff(parts[2]) || (parts.size() > 3 && isCutOff(parts[3]))))
        return;
    const double first = parseNumber(parts[0].substr(parts[0].find(':') + 1)).value_or(0);
    const double last = parseNumber(parts[1]).value_or(0);
    if (first >= 1 && last >= first && last < 1e9)
        record.removed.push_back({static_cast<std::uint32_t>(first) - 1, static_cast<std::uint32_t>(last)});
}

void readPeffKeys(std::string_view text, ProteinRecord& record) {
    record.accession = record.accession.substr(record.accession.find(':') + 1);
    record.name = peffValue(text, "\\GName=");
    record.description = peffValue(text, "\\PName=");
    record.organism = peffValue(text, "\\TaxName=");
    for (const std::string_view item : split(peffValue(text, "\\Processed="), '('))
        readProcessing(item, record);
}

/// The Protein Data Bank's "4F5S_1|Chains A, B|Serum albumin|Bos taurus (9913)".
bool readPdbFields(std::string_view header, ProteinRecord& record) {
    if (!contains(identifierOf(header), "|Chain"))
        return false;
    const std::vector<std::string_view> fields = split(header, '|');
    if (fields.size() != 4)
        return false;
    record.accession = fields[0];
    record.description = fields[2];
    record.organism = fields[3].substr(0, fields[3].rfind(" ("));
    return true;
}

/// TubercuList's "M. tuberculosis H37Rv|Rv0001|dnaA", and PeptideShaker's "generic|accession|description".
bool readBarredFields(std::string_view header, ProteinRecord& record) {
    const bool isGeneric = header.starts_with("generic|");
    const bool startsWithOrganism =
        header.size() > 3 && isUpper(header[0]) && header.substr(1, 2) == ". " && isLower(header[3]);
    const std::vector<std::string_view> fields =
        isGeneric || startsWithOrganism ? split(header, '|') : std::vector<std::string_view>();
    if (fields.size() != 3 || trimmed(fields[1]).empty())
        return false;
    record.accession = trimmed(fields[1]);
    readDescriptionAndOrganism(trimmed(fields[2]), record);
    if (startsWithOrganism)
        record.organism = fields[0];
    return true;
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
        readDescriptionAndOrganism(bare.starts_with('|') ? trimmed(bare.substr(1)) : bare, record);
    }
}

} // namespace

std::string_view identifierOf(std::string_view header) {
    header = trimmed(header);
    return {header.begin(), std::ranges::find_if(header, isSpace)};
}

std::vector<std::string_view> titlesIn(std::string_view header) {
    // The files of nr join them with control-A, and blastdbcmd with " >" after the organism.
    std::vector<std::string_view> titles;
    for (std::string_view title : split(header, '\x01')) {
        for (std::size_t end = 0; (end = title.find("] >")) != notFound; title.remove_prefix(end + 3))
            titles.push_back(title.substr(0, end + 1));
        titles.push_back(title);
    }
    return titles.empty() ? std::vector{header} : titles;
}

ProteinRecord parseFastaHeader(std::string_view header) {
    std::string text = toValidUtf8(trimmed(header.substr(0, header.find('\x01'))));
    std::ranges::replace(text, '\t', ' ');
    // Web pages and word processors leave non-breaking spaces.
    for (std::size_t at = 0; (at = text.find("\xC2\xA0", at)) != std::string::npos;)
        text.replace(at, 2, " ");
    ProteinRecord record;
    if (readPdbFields(text, record) || readBarredFields(text, record))
        return record;
    const std::string_view identifier = identifierOf(text);
    const std::string_view rest = std::string_view(text).substr(identifier.size());
    readIdentifier(identifier, record);
    readDescription(rest, record);
    record.taxonId = statedTaxonId(rest);
    if (record.organism.empty())
        record.organism = impliedOrganism(record);
    return record;
}

} // namespace whorl
