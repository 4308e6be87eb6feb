#pragma once

#include "base/job.h"
#include "fragments/fragment_scorer.h"
#include "index/search_space.h"

namespace whorl {

struct LocatedPeptide {
    ProteinId protein;
    Peptide peptide;
};

/// How likely a peptide is to be one precursor, before the fragments are looked at, in no unit.
class PrecursorPrior {
public:
    PrecursorPrior() = default;
    PrecursorPrior(double precursorDa, double reachPpm);

    [[nodiscard]] MassRange rangeDa() const { return m_rangeDa; }
    [[nodiscard]] float of(const Peptide& peptide) const;

private:
    double m_precursorDa = 0;
    double m_stepsPerDa = 0;
    MassRange m_rangeDa;
    /// By the size of the precursor's error.
    std::array<float, 256> m_ofErrors{};
};

/// The peptides that have one precursor's mass, boiled down to those worth scoring and a sample of the rest.
/// Different threads fill neighbours, so it keeps to its own lines of the cache.
class alignas(64) FragmentCandidates {
public:
    struct Candidate {
        /// In the first few proteins that hold it.
        std::vector<LocatedPeptide> places;
        std::uint32_t proteinCount = 1;
    };

    /// Both must outlive it.
    FragmentCandidates(const BondTable& bonds, const PrecursorPrior& prior)
        : m_bonds(&bonds), m_prior(&prior) {}

    [[nodiscard]] MassRange rangeDa() const { return m_prior->rangeDa(); }
    void offer(ProteinId protein, const ProteinView& view, const Peptide& peptide, LadderEstimator& ladders);

    [[nodiscard]] std::size_t count() const { return m_count; }
    [[nodiscard]] double summedPrior() const { return m_summedPrior; }
    /// The best by their estimates and priors, in no order.
    [[nodiscard]] const std::vector<Candidate>& best() const { return m_best; }
    /// Drawn from all, each as often as its prior says, and in the database's order.
    [[nodiscard]] const std::vector<LocatedPeptide>& sample() const { return m_sample; }

private:
    void draw(const LocatedPeptide& place);
    void keep(const LocatedPeptide& place, std::string_view residues, float merit);

    const BondTable* m_bonds;
    const PrecursorPrior* m_prior;
    std::size_t m_count = 0;
    double m_summedPrior = 0;
    /// The sample holds the peptides at which the summed prior passed each multiple of this.
    double m_priorPerDraw = 0;
    double m_nextDraw = 0;
    std::vector<LocatedPeptide> m_sample;
    /// The lowest merit among the best, once there are enough of them.
    float m_threshold = std::numeric_limits<float>::lowest();
    std::vector<Candidate> m_best;
    /// For each of those. Keys are equal for peptides that no mass tells apart.
    std::vector<std::uint64_t> m_keys;
    std::vector<float> m_merits;
};

/// Offers each of them its peptides. The index tells which proteins have any, and each of those is digested
/// once for all. The outcome does not depend on the threads.
void gatherCandidates(std::span<FragmentCandidates> all, const SearchSpace& space, const Job& job);

} // namespace whorl
