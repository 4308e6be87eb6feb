#include "search/search.h"

#include "base/numeric.h"
#include "explain/findings.h"
#include "ranking/drawn_null.h"
#include "ranking/hits.h"
#include "ranking/measured_null.h"
#include "ranking/organism_weights.h"
#include "ranking/ranking.h"
#include "result/peak_roles.h"
#include "result/query.h"
#include "scoring/bayes/fragment_evidence.h"
#include "scoring/bayes/spectrum_evidence.h"
#include "scoring/scores.h"
#include "taxa/bone.h"
#include "taxa/supported_taxon.h"
#include "verdict/confidence.h"
#include "verdict/fragment_findings.h"

#include <set>

namespace whorl {
namespace {

/// A later round's null differs little from the one before. A best candidate this far from significant under
/// that one is not worth measuring its own.
constexpr double hopelessFactor = 15;

bool holdsProtein(const Hit& family, const ProteinRecord& protein) {
    const auto isIt = [&](const Hit& hit) { return hit.protein == protein; };
    return isIt(family) || std::ranges::any_of(family.homologues, isIt);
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

Query queryOf(const Result& result, std::span<const SearchedFragments> fragments) {
    Query query = makeQuery(result);
    if (!fragments.empty() && scoreInfo(result.settings.score).usesFragments)
        query.fragments = std::make_shared<FragmentEvidence>(fragments);
    return query;
}

class MixtureSearch {
public:
    MixtureSearch(Result& result, Query query, const SearchSpace& space, const Job& job)
        : m_result(result), m_settings(result.settings), m_space(space), m_job(job),
          m_query(std::move(query)) {}

    /// Ranks the database on the peaks that are left. Returns whether another round could find more.
    bool runRound() {
        const auto isFragmented = [&](const QueryPeak& peak) {
            return m_query.fragments && m_query.fragments->covers(peak.peak);
        };
        if ((m_query.peaks.size() < fewestSearchedPeaks &&
             std::ranges::none_of(m_query.peaks, isFragmented)) ||
            isFull())
            return false;
        m_job.report(translate("Core", "Searching"), toDouble(m_components.size()) / m_settings.components);
        const bool weighsOrganisms = m_result.context.lessons && !m_result.context.lessons->organisms.empty();
        std::unique_ptr<Scorer> scorer =
            scoreInfo(m_settings.score).make({&m_space, m_query, m_settings.scoring});
        const double plausibility = scorer->plausibility();
        if (weighsOrganisms)
            scorer = weighedByOrganism(std::move(scorer), m_space, *m_result.context.lessons);
        const std::vector<Candidate> candidates = rankNewProteins(*scorer);
        const bool isFirst = m_result.rounds.empty();
        if (candidates.empty() || (!isFirst && m_result.rounds.back().null.expect(candidates.front().score) >
                                                   hopelessFactor * m_settings.alpha))
            return false;

        std::vector<Family> families = groupIntoFamilies(candidates, m_space);
        Round round = describeRound(*scorer, m_space, m_settings, candidates, families, m_query.peaks.size(),
                                    m_job, wantsContaminants());
        if (weighsOrganisms)
            round.shownShare *= weighNull(round.null, m_space, *m_result.context.lessons);
        const double tries =
            m_result.context.tries * (isFirst ? 1 : model::triesOfLaterComponent) / plausibility;
        round.null.multiply(tries);
        round.shownShare /= tries;
        const HitMaker maker(m_space, m_settings, *scorer, round.null,
                             static_cast<std::uint32_t>(m_result.rounds.size()));

        // A high score from one peptide names nothing, and must not hide the proteins behind it.
        const auto firstByChance = std::ranges::find_if(families, [&](const Family& family) {
            return round.null.expect(candidates[family.lead].score) >= m_settings.alpha;
        });
        std::stable_partition(families.begin(), firstByChance, [&](const Family& family) {
            return !restsOnOnePeptide(candidates[family.lead].matches);
        });

        // Trypsin's peaks were allowed for already, so taking it out changes nothing for the next best.
        std::size_t next = 0;
        bool changedRanking = false;
        while (next < families.size() && !changedRanking && !isFull() &&
               round.null.expect(candidates[families[next].lead].score) < m_settings.alpha &&
               !restsOnOnePeptide(candidates[families[next].lead].matches) &&
               hasOwnPeaks(candidates[families[next].lead])) {
            Hit component = maker.make(candidates, families[next]);
            changedRanking = !component.isContaminant || !scorer->traits().allowsForStrays ||
                             probablePeaks(component) > model::mostAutolysisPeaks;
            accept(relativesIn(families[next++], candidates), std::move(component));
        }
        const bool foundAny = next > 0;
        if (isFirst) {
            for (; next < families.size() && !hasEnoughHits(); ++next)
                addOnce(maker.make(candidates, families[next]), m_result.hits);
            addRunnersUp(*scorer, m_space, m_settings, candidates, round.null, m_result.hits, m_job);
        }
        if (isFirst || foundAny)
            m_result.rounds.push_back(std::move(round));
        return changedRanking;
    }

    /// For each component, its family.
    [[nodiscard]] const std::vector<std::vector<ProteinId>>& relatives() const { return m_relatives; }

private:
    static std::ptrdiff_t probablePeaks(const Hit& hit) {
        return std::ranges::count_if(hit.matches, &Match::isProbable);
    }

    /// The verdict needs the best hit that is no contaminant, however few are shown.
    [[nodiscard]] bool hasEnoughHits() const {
        return std::ssize(m_result.hits) >= m_settings.top &&
               !std::ranges::all_of(m_result.hits, &Hit::isContaminant);
    }

    [[nodiscard]] bool isFull() const { return std::ssize(m_components) == m_settings.components; }

    /// A bone is of one animal. Its collagen has more forms than are searched, and another species would
    /// claim those.
    [[nodiscard]] bool wantsContaminants() const {
        return m_result.question == QuestionKind::Animal && !m_result.identified().empty();
    }

    [[nodiscard]] bool hasOwnPeaks(const Candidate& candidate) const {
        const auto left = std::ranges::count_if(candidate.matches, [&](const Match& match) {
            return match.isProbable() &&
                   std::ranges::binary_search(m_query.peaks, match.peak, {}, &QueryPeak::peak);
        });
        return 2 * left > std::ranges::count_if(candidate.matches, &Match::isProbable);
    }

    [[nodiscard]] std::vector<Candidate> rankNewProteins(const Scorer& scorer) const {
        // A later round shows no runners-up, and the earlier components have told it the calibration.
        const std::size_t count =
            candidatesToRank(scorer, m_query.peaks.size()) / (m_components.empty() ? 1 : 2) +
            (m_query.fragments ? m_query.fragments->favoured().size() : 0);
        std::vector<SpaceBlock> blocks;
        std::ranges::copy_if(m_space.blocks(), std::back_inserter(blocks), [&](const SpaceBlock& block) {
            return !wantsContaminants() || m_space.isContaminant(block.first);
        });
        std::vector<Candidate> candidates;
        for (Ranked& ranked :
             rankProteins(std::array{&scorer}, m_space, blocks, m_settings.scoring, count, m_job)) {
            if (!ranked.candidate.matches.empty() &&
                std::ranges::count(m_components, ranked.candidate.protein) == 0)
                candidates.push_back(std::move(ranked.candidate));
        }
        return candidates;
    }

    /// The component's peaks leave the query, and go on to serve as calibrants.
    void accept(std::vector<ProteinId> relatives, Hit component) {
        m_components.push_back(relatives.front());
        m_relatives.push_back(std::move(relatives));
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
    std::vector<std::vector<ProteinId>> m_relatives;
};

/// For one protein that was named beforehand.
NullCurve nullOfOne(const Scorer& scorer, const SearchSpace& space, ProteinId protein,
                    const ScoreSettings& settings, const Job& job) {
    if (scorer.traits().drawsChance)
        return drawNull(scorer, space, {&protein, 1}, 1, job);
    NullCurve null = nullOf(scorer, space, settings, job);
    null.multiply(1 / toDouble(space.searchedCount()));
    return null;
}

void labelStrayPeaks(Result& result, const SearchSpace& space) {
    Query query = makeQuery(result);
    if (query.peaks.empty())
        return;
    for (const Hit& hit : result.hits) {
        for (const Match& match : hit.matches) {
            if (hit.component > 0 && match.isProbable())
                query.anchors.push_back({result.neutralMassDa(match.peak), match.peptide.massDa});
        }
    }
    result.strayPeaks = SpectrumReading::findStrayPeaks(space, query, result.settings.scoring);
}

/// A peak has one role in every view, so what anything else explains is no uncertain match too.
void dropOutclaimedMatches(Result& result) {
    const std::vector<PeakRole> roles = assignPeakRoles(result, nullptr);

    const auto dropFrom = [&](Hit& hit) {
        std::erase_if(hit.matches, [&](const Match& match) {
            return !match.isProbable() && (roles[match.peak].stray || roles[match.peak].hit);
        });
    };
    for (Hit& hit : result.hits) {
        dropFrom(hit);
        std::ranges::for_each(hit.homologues, dropFrom);
    }
}

/// Homologues count towards `settings.top`, as in every list of hits. What is significant stays in any case,
/// and so does the best hit that is no contaminant.
void dropUnlisted(Result& result) {
    std::set<const Hit*> kept;
    for (const ListedHit listed : listHits(result))
        kept.insert({listed.hit, listed.lead});
    if (const auto best = std::ranges::find(result.hits, false, &Hit::isContaminant);
        best != result.hits.end())
        kept.insert(&*best);
    std::vector<Hit> hits;
    for (Hit& hit : result.hits) {
        const bool isShownWhole =
            hit.component > 0 || (hit.isSignificant && std::ssize(hits) < result.settings.top);
        std::vector<Hit> homologues;
        for (Hit& homologue : hit.homologues) {
            if (isShownWhole || kept.contains(&homologue))
                homologues.push_back(std::move(homologue));
        }
        hit.homologues = std::move(homologues);
        if (isShownWhole || kept.contains(&hit))
            hits.push_back(std::move(hit));
    }
    result.hits = std::move(hits);
}

} // namespace

Result startResult(Fingerprint fingerprint, const SearchSettings& settings, const SearchSpace& space) {
    Result result;
    result.spectrum = std::move(fingerprint.name);
    result.context = std::move(fingerprint.context);
    result.question = settings.question();
    result.settings = settings;
    result.peaks = flagBackground(std::move(fingerprint.peaks), result.context.backgroundMz);
    result.proteinsSearched = space.searchedCount();
    result.makeup = makeupOf(result.peaks, settings.rangeMz.low);
    if (result.makeup.kind == SpectrumKind::Intact)
        setAsideDoublyCharged(result.peaks, settings.rangeMz.high);
    for (const SpacePart& part : space.parts()) {
        if (!part.holdsContaminants)
            result.databases.push_back(part.info);
    }
    const Query query = makeQuery(result.peaks, settings);
    for (const QueryPeak& peak : query.peaks)
        result.searched.push_back(peak.peak);
    result.warnings = queryWarnings(result.peaks, query, settings);
    std::ranges::copy(space.hints().warnings, std::back_inserter(result.warnings));
    addFragments(result, fingerprint.fragments, space);
    return result;
}

void finishResult(Result& result, const SearchSpace& space,
                  std::span<const std::vector<ProteinId>> relatives) {
    std::vector<Hit>& hits = result.hits;
    std::ranges::stable_sort(hits, {}, &Hit::expect);
    dropUnlisted(result);
    for (Hit& hit : hits) {
        hit.calibration = refineCalibration(result, hit, result.settings.scoring.driftPpm);
        for (Hit& homologue : hit.homologues)
            homologue.calibration = refineCalibration(result, homologue, result.settings.scoring.driftPpm);
    }
    labelStrayPeaks(result, space);
    // Before the second pass, which would claim for one species the peaks that speak for another.
    for (Hit& hit : hits) {
        if (hit.component == 0 || hit.isContaminant || hit.component > std::ssize(relatives) ||
            result.settings.decoy)
            continue;
        if (result.question == QuestionKind::Animal)
            placeAmongAnimals(result, hit, space);
        else
            placeInTree(result, hit, relatives[static_cast<std::size_t>(hit.component) - 1], space);
    }
    for (Hit& hit : hits) {
        if (hit.component > 0 && !hit.isContaminant)
            characterise(result, hit);
    }
    dropOutclaimedMatches(result);
}

Result checkSequence(Fingerprint fingerprint, const SearchSettings& settings, const SearchSpace& space,
                     const Construct& construct, const Job& job) {
    const std::span<const SearchedFragments> fragments = fingerprint.fragments;
    Result result = startResult(std::move(fingerprint), settings, space);
    result.databases = {space.parts().back().info};
    result.question = QuestionKind::Construct;
    result.proteinsSearched = 1;
    if (result.hasEnoughToSearch()) {
        const auto scorer =
            scoreInfo(settings.score).make({&space, queryOf(result, fragments), settings.scoring});
        const ProteinId protein{static_cast<std::uint32_t>(space.parts().size() - 1), 0};
        Candidate candidate = scorer->makeWorker()->score(protein);
        candidate.score = candidate.score > noScore ? candidate.score : 0;
        NullCurve null = nullOfOne(*scorer, space, protein, settings.scoring, job);
        Hit& hit = result.hits.emplace_back(HitMaker(space, settings, *scorer, null, 0).make(candidate));
        // Below the measured part of the curve, nothing is claimed. Nor without evidence: the curve is that
        // of typical proteins, which a tiny one beats by predicting nothing.
        if (candidate.score < null.knots.front().score || candidate.score <= 0) {
            hit.expect = 1;
            hit.isSignificant = false;
        }
        hit.component = hit.isSignificant ? 1 : 0;
        result.rounds.push_back(
            {static_cast<std::uint32_t>(result.searched.size()), {candidate.score}, std::move(null)});
    }
    finishResult(result, space);
    addFragments(result, fragments, space);
    if (!result.hits.empty() && result.hits.front().isSignificant)
        result.construct = examineConstruct(result, construct);
    decideVerdict(result);
    return result;
}

Result search(Fingerprint fingerprint, const SearchSettings& settings, const SearchSpace& space,
              const Job& job) {
    const std::span<const SearchedFragments> fragments = fingerprint.fragments;
    Result result = startResult(std::move(fingerprint), settings, space);
    MixtureSearch mixture(result, queryOf(result, fragments), space, job);
    while (mixture.runRound()) {
    }
    finishResult(result, space, mixture.relatives());
    addFragments(result, fragments, space);
    decideVerdict(result);
    return result;
}

} // namespace whorl
