#include "ranking/measured_null.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"
#include "ranking/drawn_null.h"
#include "ranking/ranking.h"
#include "scoring/chance_sample.h"

namespace whorl {
namespace {

constexpr std::size_t mostSearches = 12;
/// The deeper a ranking goes, the fewer proteins its bounds rule out.
constexpr std::size_t decoysRanked = 43;

ChanceScores distinctScores(const std::vector<Ranked>& ranked, const SearchSpace& space, std::size_t searches,
                            double shareSearched) {
    ChanceScores chance{{}, toDouble(searches) * shareSearched};
    for (std::uint32_t search = 0; search < searches; ++search) {
        std::vector<const Candidate*> own;
        for (const Ranked& entry : ranked) {
            if (entry.scorer == search)
                own.push_back(&entry.candidate);
        }
        const std::vector<std::size_t> leads = findFamilies(own, space);
        for (std::size_t i = 0; i < own.size(); ++i) {
            if (leads[i] == i)
                chance.scores.push_back(own[i]->score);
        }
    }
    std::ranges::sort(chance.scores, std::greater{});
    return chance;
}

/// In a large database a few giant proteins stand far above the fitted tail of the papers' scores. A hit must
/// then beat the best decoy, which chance reaches about once in a search.
void stretchTailToBestDecoy(NullCurve& curve, const ChanceScores& decoys) {
    if (curve.knots.empty())
        return;
    const double lead = decoys.scores.front() - curve.knots.back().score;
    const double fall = curve.knots.back().logExpect + std::log(2 * decoys.searches);
    if (lead > 0 && fall > 0)
        curve.tailDecay = std::min(curve.tailDecay, fall / lead);
}

} // namespace

std::vector<double> decoyShiftsDa(const DigestSettings& digest, std::size_t count) {
    // Methyl, oxygen, ammonia, water, sodium, formyl, dioxygen, potassium, acetyl and carbamidomethyl.
    std::vector<long> avoided{14, 16, 17, 18, 22, 28, 32, 38, 42, 57};
    for (const Modification& variable : digest.allVariable()) {
        for (long copies = 1; copies <= maxModificationsPerPeptide; ++copies)
            avoided.push_back(copies * std::lround(std::abs(variable.delta.monoisotopicDa)));
    }
    const double spacingDa = convertMass(clusterSpacingDa, MassType::Monoisotopic, digest.massType);
    std::vector<double> shifts;
    // Below 7 Da a shift could meet an isotope peak, or stay within a wide tolerance.
    for (long clusters = 7; shifts.size() < count; ++clusters) {
        if (std::ranges::find(avoided, clusters) == avoided.end())
            shifts.insert(shifts.end(), {toDouble(clusters) * spacingDa, -toDouble(clusters) * spacingDa});
    }
    shifts.resize(count);
    return shifts;
}

NullCurve measureNull(const Scorer& scorer, const SearchSpace& space, const ScoreSettings& settings,
                      const Job& job) {
    const Scorer::Traits traits = scorer.traits();
    const std::size_t searches =
        1 + clampedIndex(traits.decoyBudget / toDouble(space.searchedCount()), mostSearches);
    std::vector<std::unique_ptr<Scorer>> decoys;
    std::vector<const Scorer*> all;
    for (const double shiftDa : decoyShiftsDa(space.digest(), searches))
        all.push_back(decoys.emplace_back(scorer.shifted(shiftDa)).get());

    // Of a large database an even sample of the blocks is enough.
    const std::size_t stride =
        1 + clampedIndex(toDouble(space.searchedCount()) / traits.decoyBudget, space.blocks().size());
    std::vector<SpaceBlock> blocks;
    double sampled = 0;
    for (std::size_t i = 0; i < space.blocks().size(); i += stride)
        sampled += blocks.emplace_back(space.blocks()[i]).searched;
    const double share = sampled / toDouble(space.searchedCount());

    const ChanceScores pooled =
        distinctScores(rankProteins(all, space, blocks, settings, decoysRanked, job), space, searches, share);
    ChanceScores single = pooled;
    if (searches > 4)
        single = distinctScores(
            rankProteins(std::span(all).first(1), space, blocks, settings, decoysRanked / 2, job), space, 1,
            share);

    NullCurve curve = fitNullCurve(pooled, single, traits.tailDecay);
    if (searches <= 2)
        stretchTailToBestDecoy(curve, pooled);
    if (curve.knots.empty()) {
        // Chance matched almost nothing. A p-value still has its own bound; other scores claim nothing.
        curve.append(0, std::log(toDouble(space.searchedCount())));
        curve.tailDecay = std::max(traits.tailDecay, 1e-9);
    }

    return curve;
}

NullCurve nullOf(const Scorer& scorer, const SearchSpace& space, const ScoreSettings& settings,
                 const Job& job) {
    if (scorer.traits().drawsChance)
        return drawNull(scorer, space, ChanceSample::of(space)->proteins, space.searchedCount(), job);
    std::optional<NullCurve> model = scorer.modelNull();
    return model ? std::move(*model) : measureNull(scorer, space, settings, job);
}

} // namespace whorl
