#include "search/search.h"

#include "base/numeric.h"
#include "scoring/scores.h"
#include "scoring/spectrum_evidence.h"
#include "search/hits.h"
#include "search/measured_null.h"
#include "search/query.h"
#include "search/ranking.h"

namespace whorl {
namespace {

/// A later round's null differs little from the one before. A best candidate this far from significant under
/// that one is not worth measuring its own.
constexpr double hopelessFactor = 15;

bool holdsProtein(const Hit& family, const ProteinRecord& protein) {
    const auto isIt = [&](const Hit& hit) { return hit.protein == protein; };
    return isIt(family) || std::ranges::any_of(family.homologues, isIt);
}

/// A contaminant can be in the user's database too, with too few matches for the two to be seen as
/// homologues.
void addOnce(Hit hit, std::vector<Hit>& hits) {
    const auto twin = std::ranges::find_if(hits, [&](const Hit& listed) { return isSameEntry(listed, hit); });
    if (twin == hits.end())
        hits.push_back(std::move(hit));
    else
        twin->isContaminant |= hit.isContaminant;
}

/// A protein found on the remaining peaks replaces what the first round said of it.
void addLaterComponent(Hit component, std::vector<Hit>& hits) {
    std::erase_if(hits, [&](const Hit& hit) {
        return hit.component == 0 &&
               (holdsProtein(component, hit.protein) || holdsProtein(hit, component.protein));
    });
    for (Hit& hit : hits)
        std::erase_if(hit.homologues,
                      [&](const Hit& homologue) { return holdsProtein(component, homologue.protein); });
    hits.push_back(std::move(component));
}

class MixtureSearch {
public:
    MixtureSearch(Result& result, const SearchSpace& space, const Job& job)
        : m_result(result), m_settings(result.settings), m_space(space), m_job(job),
          m_query(makeQuery(result.peaks, result.settings)) {}

    /// Ranks the database on the peaks that are left. Returns whether another round could find more.
    bool runRound() {
        if (m_query.peaks.size() < fewestSearchedPeaks || isFull())
            return false;
        m_job.report(translate("Core", "Searching"), toDouble(m_components.size()) / m_settings.components);
        const auto scorer = scoreInfo(m_settings.score).make({&m_space, m_query, m_settings.scoring});
        const std::vector<Candidate> candidates = rankNewProteins(*scorer);
        const bool isFirst = m_result.rounds.empty();
        if (candidates.empty() || (!isFirst && m_result.rounds.back().null.expect(candidates.front().score) >
                                                   hopelessFactor * m_settings.alpha))
            return false;

        const std::vector<Family> families = groupIntoFamilies(candidates);
        Round round = describeRound(*scorer, m_space, m_settings, candidates, families, m_job);
        round.peaksSearched = static_cast<std::uint32_t>(m_query.peaks.size());
        const HitMaker maker(m_space, m_settings, *scorer, round.null,
                             static_cast<std::uint32_t>(m_result.rounds.size()));

        // Trypsin's peaks were allowed for already, so taking it out changes nothing for the next best.
        std::size_t next = 0;
        bool changedRanking = false;
        while (next < families.size() && !changedRanking && !isFull() &&
               round.null.expect(candidates[families[next].lead].score) < m_settings.alpha &&
               hasOwnPeaks(candidates[families[next].lead])) {
            Hit component = maker.make(candidates, families[next]);
            changedRanking = !component.isContaminant || !scorer->traits().allowsForStrays ||
                             probablePeaks(component) > mostAutolysisPeaks;
            accept(candidates[families[next++].lead].protein, std::move(component));
        }
        const bool foundAny = next > 0;
        for (; isFirst && next < families.size() && std::ssize(m_result.hits) < m_settings.top; ++next)
            addOnce(maker.make(candidates, families[next]), m_result.hits);
        if (isFirst || foundAny)
            m_result.rounds.push_back(std::move(round));
        return changedRanking;
    }

private:
    static constexpr std::ptrdiff_t mostAutolysisPeaks = 6;

    static std::ptrdiff_t probablePeaks(const Hit& hit) {
        return std::ranges::count_if(hit.matches, &Match::isProbable);
    }

    [[nodiscard]] bool isFull() const { return std::ssize(m_components) == m_settings.components; }

    [[nodiscard]] bool hasOwnPeaks(const Candidate& candidate) const {
        const auto left = std::ranges::count_if(candidate.matches, [&](const Match& match) {
            return match.isProbable() &&
                   std::ranges::binary_search(m_query.peaks, match.peak, {}, &QueryPeak::peak);
        });
        return 2 * left > std::ranges::count_if(candidate.matches, &Match::isProbable);
    }

