#include "database/collagen_chains.h"

#include "base/text.h"
#include "chemistry/collagen.h"
#include "chemistry/residues.h"

#include <map>

namespace whorl {
namespace {

struct CollagenChain {
    ProteinRecord entry;
    std::string_view mature;

    [[nodiscard]] std::ptrdiff_t knownResidues() const {
        return std::ssize(mature) - std::ranges::count(mature, 'X');
    }
};

/// Spares most proteins the search for a helix.
bool isRichInGlycine(std::string_view sequence) {
    constexpr std::ptrdiff_t fewestGlycines = 90;
    const std::ptrdiff_t glycines = std::ranges::count(sequence, 'G');
    return glycines >= fewestGlycines && 10 * glycines > std::ssize(sequence);
}

/// The fullest first, so that whole chains stand for their genes.
std::vector<CollagenChain> findCollagenChains(std::span<const SpacePart> parts, const Job& job) {
    std::vector<CollagenChain> chains;
    for (const SpacePart& part : parts) {
        for (std::uint32_t i = 0; i < part.proteins->size(); ++i) {
            job.throwIfStopped();
            const std::string_view sequence = part.proteins->view(i).sequence;
            if (part.isSearched[i] == 0 || !isRichInGlycine(sequence))
                continue;
            if (const Stretch mature = matureCollagenChain(sequence); mature.length() > 0)
                chains.push_back({part.describe(i), mature.of(sequence)});
        }
    }
    std::ranges::stable_sort(chains, std::greater{}, &CollagenChain::knownResidues);
    return chains;
}

} // namespace

std::vector<ProteinRecord> joinCollagenChains(std::span<const SpacePart> parts, const Job& job) {
    const std::vector<CollagenChain> chains = findCollagenChains(parts, job);
    std::vector<std::string_view> sequences(chains.size());
    std::ranges::transform(chains, sequences.begin(), &CollagenChain::mature);
    const std::vector<std::size_t> genes = groupCollagenChains(sequences);

    // Entries that name no organism cannot be told to belong together.
    std::map<std::string, std::map<std::size_t, const CollagenChain*>> byOrganism;
    for (std::size_t i = 0; i < chains.size(); ++i) {
        const ProteinRecord& entry = chains[i].entry;
        byOrganism[entry.organism.empty() ? '\n' + entry.accession : entry.organism].try_emplace(genes[i],
                                                                                                 &chains[i]);
    }
    std::vector<ProteinRecord> species;
    for (const auto& [organism, byGene] : byOrganism) {
        ProteinRecord& whole = species.emplace_back();
        for (const auto& [gene, chain] : byGene) {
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
