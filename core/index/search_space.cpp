#include "index/search_space.h"

#include "index/index_builder.h"

namespace whorl {

SearchSpace::SearchSpace(DigestSettings digest, std::vector<SpacePart> parts, TaxonHints hints,
                         TableStore store)
    : m_digest(std::move(digest)), m_parts(std::move(parts)), m_hints(std::move(hints)),
      m_store(std::move(store)) {
    // A model of forms serves one family of proteins, whose own masses would pass for those of chance.
    const auto weight = [this](const SpacePart& part) {
        return part.holdsContaminants != (m_digest.forms != nullptr) ? 0 : part.proteins->residueCount();
    };
    for (std::uint32_t number = 0; number < m_parts.size(); ++number) {
        const SpacePart& part = m_parts[number];
        if (weight(part) > weight(m_parts[m_largestPart]))
            m_largestPart = number;
        for (std::uint32_t block = 0; block < part.index->blockCount(); ++block) {
            const std::uint32_t first = block * proteinsPerBlock;
            const std::uint32_t size = std::min(proteinsPerBlock, part.proteins->size() - first);
            const auto isSearched = std::span(part.isSearched).subspan(first, size);
            const auto searched = std::ranges::count(isSearched, 1);
            m_searchedCount += static_cast<std::size_t>(searched);
            if (searched > 0)
                m_blocks.push_back({{number, first},
                                    size,
                                    static_cast<std::uint32_t>(searched),
                                    isSearched,
                                    part.index->block(block)});
        }
    }
}

SharedBytes SearchSpace::stored(const std::string& name,
                                const std::function<void(const ByteSink&)>& write) const {
    constexpr std::size_t fewestProteins = 50'000;
    return m_store && m_searchedCount >= fewestProteins ? m_store(name, write) : writeToMemory(write);
}

ProteinRecord SearchSpace::record(ProteinId id) const {
    ProteinRecord record = m_parts[id.part].describe(id.index);
    const ProteinView protein = view(id);
    record.sequence = protein.sequence;
    record.removed.assign(protein.removed.begin(), protein.removed.end());
    return record;
}

SpacePart makeMemoryPart(std::vector<ProteinRecord> records, const DigestSettings& digest,
                         std::shared_ptr<const Taxonomy> taxonomy) {
    SpacePart part;
    part.info.proteins = static_cast<std::uint32_t>(records.size());
    part.proteins = std::make_shared<ProteinSet>(writeToMemory([&](const ByteSink& sink) {
        ProteinSetWriter writer(sink);
        for (std::uint32_t i = 0; i < records.size(); ++i)
            writer.add(records[i].view(), i);
        writer.finish();
    }));
    part.index = std::make_shared<PeptideIndex>(
        writeToMemory([&](const ByteSink& sink) { writeIndex(*part.proteins, digest, sink, {}); }));
    part.isSearched.assign(records.size(), 1);
    std::vector<Organism> organisms;
    for (const ProteinRecord& record : records)
        organisms.push_back({.name = record.organism,
                             .statedTaxonId = record.taxonId,
                             .taxon = taxonomy ? taxonomy->withNumber(record.taxonId) : std::nullopt,
                             .proteins = 1});
    part.organisms = [held = std::make_shared<const std::vector<Organism>>(
                          std::move(organisms))]() -> const std::vector<Organism>& { return *held; };
    part.taxonomy = std::move(taxonomy);
    part.describe = [held = std::make_shared<std::vector<ProteinRecord>>(std::move(records))](
                        std::uint32_t index) { return (*held)[index]; };
    return part;
}

} // namespace whorl
