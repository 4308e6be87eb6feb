#pragma once

#include "base/job.h"
#include "base/random.h"
#include "fragments/fragment_scorer.h"
#include "index/search_space.h"

#include <unordered_map>

namespace whorl {

struct LocatedPeptide {
    ProteinId protein;
    Peptide peptide;
};

/// The peptides that have one precursor's mass, boiled down to those worth scoring and a sample of the rest.
/// Different threads fill neighbours, so it keeps to its own lines of the cache.
class alignas(64) FragmentCandidates {
public:
    struct Candidate {
        /// Equal for peptides that no mass tells apart.
        std::uint64_t key = 0;
        /// In the first few proteins that hold it.
        std::vector<LocatedPeptide> places;
        std::uint32_t proteinCount = 1;
        float estimate = 0;
    };

    /// The scorer must outlive it.
    FragmentCandidates(const FragmentScorer& scorer, double precursorDa, double reachPpm);

    [[nodiscard]] MassRange rangeDa() const { return m_rangeDa; }
    /// How likely it is before the fragments are looked at, in no unit.
    [[nodiscard]] double priorOf(const Peptide& peptide) const;
    void offer(ProteinId protein, const ProteinView& view, const Peptide& peptide, LadderEstimator& ladders);

    [[nodiscard]] std::size_t count() const { return m_count; }
    [[nodiscard]] double summedPrior() const { return m_summedPrior; }
    /// By the estimate and the prior. Call it once all have been offered.
    [[nodiscard]] std::vector<Candidate> best();
    /// Each of them is drawn from all, as often as their priors say.
    [[nodiscard]] const std::vector<LocatedPeptide>& sample() const { return m_sample; }

private:
    void keepBest();

    const FragmentScorer* m_scorer;
    double m_precursorDa;
    double m_perReachDa;
    MassRange m_rangeDa;
    /// By the size of the precursor's error.
    std::array<float, 256> m_errorPriors{};
    std::size_t m_count = 0;
    double m_summedPrior = 0;
    float m_threshold = std::numeric_limits<float>::lowest();
    std::unordered_map<std::uint64_t, Candidate> m_best;
    std::vector<LocatedPeptide> m_sample;
    /// For each place in the sample, the summed prior at which it is next drawn again; as a heap.
    std::vector<std::pair<double, std::size_t>> m_nextDraws;
    Random m_random{1};
};

/// Offers each of them its peptides. The index tells which proteins have any, and each of those is digested
/// once for all. The outcome does not depend on the threads.
void gatherCandidates(std::span<FragmentCandidates> all, const SearchSpace& space, const Job& job);

} // namespace whorl
