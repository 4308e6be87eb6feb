#pragma once

#include "chemistry/digest_settings.h"
#include "chemistry/peptide.h"

#include <array>
#include <vector>

namespace whorl {

/// Cuts sequences into peptides. It keeps scratch space, so each thread needs its own copy.
class Digester {
public:
    explicit Digester(const DigestSettings& settings);

    /// Every form within the mass range, by start and then by end. A peptide with B, X or Z is left out,
    /// and none spans a stop mark. The result lasts until the next call.
    const std::vector<Peptide>& digest(ProteinView protein);

    /// The neutral mass of any stretch with its fixed modifications; NaN if it holds B, X, Z or a stop mark.
    [[nodiscard]] double massDa(ProteinView protein, Stretch stretch) const;

    /// One residue with its fixed modifications; NaN for the same.
    [[nodiscard]] double residueDa(char residue) const {
        return m_residues[slotOf(residue == stopMark ? 'X' : residue)].massDa;
    }
    /// What a peptide weighs beyond its residues.
    [[nodiscard]] double terminiDa() const { return m_terminiDa; }

private:
    /// Eight counters of eight bits, which add up in one instruction. A peptide within the mass limit has
    /// fewer than 256 residues.
    using Counters = std::uint64_t;

    struct Tally {
        double massDa = 0;
        Counters sites = 0;
        Counters composition = 0;

        void add(const Tally& other) {
            massDa += other.massDa;
            sites += other.sites;
            composition += other.composition;
        }
    };

    /// The residues between two places where a peptide can end.
    struct Fragment {
        Tally tally;
        std::uint32_t end = 0;
        bool endsAtEnzymeSite = false;
        float spanFactor = 1;
    };

    struct TerminalFixed {
        Modification modification;
        /// Less what it displaces from each residue's side chain.
        PerResidue<double> deltaDa{};
    };

    struct VariableFacts {
        double deltaDa = 0;
        float siteOdds = 0;
    };

    void tabulateResidues();
    void tabulateTerminalFixed(const Modification& fixed);
    void tabulateVariable();
    void findMatureTermini(ProteinView protein);
    void cutIntoFragments(ProteinView protein);
    void addPeptidesFrom(ProteinView protein, std::size_t firstFragment);
    void addForms(ProteinView protein, Peptide plain, const Tally& tally);
    void addModifiedForms(ProteinView protein, const Peptide& form, Counters sites, int budget);
    [[nodiscard]] double terminalFixedDa(ProteinView protein, Stretch stretch) const;

    DigestSettings m_settings;
    std::vector<Modification> m_fixed;
    std::vector<TerminalFixed> m_terminalFixed;
    std::vector<Modification> m_variable;
    std::vector<VariableFacts> m_variableFacts;
    std::vector<std::size_t> m_terminalVariable;
    PerResidue<Tally> m_residues{};
    /// For each P1, the P1' residues that some rule cuts before.
    PerResidue<ResidueSet> m_cutsBefore{};
    bool m_rulesLookAtP2 = false;
    bool m_variableCompete = false;
    double m_terminiDa = 0;
    /// The plain masses from which modifications could reach the range.
    MassRange m_reachDa;

    std::vector<std::uint32_t> m_matureTermini;
    std::vector<Fragment> m_fragments;
    std::vector<Peptide> m_peptides;
};

} // namespace whorl
