#pragma once

#include "result/near_masses.h"

namespace whorl {

/// A mass that an unmatched peak could be. Large proteins give a million, so it holds no text of its own.
struct CandidateMass {
    /// With the whole mass. Its stretch is empty unless it is the hit's.
    Peptide peptide;
    /// Empty if it is no peptide.
    std::string_view sequence;
    std::uint32_t detail = 0;
    /// The other peptide of a disulphide.
    std::optional<Stretch> linked;
};

/// What one source offers.
struct CandidateMasses {
    std::vector<CandidateMass> masses;
    /// Their names, such as a modification's. The first is empty.
    std::vector<std::string> details = std::vector<std::string>(1);

    std::uint32_t nameDetail(std::string detail) {
        details.push_back(std::move(detail));
        return static_cast<std::uint32_t>(details.size() - 1);
    }
};

/// Holds peaks against one source's masses: at a significant hit's calibration and precision, and without one
/// as loosely as the search allows. The second pass, the suggestions and the construct check all ask it.
class Explainer {
public:
    struct Explanation {
        /// The peak's neutral mass with the hit's drift removed, and how far from that a candidate may lie.
        double massDa = 0;
        double windowDa = 0;
        /// The nearest within that, or null.
        const CandidateMass* nearest = nullptr;
        /// How many of the NeighbouringOffers::tried masses beside it have a candidate as well.
        double byChance = 0;

        [[nodiscard]] double chance() const { return (byChance + 1) / (NeighbouringOffers::tried + 1); }
    };

    /// `hit` may be null. Both must outlive it.
    Explainer(const Result& result, const Hit* hit, CandidateMasses candidates);

    [[nodiscard]] Explanation explain(std::uint32_t peak) const;
    [[nodiscard]] const std::string& detailOf(const CandidateMass& candidate) const {
        return m_candidates.details[candidate.detail];
    }
    /// By ascending mass.
    [[nodiscard]] std::span<const CandidateMass> masses() const { return m_candidates.masses; }

private:
    const Result* m_result;
    const Hit* m_trusted;
    CandidateMasses m_candidates;
};

inline double massOfCandidate(const CandidateMass& candidate) {
    return candidate.peptide.massDa;
}

} // namespace whorl