    [[nodiscard]] std::vector<Candidate> rankNewProteins(const Scorer& scorer) const {
        std::vector<Candidate> candidates =
            rankProteins(scorer, m_space, m_settings.scoring, candidatesToRank(m_settings), m_job);
        std::erase_if(candidates, [&](const Candidate& candidate) {
            return candidate.matches.empty() ||
                   std::ranges::find(m_components, candidate.protein) != m_components.end();
        });
        return candidates;
    }

    /// The component's peaks leave the query, and go on to serve as calibrants.
    void accept(ProteinId protein, Hit component) {
        m_components.push_back(protein);
        component.component = static_cast<int>(m_components.size());
        std::erase_if(m_query.peaks, [&](const QueryPeak& peak) {
            const Match* match = component.matchOf(peak.peak);
            if (match && match->isProbable())
                m_query.anchors.push_back({peak.massDa, match->peptide.massDa});
            return match && match->isProbable();
        });
        addLaterComponent(std::move(component), m_result.hits);
    }

    Result& m_result;
    const SearchSettings& m_settings;
    const SearchSpace& m_space;
    const Job& m_job;
    Query m_query;
    std::vector<ProteinId> m_components;
};

void labelStrayPeaks(Result& result, const SearchSpace& space) {
    Query query = makeQuery(result.peaks, result.settings);
    if (query.peaks.empty())
        return;
    for (const Hit& hit : result.hits) {
        for (const Match& match : hit.matches) {
            if (hit.component > 0 && match.isProbable())
                query.anchors.push_back({result.neutralMassDa(match.peak), match.peptide.massDa});
        }
    }
    result.strayPeaks = SpectrumReading(space, query, result.settings.scoring).strayPeaks();
}

} // namespace

Result startResult(std::string spectrum, PeakList peaks, const SearchSettings& settings,
                   const SearchSpace& space) {
    Result result;
    result.spectrum = std::move(spectrum);
    result.settings = settings;
    result.peaks = flagBackground(std::move(peaks), settings);
    result.proteinsSearched = space.searchedCount();
    for (const SpacePart& part : space.parts()) {
        if (!part.holdsContaminants)
            result.databases.push_back(part.info);
    }
    const Query query = makeQuery(result.peaks, settings);
    for (const QueryPeak& peak : query.peaks)
        result.searched.push_back(peak.peak);
    result.warnings = queryWarnings(result.peaks, query, settings);
    return result;
}

void finishResult(Result& result, const SearchSpace& space) {
    std::vector<Hit>& hits = result.hits;
    std::ranges::stable_sort(hits, {}, &Hit::expect);
    for (std::size_t i = hits.size(); i-- > 0 && std::ssize(hits) > result.settings.top;) {
        if (hits[i].component == 0)
            hits.erase(hits.begin() + static_cast<std::ptrdiff_t>(i));
    }
    for (Hit& hit : hits) {
        hit.calibration = refineCalibration(result, hit);
        for (Hit& homologue : hit.homologues)
            homologue.calibration = refineCalibration(result, homologue);
    }
    labelStrayPeaks(result, space);
}

Result checkSequence(std::string spectrum, PeakList peaks, const SearchSettings& settings,
                     const SearchSpace& space, const Job& job) {
    Result result = startResult(std::move(spectrum), std::move(peaks), settings, space);
    result.databases = {space.parts().back().info};
    result.proteinsSearched = 1;
    if (result.searched.size() >= fewestSearchedPeaks) {
        const auto scorer =
            scoreInfo(settings.score).make({&space, makeQuery(result.peaks, settings), settings.scoring});
        Candidate candidate =
            scorer->makeWorker()->score({static_cast<std::uint32_t>(space.parts().size() - 1), 0});
        candidate.score = candidate.score > noScore ? candidate.score : 0;
        NullCurve null = nullOf(*scorer, space, settings.scoring, job);
        for (NullCurve::Knot& knot : null.knots)
            knot.logExpect -= std::log(toDouble(space.searchedCount()));
        Hit& hit = result.hits.emplace_back(HitMaker(space, settings, *scorer, null, 0).make(candidate));
        // Below the measured part of the curve, nothing is claimed. Nor without evidence: the curve is that
        // of typical proteins, which a tiny one beats by predicting nothing.
        if (candidate.score < null.knots.front().score || candidate.score <= 0 ||
            candidate.matches.size() < 2) {
            hit.expect = 1;
            hit.isSignificant = false;
        }
        hit.component = hit.isSignificant ? 1 : 0;
        result.rounds.push_back(
            {static_cast<std::uint32_t>(result.searched.size()), {candidate.score}, std::move(null)});
    }
    finishResult(result, space);
    return result;
}

Result search(std::string spectrum, PeakList peaks, const SearchSettings& settings, const SearchSpace& space,
              const Job& job) {
    Result result = startResult(std::move(spectrum), std::move(peaks), settings, space);
    MixtureSearch mixture(result, space, job);
    while (mixture.runRound()) {
    }
    finishResult(result, space);
    return result;
}

} // namespace whorl
