#include "index/protein_set.h"

#include "base/random.h"
#include "chemistry/residues.h"

namespace whorl {
namespace {

struct ProteinSetTrailer {
    std::uint64_t factsAt = 0;
    std::uint64_t factsCount = 0;
    std::uint64_t removedAt = 0;
    std::uint64_t removedCount = 0;
};

} // namespace

ProteinSet::ProteinSet(SharedBytes table) : m_table(std::move(table)) {
    const auto trailer = m_table.trailer<ProteinSetTrailer>();
    m_facts = m_table.array<Facts>(trailer.factsAt, trailer.factsCount);
    m_removed = m_table.array<Stretch>(trailer.removedAt, trailer.removedCount);
}

ProteinView ProteinSet::view(std::uint32_t protein) const {
    const Facts& own = m_facts[protein];
    const auto residues = m_table.array<char>(own.firstResidue, length(protein));
    return {{residues.data(), residues.size()},
            m_removed.subspan(own.firstRemoved, m_facts[protein + 1].firstRemoved - own.firstRemoved)};
}

void ProteinSetWriter::add(ProteinView protein, std::uint32_t organism, bool isDecoyEntry) {
    m_facts.push_back({static_cast<float>(proteinMassDa(protein.sequence)), organism, isDecoyEntry ? 1U : 0U,
                       static_cast<std::uint32_t>(m_removed.size()), m_residues});
    m_removed.insert(m_removed.end(), protein.removed.begin(), protein.removed.end());
    m_writer.append(protein.sequence);
    m_residues += protein.sequence.size();
}

void ProteinSetWriter::finish() {
    add({});
    const std::size_t factsAt = m_writer.appendAligned(m_facts);
    const std::size_t removedAt = m_writer.appendAligned(m_removed);
    m_writer.finish(ProteinSetTrailer{factsAt, m_facts.size(), removedAt, m_removed.size()});
}

void writeShuffled(const ProteinSet& proteins, const ByteSink& sink) {
    ProteinSetWriter writer(sink);
    std::string shuffled;
    for (std::uint32_t i = 0; i < proteins.size(); ++i) {
        shuffled = proteins.view(i).sequence;
        Random random(i);
        // The stops stay where they are, so that the chains keep their lengths and masses.
        for (std::size_t begin = 0; begin < shuffled.size();) {
            const std::size_t end = std::min(shuffled.find('*', begin), shuffled.size());
            std::span chain(shuffled.data() + begin, end - begin);
            random.shuffle(chain);
            begin = end + 1;
        }
        writer.add({shuffled, {}}, proteins.facts(i).organism, proteins.facts(i).isDecoyEntry != 0);
    }
    writer.finish();
}

} // namespace whorl
