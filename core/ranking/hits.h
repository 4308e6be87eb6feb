#pragma once

#include "result/result.h"
#include "scoring/scorer.h"

namespace whorl {

/// A candidate and its homologues, as indices into a ranking.
struct Family {
    std::size_t lead = 0;
    std::vector<std::size_t> members;
};

/// How many the verdict is drawn from. It never depends on how many hits are shown.
std::size_t candidatesToRank(const Scorer& scorer, std::size_t peaks);

/// Lengthens a ranking to show `settings.top` hits. Those that come in cannot change the verdict.
void addRunnersUp(const Scorer& scorer, const SearchSpace& space, const SearchSettings& settings,
                  const std::vector<Candidate>& ranked, const NullCurve& null, std::vector<Hit>& hits,
                  const Job& job);

/// The contaminants are often in the user's database as well.
bool isSameEntry(const Hit& a, const Hit& b);

/// A contaminant can be in the user's database too, with too few matches for the two to be seen as
/// homologues.
void addOnce(Hit hit, std::vector<Hit>& hits);

/// Best first.
std::vector<Family> groupIntoFamilies(const std::vector<Candidate>& candidates, const SearchSpace& space);

/// The lead first.
std::vector<ProteinId> relativesIn(const Family& family, const std::vector<Candidate>& candidates);

/// The scores of one ranking, and its null distribution. If only contaminants were ranked, chance is drawn on
/// those.
Round describeRound(const Scorer& scorer, const SearchSpace& space, const SearchSettings& settings,
                    const std::vector<Candidate>& candidates, const std::vector<Family>& families,
                    std::size_t peaks, const Job& job, bool ofContaminants = false);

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
Calibration refineCalibration(const Result& result, const Hit& hit, double driftPpm);

} // namespace whorl
