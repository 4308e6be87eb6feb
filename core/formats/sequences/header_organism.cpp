#include "formats/sequences/header_organism.h"

#include "base/text.h"
#include "formats/sequences/known_organisms.h"

#include <algorithm>

namespace whorl {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool isNameLetter(char c) {
    return isUpper(c) || isLower(c);
}

/// What follows `key` up to the first of `ends`; empty without the key.
std::string_view valueAfter(std::string_view text, std::string_view key, std::string_view ends) {
    const std::size_t start = text.find(key);
    if (start == nowhere)
        return {};
    text.remove_prefix(start + key.size());
    return trimmed(text.substr(0, text.find_first_of(ends)));
}

/// The text up to its next " Key=".
std::string_view beforeNextKey(std::string_view text) {
    const std::size_t equals = text.find('=');
    return trimmed(equals == nowhere ? text : text.substr(0, text.rfind(' ', equals)));
}

/// Where the bracket at `open` closes. Names hold brackets themselves: "[[Clostridium] innocuum]".
std::size_t closingBracket(std::string_view text, std::size_t open) {
    int depth = 0;
    for (std::size_t i = open; i < text.size(); ++i) {
        depth += (text[i] == '[' ? 1 : 0) - (text[i] == ']' ? 1 : 0);
        if (depth == 0)
            return i;
    }
    return nowhere;
}

/// "Genus species", perhaps with more after it.
bool startsWithBinomial(std::string_view text) {
    const std::size_t space = text.find(' ');
    return space != nowhere && space >= 3 && space + 2 < text.size() && isUpper(text[0]) &&
           std::ranges::all_of(text.substr(1, space - 1), isLower) && isLower(text[space + 1]) &&
           isLower(text[space + 2]);
}

/// Protein names end in brackets too: "[Cu-Zn]", "[ubiquinone]", "[Source:HGNC Symbol]".
bool canBeOrganism(std::string_view text) {
    const std::string_view firstWord = text.substr(0, text.find(' '));
    if (text.empty() || contains(text, "=") || contains(firstWord, ":"))
        return false;
    if (firstWord.size() < text.size() || findOrganismCalled(text))
        return true;
    return isUpper(text[0]) && text.size() > 2 &&
           std::ranges::all_of(text.substr(1), [](char c) { return isLower(c) || c == '_'; });
}

/// UniRef's "Albumin n=5 Tax=Bos taurus TaxID=9913 RepID=ALBU_BOVIN".
bool readUniRef(std::string_view text, ProteinRecord& record) {
    const std::size_t key = text.find(" Tax=");
    if (key == nowhere)
        return false;
    record.organism = beforeNextKey(text.substr(key + 5));
    record.description = trimmed(text.substr(0, std::min(key, text.rfind(" n=", key))));
    return true;
}

/// NCBI Datasets' and GenBank's "ALB [organism=Bos taurus] [GeneID=280717]".
bool readModifiers(std::string_view text, ProteinRecord& record) {
    const auto value = [&](std::string_view key) {
        const std::size_t open = text.find(key);
        const std::size_t close = open == nowhere ? nowhere : closingBracket(text, open);
        return close == nowhere ? std::string_view()
                                : trimmed(text.substr(open + key.size(), close - open - key.size()));
    };
    const std::string_view organism = value("[organism=");
    const std::string_view protein = value("[protein=");
    if (organism.empty() && protein.empty())
        return false;
    record.organism = organism;
    record.description = protein.empty() ? trimmed(text.substr(0, text.rfind('[', text.find('=')))) : protein;
    if (record.name.empty())
        record.name = value("[gene=");
    return true;
}

/// VEuPathDB's "| organism=Plasmodium_falciparum_3D7 | gene_product=..." and FlyBase's "species=Dmel;".
bool readKeyedOrganism(std::string_view text, ProteinRecord& record) {
    for (const std::string_view key : {"organism=", "Organism=", "species="}) {
        std::string name(beforeNextKey(valueAfter(text, key, "|;]")));
        if (name.empty())
            continue;
        std::erase(name, '"');
        std::ranges::replace(name, '_', ' ');
        const KnownOrganism* known = findOrganismCalled(name);
        record.organism = known ? known->scientificName : name;
        if (const std::string_view product = valueAfter(text, "product=", "|;"); !product.empty())
            record.description = product;
        return true;
    }
    return false;
}

/// NCBI's "[Genus species]", which is the last bracket that can be an organism. If more follows, only a
/// binomial will do.
bool readBracketedOrganism(std::string_view text, ProteinRecord& record) {
    std::size_t foundAt = nowhere;
    std::string_view found;
    for (std::size_t open = text.find('['), close = 0;
         open != nowhere && (close = closingBracket(text, open)) != nowhere; open = text.find('[', close)) {
        std::string_view inside = text.substr(open + 1, close - open - 1);
        // BV-BRC adds its genome's number.
        inside = trimmed(inside.substr(0, inside.find(" | ")));
        if (canBeOrganism(inside) && (close + 1 == text.size() || startsWithBinomial(inside))) {
            foundAt = open;
            found = inside;
        }
    }
    if (foundAt == nowhere)
        return false;
    record.organism = found;
    record.description = trimmed(text.substr(0, foundAt));
    return true;
}

/// Swiss-Prot's until 2008: "Serum albumin precursor - Bos taurus (Bovine)". "Kinase - Short form" is none.
bool readDashedOrganism(std::string_view text, ProteinRecord& record) {
    const std::size_t dash = text.rfind(" - ");
    if (dash == nowhere)
        return false;
    std::string_view organism = text.substr(dash + 3);
    organism.remove_suffix(organism.ends_with('.') ? 1 : 0);
    if (!startsWithBinomial(organism) ||
        !(contains(record.name, "_") || organism.ends_with(')') || findOrganismCalled(organism)))
        return false;
    record.organism = organism;
    record.description = trimmed(text.substr(0, dash));
    return true;
}

std::string_view scientificNameOf(const KnownOrganism* organism) {
    return organism ? organism->scientificName : std::string_view();
}

std::string_view organismOfEntryName(std::string_view name) {
    const std::size_t underscore = name.rfind('_');
    return underscore == nowhere
               ? std::string_view()
               : scientificNameOf(findOrganism(&KnownOrganism::uniProtCode, name.substr(underscore + 1)));
}

/// TAIR's AT1G01010.1, with C or M for an organelle.
bool holdsArabidopsisLocus(std::string_view accession) {
    const std::string_view locus = accession.substr(accession.rfind('_') + 1).substr(0, 9);
    return locus.size() == 9 && locus.starts_with("AT") && contains("12345CM", locus.substr(2, 1)) &&
           locus[3] == 'G' && std::ranges::all_of(locus.substr(4), isDigit);
}

/// As in GenBank's "Homo sapiens albumin (ALB), mRNA", or MaxQuant's "SWISS-PROT:P02769 (Bos taurus)
/// Albumin".
std::string_view organismNamedIn(std::string_view description) {
    for (const KnownOrganism& organism : knownOrganisms()) {
        const std::size_t at = description.find(organism.scientificName);
        const std::size_t end = at + organism.scientificName.size();
        if (at != nowhere && (at == 0 || description[at - 1] == '(') &&
            (end == description.size() || !isNameLetter(description[end])))
            return organism.scientificName;
    }
    return {};
}

} // namespace

