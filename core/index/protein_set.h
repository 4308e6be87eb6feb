#pragma once

#include "base/bytes.h"
#include "chemistry/peptide.h"

#include <cstdint>
#include <string>
#include <vector>

namespace whorl {

/// The sequences of one database in one flat table, which can be mapped from a file.
class ProteinSet {
public:
    /// Changes whenever the layout does, so that older cache files are left unused.
    static constexpr int layoutVersion = 1;

    struct Facts {
        float massDa = 0;
        std::uint32_t organism = 0;
        std::uint32_t isDecoyEntry = 0;
        std::uint32_t firstRemoved = 0;
        std::uint64_t firstResidue = 0;
    };

    explicit ProteinSet(SharedBytes table);

    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(m_facts.size() - 1); }
    [[nodiscard]] std::uint64_t residueCount() const { return m_facts.back().firstResidue; }
    [[nodiscard]] const Facts& facts(std::uint32_t protein) const { return m_facts[protein]; }
    [[nodiscard]] std::size_t length(std::uint32_t protein) const {
        return m_facts[protein + 1].firstResidue - m_facts[protein].firstResidue;
    }
    [[nodiscard]] ProteinView view(std::uint32_t protein) const;

private:
    SharedBytes m_table;
    /// One more than there are proteins: the last marks the end.
    std::span<const Facts> m_facts;
    std::span<const Stretch> m_removed;
};

class ProteinSetWriter {
public:
    explicit ProteinSetWriter(ByteSink sink) : m_writer(std::move(sink)) {}

    void add(ProteinView protein, std::uint32_t organism = 0, bool isDecoyEntry = false);
    void finish();

private:
    TableWriter m_writer;
    std::uint64_t m_residues = 0;
    std::vector<ProteinSet::Facts> m_facts;
    std::vector<Stretch> m_removed;
};

/// Every sequence shuffled, the same way each time. Reversing would not do: half the tryptic peptides of a
/// reversed protein keep their mass.
void writeShuffled(const ProteinSet& proteins, const ByteSink& sink);

} // namespace whorl
