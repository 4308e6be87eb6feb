#pragma once

#include "scoring/scorer.h"
#include "search/result.h"

namespace whorl {

/// A candidate and its homologues, as indices into a ranking.
struct Family {
    std::size_t lead = 0;
    std::vector<std::size_t> members;
};

/// Enough for the wanted hits with their homologues, and for the histogram.
std::size_t candidatesToRank(const SearchSettings& settings);

/// The contaminants are often in the user's database as well.
bool isSameEntry(const Hit& a, const Hit& b);

/// Best first.
std::vector<Family> groupIntoFamilies(const std::vector<Candidate>& candidates);

/// The scores of one ranking, and its null distribution.
Round describeRound(const Scorer& scorer, const SearchSpace& space, const SearchSettings& settings,
                    const std::vector<Candidate>& candidates, const std::vector<Family>& families,
                    const Job& job);

/// Turns one round's candidates into hits.
class HitMaker {
public:
    HitMaker(const SearchSpace& space, const SearchSettings& settings, const Scorer& scorer,
             const NullCurve& null, std::uint32_t round)
        : m_space(space), m_settings(settings), m_scorer(scorer), m_null(null), m_round(round) {}

    [[nodiscard]] Hit make(const std::vector<Candidate>& candidates, const Family& family) const;
    [[nodiscard]] Hit make(const Candidate& candidate) const;

private:
    const SearchSpace& m_space;
    const SearchSettings& m_settings;
    const Scorer& m_scorer;
    const NullCurve& m_null;
    std::uint32_t m_round;
};

/// Least squares through the probable matches, which is finer than any grid. With few matches the score's own
/// stands.
Calibration refineCalibration(const Result& result, const Hit& hit);

} // namespace whorl
