#include "database/collagen_chains.h"

#include "base/text.h"
#include "chemistry/collagen.h"
#include "chemistry/collagen_markers.h"
#include "chemistry/residues.h"

#include <map>

namespace whorl {
namespace {

struct CollagenChain {
    ProteinRecord entry;
    std::string mature;
    std::optional<TypeOneChain> typeOne;

    [[nodiscard]] std::ptrdiff_t knownResidues() const {
        return std::ssize(mature) - std::ranges::count(mature, 'X');
    }
    /// By its place in the helix; X beyond its ends.
    [[nodiscard]] char residueAt(std::ptrdiff_t place) const {
        const std::ptrdiff_t at = typeOne->helixStart + place;
        return at >= 0 && at < std::ssize(mature) ? mature[static_cast<std::size_t>(at)] : 'X';
    }
};

/// Spares most proteins the search for a helix.
bool isRichInGlycine(std::string_view sequence) {
    constexpr std::ptrdiff_t fewestGlycines = 90;
    const std::ptrdiff_t glycines = std::ranges::count(sequence, 'G');
    return glycines >= fewestGlycines && 10 * glycines > std::ssize(sequence);
}

/// ZooMS libraries write O and J for prolines that can be hydroxylated. No collagen has pyrrolysine.
std::string withPlainProlines(std::string_view sequence) {
    std::string plain(sequence);
    if (contains(plain, "O"))
        std::ranges::replace_if(plain, [](char residue) { return residue == 'O' || residue == 'J'; }, 'P');
    return plain;
}

/// Some libraries give both chains as one entry.
std::vector<std::string_view> chainsIn(std::string_view sequence) {
    constexpr std::ptrdiff_t helixResidues = 1014;
    constexpr std::ptrdiff_t aminoTelopeptide = 10;
    std::vector<std::string_view> chains = split(sequence, stopMark);
    if (chains.size() > 1 || std::ssize(sequence) < 2 * helixResidues)
        return chains;
    const std::optional<TypeOneChain> first = recogniseChain(sequence, 1);
    const std::optional<TypeOneChain> second = recogniseChain(sequence, 2);
    if (!first || !second || std::abs(first->helixStart - second->helixStart) < helixResidues)
        return chains;
    const auto border =
        static_cast<std::size_t>(std::max(first->helixStart, second->helixStart) - aminoTelopeptide);
    return {sequence.substr(0, border), sequence.substr(border)};
}

/// For headers such as "Col1_Bos_primigenius_Cow Mammalia;Bovidae;Bos": the narrowest taxon among their
/// words.
void findOrganismInHeader(const Taxonomy& taxonomy, ProteinRecord& entry) {
    constexpr std::uint32_t vertebrates = 7742;
    std::string text = entry.accession + ' ' + entry.name + ' ' + entry.description;
    std::ranges::replace_if(text, [](char c) { return !isUpper(c) && !isLower(c); }, ' ');
    const std::vector<std::string_view> parts = words(text);
    std::optional<Taxon> found;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (!isUpper(parts[i].front()) || !std::ranges::all_of(parts[i].substr(1), isLower))
            continue;
        for (const std::string& name :
             {std::string(parts[i]),
              std::string(parts[i]) + ' ' + std::string(i + 1 < parts.size() ? parts[i + 1] : "")}) {
            for (const Taxon taxon : taxonomy.named(name, Taxonomy::NameKind::Synonym)) {
                if (taxon.ancestorOfRank(Rank::Genus) &&
                    taxonomy.withNumber(vertebrates).value_or(taxonomy.root()).contains(taxon) &&
                    (!found || found->contains(taxon)))
                    found = taxon;
            }
        }
    }
    if (found) {
        entry.organism = found->name();
        entry.taxonId = found->id();
    }
}

/// The fullest first, so that whole chains stand for their genes.
std::vector<CollagenChain> findCollagenChains(std::span<const SpacePart> parts, const Job& job) {
    std::vector<CollagenChain> chains;
    for (const SpacePart& part : parts) {
        for (std::uint32_t i = 0; i < part.proteins->size(); ++i) {
            job.throwIfStopped();
            if (part.isSearched[i] == 0 || !isRichInGlycine(part.proteins->view(i).sequence))
                continue;
            const std::string sequence = withPlainProlines(part.proteins->view(i).sequence);
            for (const std::string_view chain : chainsIn(sequence)) {
                const std::string_view mature = matureCollagenChain(chain).of(chain);
                if (mature.empty())
                    continue;
                ProteinRecord& entry = chains
                                           .emplace_back(CollagenChain{part.describe(i), std::string(mature),
                                                                       recogniseChain(mature)})
                                           .entry;
                if (entry.organism.empty() && part.taxonomy)
                    findOrganismInHeader(*part.taxonomy, entry);
            }
        }
    }
    std::ranges::stable_sort(chains, std::greater{}, &CollagenChain::knownResidues);
    return chains;
}

/// A gap is no evidence against an animal, so it gets the residues of the chain that is most like the rest.
void fillGaps(CollagenChain& chain, std::span<const CollagenChain> all) {
    const auto unknown = std::ssize(chain.mature) - chain.knownResidues();
    if (unknown == 0 || 3 * unknown > std::ssize(chain.mature))
        return;
    const auto likenessOf = [&](const CollagenChain& other) {
        std::ptrdiff_t likeness = 0;
        for (std::ptrdiff_t at = 0;
             other.typeOne->chain == chain.typeOne->chain && at < std::ssize(chain.mature); ++at) {
            const char own = chain.mature[static_cast<std::size_t>(at)];
            const char theirs = other.residueAt(at - chain.typeOne->helixStart);
            likeness += theirs != 'X' && (own == 'X' || own == theirs) ? 1 : 0;
        }
        return other.entry.organism == chain.entry.organism && other.knownResidues() <= chain.knownResidues()
                   ? 0
                   : likeness;
    };
    const CollagenChain& donor = *std::ranges::max_element(all, {}, likenessOf);
    if (10 * likenessOf(donor) < 9 * std::ssize(chain.mature))
        return;
    for (std::ptrdiff_t at = 0; at < std::ssize(chain.mature); ++at) {
        char& residue = chain.mature[static_cast<std::size_t>(at)];
        residue = residue == 'X' ? donor.residueAt(at - chain.typeOne->helixStart) : residue;
    }
}

} // namespace

