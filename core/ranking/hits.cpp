#include "ranking/hits.h"

#include "base/numeric.h"
#include "ranking/drawn_null.h"
#include "ranking/measured_null.h"
#include "ranking/ranking.h"
#include "scoring/bayes/model.h"

namespace whorl {

std::size_t candidatesToRank(const Scorer& scorer, std::size_t peaks) {
    return scorer.traits().estimatesAreBounds
               ? 150
               : model::shortlistProteins + model::shortlistProteinsPerPeak * peaks;
}

bool isSameEntry(const Hit& a, const Hit& b) {
    return a.protein.accession == b.protein.accession &&
           (a.isContaminant || b.isContaminant || a.protein.sequence == b.protein.sequence);
}

namespace {

/// A contaminant that the database holds too is listed once, as a contaminant. False for different entries.
bool mergeTwin(Hit& listed, const Hit& other) {
    if (!isSameEntry(listed, other))
        return false;
    listed.isContaminant |= other.isContaminant;
    return true;
}

} // namespace

std::vector<Family> groupIntoFamilies(const std::vector<Candidate>& candidates, const SearchSpace& space) {
    std::vector<const Candidate*> all;
    all.reserve(candidates.size());
    for (const Candidate& candidate : candidates)
        all.push_back(&candidate);
    const std::vector<std::size_t> leads = findFamilies(all, space);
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

std::vector<ProteinId> relativesIn(const Family& family, const std::vector<Candidate>& candidates) {
    std::vector<ProteinId> relatives{candidates[family.lead].protein};
    for (const std::size_t member : family.members)
        relatives.push_back(candidates[member].protein);
    return relatives;
}

Round describeRound(const Scorer& scorer, const SearchSpace& space, const SearchSettings& settings,
                    const std::vector<Candidate>& candidates, const std::vector<Family>& families,
                    std::size_t peaks, const Job& job, bool ofContaminants) {
    Round round{.peaksSearched = static_cast<std::uint32_t>(peaks)};
    std::vector<ProteinId> contaminants;
    if (ofContaminants && scorer.traits().drawsChance)
        space.forEachSearched([&](ProteinId protein) {
            if (space.isContaminant(protein))
                contaminants.push_back(protein);
        });
    round.null = contaminants.empty() ? nullOf(scorer, space, settings.scoring, job)
                                      : drawNull(scorer, space, contaminants, space.searchedCount(), job);
    // A shortlist has nearly all that chance gives down to a tenth of its length, and an exact ranking all
    // but the ties with its last.
    double incompleteUpTo = noScore;
    if (!candidates.empty() && space.searchedCount() > candidatesToRank(scorer, peaks))
        incompleteUpTo = scorer.traits().estimatesAreBounds
                             ? candidates.back().score
                             : std::max(0.0, round.null.scoreAt(toDouble(candidates.size()) / 10));
    double chanceFamilies = 1;
    double chanceProteins = 1;
    for (const Family& family : families) {
        const Candidate& lead = candidates[family.lead];
        // Contaminants are never shuffled, so they are no decoys.
        if (lead.score <= incompleteUpTo || (settings.decoy && space.isContaminant(lead.protein)))
            continue;
        // They are only drawn, and a float takes half the room in a workspace.
        round.scores.push_back(static_cast<float>(lead.score));
        if (round.null.expect(lead.score) > 1) {
            ++chanceFamilies;
            chanceProteins += 1 + toDouble(std::ranges::count_if(family.members, [&](std::size_t member) {
                                  return candidates[member].score > incompleteUpTo;
                              }));
        }
    }
    if (round.scores.empty() && !families.empty())
        round.scores.push_back(candidates.front().score);
    if (scorer.traits().drawsChance || scorer.modelNull())
        round.shownShare = chanceFamilies / chanceProteins;
    return round;
}

Hit HitMaker::make(const Candidate& candidate) const {
    Hit hit;
    hit.protein = m_space.record(candidate.protein);
    hit.score = candidate.score;
    hit.expect = m_null.expect(candidate.score);
    if (restsOnOnePeptide(candidate.matches))
        hit.expect = std::max(hit.expect, 1.0);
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
    // Enough to judge a family by, however few hits are shown.
    const auto mostHomologues = static_cast<std::size_t>(std::max(m_settings.top, 20));
    Hit lead = make(candidates[family.lead]);
    for (const std::size_t member : family.members) {
        if (lead.homologues.size() == mostHomologues)
            break;
        Hit homologue = make(candidates[member]);
        if (!mergeTwin(lead, homologue))
            addOnce(std::move(homologue), lead.homologues);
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

void addRunnersUp(const Scorer& scorer, const SearchSpace& space, const SearchSettings& settings,
                  const std::vector<Candidate>& ranked, const NullCurve& null, std::vector<Hit>& hits,
                  const Job& job) {
    const auto top = static_cast<std::size_t>(settings.top);
    if (hits.size() >= top || 4 * top <= ranked.size() || ranked.empty())
        return;
    std::vector<Candidate> deeper = rankProteins(scorer, space, settings.scoring, 4 * top, job);
    std::erase_if(deeper, [](const Candidate& candidate) { return candidate.matches.empty(); });
    const auto best =
        std::ranges::find_if(hits, [](const Hit& hit) { return !hit.isContaminant && !hit.isSignificant; });
    const double leastExpect = std::max(settings.alpha, best == hits.end() ? 0 : best->expect);
    const HitMaker maker(space, settings, scorer, null, 0);
    for (const Family& family : groupIntoFamilies(deeper, space)) {
        const Candidate& lead = deeper[family.lead];
        if (hits.size() < top && null.expect(lead.score) > leastExpect &&
            std::ranges::find(ranked, lead.protein, &Candidate::protein) == ranked.end())
            addOnce(maker.make(deeper, family), hits);
    }
}

void addOnce(Hit hit, std::vector<Hit>& hits) {
    if (std::ranges::none_of(hits, [&](Hit& listed) { return mergeTwin(listed, hit); }))
        hits.push_back(std::move(hit));
}

Calibration refineCalibration(const Result& result, const Hit& hit, double driftPpm) {
    constexpr double fewestMatches = 4;
    // A ridge on the change of slope keeps matches of similar mass from tilting the line.
    constexpr double slopeRidge = 0.3;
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
