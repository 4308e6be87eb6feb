#pragma once

#include "base/job.h"
#include "fragments/fragment_candidates.h"
#include "index/search_space.h"
#include "statistics/null_curve.h"

namespace whorl {

struct FragmentQuery {
    std::string spectrum;
    double precursorMz = 0;
    std::optional<std::uint32_t> peak;
    Profile peaks;
    std::string nativeId;
    /// The fingerprint's peak one isotope lower, if it has one.
    std::optional<std::uint32_t> peakBelow;
};

struct FragmentSettings {
    /// How far a peptide's mass may be from the precursor's, at this m/z.
    std::function<double(double)> reachPpm;
    double alpha = 0.05;
    std::size_t top = 10;
};

/// One fragment spectrum, searched. It can go on to judge any further peptide. Safe to share between threads.
struct SearchedFragments {
    FragmentResult result;
    std::shared_ptr<const FragmentScorer> scorer;
    /// The probability of each score for one peptide that is not the spectrum's.
    NullCurve chance;
    /// A peptide's expect value is its chance times this, divided by its prior.
    double summedPrior = 0;
    PrecursorPrior prior;
    /// And times this, which is above 1 where the precursor was taken for an isotope.
    double price = 1;
    /// For each of the result's hits, where it lies.
    std::vector<std::vector<LocatedPeptide>> places;
    /// Those that hold a peptide which chance hardly explains.
    std::vector<ProteinId> favoured;

    /// All but the protein.
    [[nodiscard]] PeptideHit judge(ProteinView protein, const Peptide& peptide, double alpha,
                                   FragmentScorer::Scratch& scratch) const;
};

/// One for each query. They share the work of digesting, and no outcome depends on the others. A spectrum
/// without a sure peptide is tried again one isotope lower.
std::vector<SearchedFragments> searchFragments(std::vector<FragmentQuery> queries,
                                               const FragmentSettings& settings, const SearchSpace& space,
                                               const Job& job = {});

/// Lists each peptide under that of its proteins which has the most significant peptides in the spot.
void preferSharedProteins(std::span<SearchedFragments> spot, const SearchSpace& space);

} // namespace whorl
