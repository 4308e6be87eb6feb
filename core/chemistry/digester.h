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

    /// From now on, forms outside these ranges may be left out.
    void want(std::span<const MassRange> rangesDa);

    /// The neutral mass of any stretch with its fixed modifications; NaN if it holds B, X, Z or a stop mark.
    [[nodiscard]] double massDa(ProteinView protein, Stretch stretch) const;

    /// One residue with its fixed modifications; NaN for the same.
    [[nodiscard]] double residueDa(char residue) const {
        return m_residuesDa[slotOf(residue == stopMark ? 'X' : residue)];
    }
    /// What a peptide weighs beyond its residues.
    [[nodiscard]] double terminiDa() const { return m_terminiDa; }

private:
    /// Eight counters of eight bits, which add up in one instruction. A peptide within the mass limit has
    /// fewer than 256 residues.
    using Counters = std::uint64_t;

    /// Sums over residues. They are whole numbers that may wrap, so that the difference of two running sums
    /// is exact, and a peptide weighs the same wherever it stands.
    struct Tally {
        std::uint64_t massUnits = 0;
        Counters sites = 0;
        /// Its upper half counts the residues that have no mass.
        Counters composition = 0;

        Tally operator+(const Tally& other) const {
            return {massUnits + other.massUnits, sites + other.sites, composition + other.composition};
        }
        Tally operator-(const Tally& other) const {
            return {massUnits - other.massUnits, sites - other.sites, composition - other.composition};
        }
    };

    /// A place where a peptide can start or end.
    struct Cut {
        Tally before;
        std::uint32_t position = 0;
        bool isEnzymeSite = false;
    };

    /// A stretch whose modified forms may lie in the mass range.
    struct Span {
        const Cut* first = nullptr;
        const Cut* last = nullptr;
        float factor = 1;
        std::uint8_t missedCleavages = 0;

        [[nodiscard]] Stretch stretch() const { return {first->position, last->position}; }
    };

    /// What tells the forms of one span apart. Unlike a Peptide it stays in registers.
    struct Form {
        double massDa = 0;
        float detectability = 0;
        std::uint16_t modifications = 0;
    };

    struct TerminalFixed {
        Modification modification;
        /// Less what it displaces from each residue's side chain.
        PerResidue<double> deltaDa{};
    };

    struct VariableFacts {
        double deltaDa = 0;
        float siteOdds = 0;
        /// For the usual numbers of sites, and by how many of them carry it.
        std::array<std::array<float, maxModificationsPerPeptide + 1>, 6> formFactors{};

        [[nodiscard]] float formFactor(int sites, int carried) const;
    };

    void tabulateResidues();
    void tabulateTerminalFixed(const Modification& fixed);
    void tabulateVariable();
    void findMatureTermini(ProteinView protein);
    std::span<const Cut> findCuts(std::string_view sequence);
    std::span<const Span> findSpans(ProteinView protein, std::span<const Cut> cuts);
    void addForms(const ProteinView& protein, const Span& span);
    void addModifiedForms(const ProteinView& protein, const Span& span, Form form, Counters sites,
                          int budget);
    void addForm(const ProteinView& protein, const Span& span, Form form);
    [[nodiscard]] double terminalFixedDa(ProteinView protein, Stretch stretch) const;

    DigestSettings m_settings;
    std::vector<Modification> m_fixed;
    std::vector<TerminalFixed> m_terminalFixed;
    std::vector<Modification> m_variable;
    std::vector<VariableFacts> m_variableFacts;
    std::vector<std::size_t> m_terminalVariable;
    PerResidue<double> m_residuesDa{};
    PerResidue<Tally> m_residues{};
    /// For each P1, the P1' residues that some rule cuts before.
    PerResidue<ResidueSet> m_cutsBefore{};
    bool m_rulesLookAtP2 = false;
    bool m_variableCompete = false;
    double m_terminiDa = 0;
    /// The plain masses from which modifications could reach the range.
    MassRange m_reachDa;

    /// By eighths of a dalton; empty if all are.
    std::vector<std::uint8_t> m_wanted;

    std::vector<std::uint32_t> m_matureTermini;
    /// These two only grow, and their loops write one element ahead, which spares them a branch.
    std::vector<Cut> m_cuts;
    std::vector<Span> m_spans;
    std::vector<Peptide> m_peptides;
};

} // namespace whorl
