#pragma once

#include "chemistry/digester.h"
#include "chemistry/modification_sites.h"
#include "fragments/fragment_result.h"

namespace whorl {

/// Where a peptide's modifications can sit, and what its residues then weigh.
/// Threads have theirs side by side, so it keeps to its own lines of the cache.
class alignas(64) SiteChoices {
public:
    struct Site {
        std::uint32_t offset = 0;
        const Modification* modification = nullptr;
        double deltaDa = 0;
    };
    using Choice = std::vector<Site>;

    explicit SiteChoices(const DigestSettings& settings);

    /// At least one, and at most `most`. They last until the next call.
    std::span<const Choice> of(ProteinView protein, const Peptide& peptide, std::size_t most);
    [[nodiscard]] double residueDa(char residue) const { return m_residuesDa[slotOf(residue)]; }
    template <class Sites>
    void weigh(std::string_view sequence, const Sites& sites, std::vector<double>& residuesDa) const {
        residuesDa.resize(sequence.size());
        for (std::size_t i = 0; i < sequence.size(); ++i)
            residuesDa[i] = residueDa(sequence[i]);
        for (const auto& site : sites)
            residuesDa[site.offset] += site.deltaDa;
    }

private:
    [[nodiscard]] double netDeltaDa(const Modification& modification, char residue) const;
    void place(ProteinView protein, Stretch stretch, std::size_t next, std::size_t most);

    MassType m_massType;
    PerResidue<double> m_residuesDa{};
    std::vector<Modification> m_fixed;
    /// Indices into those.
    std::vector<std::size_t> m_terminalFixed;
    std::vector<Modification> m_variable;
    std::vector<PlacedModification> m_collagen;
    std::vector<const Modification*> m_toPlace;
    Choice m_current;
    /// Only the first `m_count` are in use; the rest keep their memory.
    std::vector<Choice> m_choices;
    std::size_t m_count = 0;
};

} // namespace whorl
