#include "search/hits.h"

#include "base/numeric.h"
#include "search/measured_null.h"
#include "search/ranking.h"

namespace whorl {

std::size_t candidatesToRank(const SearchSettings& settings) {
    constexpr std::size_t fewest = 150;
    return std::max(fewest, 4 * static_cast<std::size_t>(settings.top));
}

bool isSameEntry(const Hit& a, const Hit& b) {
    return a.protein.accession == b.protein.accession &&
           (a.isContaminant || b.isContaminant || a.protein.sequence == b.protein.sequence);
}

std::vector<Family> groupIntoFamilies(const std::vector<Candidate>& candidates) {
    std::vector<const Candidate*> all;
    all.reserve(candidates.size());
    for (const Candidate& candidate : candidates)
        all.push_back(&candidate);
    const std::vector<std::size_t> leads = findFamilies(all);
    std::vector<Family> families;
    std::vector<std::size_t> familyOf(candidates.size());
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        if (leads[i] == i) {
            familyOf[i] = families.size();
            families.push_back({i, {}});
        } else {
            families[familyOf[leads[i]]].members.push_back(i);
        }
    }
    return families;
}

Round describeRound(const Scorer& scorer, const SearchSpace& space, const SearchSettings& settings,
                    const std::vector<Candidate>& candidates, const std::vector<Family>& families,
                    const Job& job) {
    Round round;
    round.null = nullOf(scorer, space, settings.scoring, job);
    for (const Family& family : families) {
        // Contaminants are never shuffled, so they are no decoys.
        if (!settings.decoy || !space.isContaminant(candidates[family.lead].protein))
            round.scores.push_back(candidates[family.lead].score);
    }
    // Where the shortlist is not exact, only its upper part is complete.
    if (!scorer.traits().estimatesAreBounds)
        round.scores.resize((round.scores.size() + 1) / 2);
    return round;
}

Hit HitMaker::make(const Candidate& candidate) const {
    Hit hit;
    hit.protein = m_space.record(candidate.protein);
    hit.score = candidate.score;
    hit.expect = m_null.expect(candidate.score);
    hit.isSignificant = hit.expect < m_settings.alpha;
    hit.isContaminant =
        m_space.isContaminant(candidate.protein) || (!m_settings.decoy && isKeratin(hit.protein));
    hit.round = m_round;
    hit.calibration = candidate.calibration;
    hit.matches = candidate.matches;
    hit.coveragePercent = coveragePercent(hit.matches, hit.protein.sequence.size());
    hit.figures = m_scorer.figures(candidate);
    return hit;
}

Hit HitMaker::make(const std::vector<Candidate>& candidates, const Family& family) const {
    Hit lead = make(candidates[family.lead]);
    for (const std::size_t member : family.members) {
        if (std::ssize(lead.homologues) >= m_settings.top)
            break;
        Hit homologue = make(candidates[member]);
        const auto isSame = [&](const Hit& hit) { return isSameEntry(hit, homologue); };
        const auto twin = std::ranges::find_if(lead.homologues, isSame);
        if (isSame(lead))
            lead.isContaminant |= homologue.isContaminant;
        else if (twin != lead.homologues.end())
            twin->isContaminant |= homologue.isContaminant;
        else
            lead.homologues.push_back(std::move(homologue));
    }
    // Of entries that tie, the one with a description says the most.
    const auto described = std::ranges::find_if(lead.homologues, [&](const Hit& homologue) {
        return homologue.score == lead.score && !homologue.protein.description.empty();
    });
    if (lead.protein.description.empty() && described != lead.homologues.end()) {
        Hit better = std::move(*described);
        better.homologues = std::exchange(lead.homologues, {});
        better.homologues[static_cast<std::size_t>(described - better.homologues.begin())] = std::move(lead);
        lead = std::move(better);
    }
    // An entry without a name can still be known for a keratin by the company it keeps.
    if (lead.protein.description.empty())
        lead.isContaminant |= std::ranges::any_of(lead.homologues, &Hit::isContaminant);
    return lead;
}

Calibration refineCalibration(const Result& result, const Hit& hit) {
    constexpr double fewestMatches = 4;
    // A ridge on the change of slope keeps matches of similar mass from tilting the line.
    constexpr double slopeRidge = 0.3;
    const double driftPpm = result.settings.scoring.driftPpm;
    double weight = 0;
    double lever = 0;
    double leverSquared = slopeRidge;
    double residual = 0;
    double leverResidual = 0;
    for (const Match& match : hit.matches) {
        const double x = Calibration::lever(result.peaks[match.peak].mz);
        const double y = result.residualPpm(hit, match);
        weight += match.probability;
        lever += match.probability * x;
        leverSquared += match.probability * x * x;
        residual += match.probability * y;
        leverResidual += match.probability * x * y;
    }
    if (driftPpm <= 0 || weight < fewestMatches)
        return hit.calibration;
    const double slope =
        (weight * leverResidual - lever * residual) / (weight * leverSquared - square(lever));
    return {std::clamp(hit.calibration.offsetPpm + (residual - slope * lever) / weight, -driftPpm, driftPpm),
            hit.calibration.slopePpmPerKda + slope};
}

} // namespace whorl