void readDescriptionAndOrganism(std::string_view text, ProteinRecord& record) {
    record.description = text;
    for (const auto read :
         {readUniRef, readModifiers, readKeyedOrganism, readBracketedOrganism, readDashedOrganism}) {
        if (read(text, record))
            return;
    }
}

std::uint32_t statedTaxonId(std::string_view text) {
    for (const std::string_view key : {"OX=", "NcbiTaxId=", "TaxID=", "Tax_Id=", "taxid=", "taxon:"}) {
        const double number = parseNumber(valueAfter(text, key, " ];|")).value_or(0);
        if (number >= 1 && number <= UINT32_MAX)
            return static_cast<std::uint32_t>(number);
    }
    return 0;
}

std::string_view impliedOrganism(const ProteinRecord& record) {
    const std::string_view accession = record.accession;
    const std::string_view letters(accession.begin(), std::ranges::find_if(accession, isDigit));
    // Genes have names such as ENSP1, but Ensembl's identifiers have eleven digits.
    const bool hasEnsemblLength = accession.size() >= letters.size() + 11;
    for (const std::string_view organism :
         {scientificNameOf(findOrganism(&KnownOrganism::taxon, std::to_string(record.taxonId))),
          organismOfEntryName(record.name), organismOfEntryName(accession),
          scientificNameOf(hasEnsemblLength ? findOrganism(&KnownOrganism::ensemblPrefix, letters)
                                            : nullptr)}) {
        if (!organism.empty())
            return organism;
    }
    return holdsArabidopsisLocus(accession) ? "Arabidopsis thaliana" : organismNamedIn(record.description);
}

} // namespace whorl