std::vector<ProteinRecord> joinCollagenChains(std::span<const SpacePart> parts, const Job& job) {
    std::vector<CollagenChain> chains = findCollagenChains(parts, job);
    // Bone and skin are of type I. An animal with more genes would win by their chance matches.
    const auto isTypeOne = [](const CollagenChain& chain) { return chain.typeOne.has_value(); };
    std::vector<std::size_t> genes;
    if (std::ranges::any_of(chains, isTypeOne)) {
        std::erase_if(chains, std::not_fn(isTypeOne));
        for (CollagenChain& chain : chains) {
            fillGaps(chain, chains);
            genes.push_back(static_cast<std::size_t>(chain.typeOne->chain));
        }
    } else {
        std::vector<std::string_view> sequences(chains.size());
        std::ranges::transform(chains, sequences.begin(), &CollagenChain::mature);
        genes = groupCollagenChains(sequences);
    }
    // Entries that name no organism cannot be told to belong together.
    std::map<std::string, std::map<std::size_t, const CollagenChain*>> byOrganism;
    for (std::size_t i = 0; i < chains.size(); ++i) {
        constexpr double clearlyLiker = 0.03;
        const CollagenChain& chain = chains[i];
        const CollagenChain*& kept =
            byOrganism[chain.entry.organism.empty() ? '\n' + chain.entry.accession : chain.entry.organism]
                      [genes[i]];
        if (!kept || (chain.typeOne && chain.typeOne->likeness > kept->typeOne->likeness + clearlyLiker))
            kept = &chain;
    }
    std::vector<ProteinRecord> species;
    for (const auto& [organism, byGene] : byOrganism) {
        ProteinRecord& whole = species.emplace_back();
        for (const auto& [gene, chain] : byGene) {
            if (whole.accession != chain->entry.accession)
                whole.accession += (whole.accession.empty() ? "" : "+") + chain->entry.accession;
            whole.sequence.append(whole.sequence.empty() ? 0 : 1, stopMark).append(chain->mature);
            whole.organism = chain->entry.organism;
            whole.taxonId = std::max(whole.taxonId, chain->entry.taxonId);
        }
        whole.description = translate("Core", "Collagen");
    }
    return species;
}

} // namespace whorl
