#include "fragments/fragment_search.h"

#include "base/random.h"
#include "base/text.h"
#include "chemistry/isotopes.h"
#include "fragments/fragment_candidates.h"
#include "fragments/fragment_model.h"

namespace whorl {
namespace {

constexpr double decibansInNat = 10 / std::numbers::ln10;
constexpr std::size_t decoyCount = 2000;
/// Scored in full: the best by their estimates for the curve's tail, and the first for its body.
constexpr std::size_t bestDecoys = 160;
constexpr std::size_t firstDecoys = 48;
/// Fewer peaks fit too many peptides.
constexpr std::size_t fewestFragmentPeaks = 4;

struct Decoy {
    std::string sequence;
    std::vector<double> residuesDa;
};

/// Shuffles the candidates, but for the residue that the enzyme cut at. That keeps their masses and
/// compositions, and loses their ladders.
NullCurve measureFragmentChance(const FragmentScorer& scorer, const FragmentCandidates& candidates,
                                const SearchSpace& space, FragmentScorer::Scratch& scratch) {
    std::vector<Decoy> sources;
    for (const LocatedPeptide& candidate : candidates.sample()) {
        const ProteinView protein = space.view(candidate.protein);
        Decoy& source =
            sources.emplace_back(Decoy{std::string(candidate.peptide.stretch.of(protein.sequence))});
        scratch.choices.weigh(source.sequence, scratch.choices.of(protein, candidate.peptide, 1).front(),
                              source.residuesDa);
    }
    Decoy decoy;
    const auto make = [&](std::size_t number) {
        // Steps of the golden ratio spread even the first few over the whole database.
        const double turns = toDouble(number) * std::numbers::phi;
        decoy = sources[clampedIndex((turns - std::floor(turns)) * toDouble(sources.size()), sources.size())];
        Random random(number);
        for (std::size_t count = decoy.sequence.size() - 1; count > 1; --count) {
            const std::size_t other = (random.next() >> 32U) * count >> 32U;
            std::swap(decoy.sequence[count - 1], decoy.sequence[other]);
            std::swap(decoy.residuesDa[count - 1], decoy.residuesDa[other]);
        }
    };
    const auto scoreOf = [&](std::size_t number) {
        make(number);
        return scorer.score(decoy.sequence, decoy.residuesDa, scratch).nats;
    };
    std::vector<std::pair<float, std::size_t>> estimates;
    for (std::size_t number = 0; number < decoyCount; ++number) {
        make(number);
        estimates.emplace_back(scorer.bonds().estimate(decoy.residuesDa), number);
    }
    std::ranges::nth_element(estimates, estimates.begin() + bestDecoys, std::greater{});
    ChanceScores tail{.searches = decoyCount};
    for (const auto& [estimate, number] : std::span(estimates).first(bestDecoys))
        tail.scores.push_back(scoreOf(number));
    ChanceScores body{.searches = firstDecoys};
    for (std::size_t number = 0; number < firstDecoys; ++number)
        body.scores.push_back(scoreOf(number));
    std::ranges::sort(tail.scores, std::greater{});
    std::ranges::sort(body.scores, std::greater{});
    // Ladders make the tail heavier in some spectra than in others. It steepens beyond the decoys, towards
    // that of a likelihood ratio.
    const double measuredDecay = fitNullCurve(tail, body, 0).tailDecay;
    return fitNullCurve(tail, body,
                        std::min(1.0, std::lerp(measuredDecay, 1.0, fragment_model::tailSteepening)));
}

void rankCandidates(const FragmentCandidates& candidates, const FragmentSettings& settings,
                    const SearchSpace& space, SearchedFragments& searched) {
    searched.result.candidates = static_cast<std::uint32_t>(candidates.count());
    if (candidates.count() == 0 || searched.result.peaks.size() < fewestFragmentPeaks)
        return;
    FragmentScorer::Scratch scratch(space.digest());
    searched.chance = measureFragmentChance(*searched.scorer, candidates, space, scratch);
    searched.summedPrior = candidates.summedPrior();

    const std::vector<FragmentCandidates::Candidate>& best = candidates.best();
    std::vector<PeptideHit> hits;
    std::vector<double> merits;
    for (const FragmentCandidates::Candidate& candidate : best)
        merits.push_back(
            -hits.emplace_back(searched.judge(space.view(candidate.places[0].protein),
                                              candidate.places[0].peptide, settings.alpha, scratch))
                 .expect);
    for (const std::size_t i : descendingOrder(merits)) {
        const std::vector<LocatedPeptide>& places = best[i].places;
        if (hits[i].expect < 1)
            std::ranges::transform(places, std::back_inserter(searched.favoured), &LocatedPeptide::protein);
        if (searched.result.hits.size() == settings.top)
            continue;
        PeptideHit& hit = searched.result.hits.emplace_back(std::move(hits[i]));
        searched.places.push_back(places);
        hit.protein = space.record(places[0].protein);
        hit.proteins = best[i].proteinCount;
        hit.isContaminant = space.isContaminant(places[0].protein) || isKeratin(hit.protein);
    }
}

/// Whether the likelihood ratio of any candidate is enough to be significant at this price.
bool couldBeSignificant(const FragmentCandidates& candidates, const SearchedFragments& searched, double alpha,
                        const SearchSpace& space) {
    FragmentScorer::Scratch scratch(space.digest());
    return std::ranges::any_of(candidates.best(), [&](const FragmentCandidates::Candidate& candidate) {
        const LocatedPeptide& place = candidate.places[0];
        return searched.price *
                   std::exp(-searched.scorer->score(space.view(place.protein), place.peptide, scratch)
                                 .score.nats) <
               alpha;
    });
}

} // namespace

PeptideHit SearchedFragments::judge(ProteinView protein, const Peptide& peptide, double alpha,
                                    FragmentScorer::Scratch& scratch) const {
    FragmentScorer::PlacedScore placed = scorer->score(protein, peptide, scratch);
    PeptideHit hit{.peptide = peptide,
                   .sites = std::move(placed.sites),
                   .score = decibansInNat * placed.score.nats,
                   .fit = placed.score.fit};
    // Below the worst decoy the curve is level, and a score there says nothing.
    hit.chance = chance.knots.empty() || placed.score.nats < chance.knots.front().score
                     ? 1
                     : std::min(1.0, chance.expect(placed.score.nats));
    // A likelier peptide gets more of the search's allowance for error (Genovese et al. 2006).
    hit.expect = hit.chance * std::max(1.0, summedPrior / prior.of(peptide));
    // In a spectrum of noise a peptide can be the best by far, and still explain less than noise does.
    hit.expect = std::max(hit.expect, std::exp(-std::max(0.0, placed.score.nats)));
    hit.expect *= price;
    hit.isSignificant = hit.expect < alpha;
    return hit;
}

std::vector<SearchedFragments> searchFragments(std::vector<FragmentQuery> queries,
                                               const FragmentSettings& settings, const SearchSpace& space,
                                               const Job& job) {
    // Each precursor as stated and then one isotope lower, all in one pass over the database.
    const std::size_t count = queries.size();
    std::vector<SearchedFragments> searched(2 * count);
    parallelFor(count, job, [&](std::size_t i, unsigned) {
        const FragmentQuery& query = queries[i];
        SearchedFragments& stated = searched[i];
        stated.scorer = std::make_shared<FragmentScorer>(query.peaks, query.precursorMz);
        stated.result = {query.spectrum, query.precursorMz, query.peak, query.peaks};
        stated.result.nativeId = query.nativeId;
        stated.price = 1;
        SearchedFragments& lower = searched[count + i] = stated;
        lower.result.precursorMz -= isotopeSpacingDa;
        lower.result.peak = query.peakBelow;
        lower.scorer =
            std::make_shared<FragmentScorer>(stated.scorer->withPrecursor(lower.result.precursorMz));
        lower.price = fragment_model::priceOfIsotopeError;
        for (SearchedFragments* each : {&stated, &lower}) {
            const double mz = each->result.precursorMz;
            each->prior = PrecursorPrior(mz - protonDa, settings.reachPpm(mz));
        }
    });
    std::vector<FragmentCandidates> candidates;
    for (const SearchedFragments& each : searched)
        candidates.emplace_back(each.scorer->bonds(), each.prior);
    if (count > 0)
        gatherCandidates(candidates, space, job);

    const auto bestExpectOf = [](const SearchedFragments& each) {
        return each.result.hits.empty() ? HUGE_VAL : each.result.hits.front().expect;
    };
    parallelFor(count, job, [&](std::size_t i, unsigned) {
        rankCandidates(candidates[i], settings, space, searched[i]);
        SearchedFragments& lower = searched[count + i];
        if (bestExpectOf(searched[i]) < fragment_model::expectWithoutSecondTry ||
            !couldBeSignificant(candidates[count + i], lower, settings.alpha, space))
            return;
        rankCandidates(candidates[count + i], settings, space, lower);
        if (lower.result.identified() && bestExpectOf(lower) < bestExpectOf(searched[i]))
            searched[i] = std::move(lower);
    });
    searched.resize(count);
    return searched;
}

void preferSharedProteins(std::span<SearchedFragments> spot, const SearchSpace& space) {
    std::map<ProteinId, int> peptidesOf;
    for (const SearchedFragments& spectrum : spot) {
        for (const LocatedPeptide& place :
             spectrum.result.identified() ? std::span(spectrum.places[0]) : std::span<const LocatedPeptide>())
            ++peptidesOf[place.protein];
    }
    for (SearchedFragments& spectrum : spot) {
        for (std::size_t i = 0; i < spectrum.places.size(); ++i) {
            const auto best =
                std::ranges::max_element(spectrum.places[i], {}, [&](const LocatedPeptide& place) {
                    return peptidesOf[place.protein];
                });
            if (best == spectrum.places[i].begin())
                continue;
            PeptideHit& hit = spectrum.result.hits[i];
            hit.protein = space.record(best->protein);
            hit.peptide = best->peptide;
            hit.isContaminant = space.isContaminant(best->protein) || isKeratin(hit.protein);
        }
    }
}

} // namespace whorl
