#include "search/combined_digests.h"

#include "base/numeric.h"
#include "ranking/hits.h"
#include "ranking/ranking.h"
#include "result/query.h"
#include "scoring/scores.h"
#include "search/search.h"
#include "verdict/confidence.h"

namespace whorl {
namespace {

/// A joint candidate's matches tell their digest by the upper bits of the peak.
constexpr std::uint32_t peaksPerDigest = 1U << 24U;

class JointScorer final : public Scorer {
public:
    struct Part {
        std::unique_ptr<Scorer> scorer;
        const SearchSpace* space = nullptr;
    };

    explicit JointScorer(std::vector<Part> parts) : m_parts(std::move(parts)) {}

    [[nodiscard]] const Scorer& part(std::size_t digest) const { return *m_parts[digest].scorer; }
    [[nodiscard]] Traits traits() const override { return part(0).traits(); }
    [[nodiscard]] std::unique_ptr<Worker> makeWorker() const override {
        return std::make_unique<JointWorker>(*this);
    }

    [[nodiscard]] std::unique_ptr<Scorer> shifted(double shiftDa) const override {
        std::vector<Part> parts;
        for (const Part& each : m_parts)
            parts.push_back({each.scorer->shifted(shiftDa), each.space});
        return std::make_unique<JointScorer>(std::move(parts));
    }

private:
    class JointWorker final : public Worker {
    public:
        explicit JointWorker(const JointScorer& joint)
            : m_joint(joint), m_least(joint.traits().estimatesAreBounds ? 0 : -1000) {
            for (const Part& each : joint.m_parts)
                m_workers.push_back(each.scorer->makeWorker());
        }

        void estimate(const SpaceBlock& block, float floor, std::vector<BlockEstimate>& estimates) override {
            std::vector<double> sums(block.size);
            std::vector<BlockEstimate> own;
            for (std::size_t digest = 0; digest < m_workers.size(); ++digest) {
                SpaceBlock twin = block;
                twin.index = m_joint.m_parts[digest].space->parts()[block.first.part].index->block(
                    block.first.index / proteinsPerBlock);
                own.clear();
                m_workers[digest]->estimate(twin, std::numeric_limits<float>::lowest(), own);
                for (const BlockEstimate estimate : own)
                    sums[estimate.protein] += std::max<double>(estimate.score, m_least);
            }
            for (std::uint32_t protein = 0; protein < block.size; ++protein) {
                if (sums[protein] != 0 && roundedUp(sums[protein]) >= floor)
                    estimates.push_back({protein, roundedUp(sums[protein])});
            }
        }

        Candidate score(ProteinId protein) override {
            Candidate joint{.protein = protein, .score = 0};
            for (std::uint32_t digest = 0; digest < m_workers.size(); ++digest) {
                const Candidate own = m_workers[digest]->score(protein);
                joint.score += own.score > noScore ? std::max(own.score, m_least) : 0;
                for (Match match : own.matches) {
                    match.peak += digest * peaksPerDigest;
                    joint.matches.push_back(match);
                }
            }
            return joint;
        }

        ChanceDraw drawChance(const ChanceRecipe& recipe, Random& random) override {
            // One digest's ratio can be high while another speaks against the protein.
            ChanceRecipe each = recipe;
            each.highestLogRatio += 10;
            ChanceDraw joint{.score = 0, .weight = 1};
            for (const std::unique_ptr<Worker>& worker : m_workers) {
                const ChanceDraw own = worker->drawChance(each, random);
                joint = {joint.score + (own.score > noScore ? own.score : 0), joint.logRatio + own.logRatio,
                         joint.weight * own.weight};
            }
            return joint;
        }

    private:
        const JointScorer& m_joint;
        /// A Bayes factor can speak against a protein. In the other scores a digest without matches adds
        /// nothing, so one with a few must not take away.
        double m_least;
        std::vector<std::unique_ptr<Worker>> m_workers;
    };

    std::vector<Part> m_parts;
};

void requireAlike(const std::vector<DigestInput>& digests) {
    if (digests.size() < 2 || digests.size() > mostDigests)
        throw Error(fill(translate("Core", "Between 2 and %1 digests can be scored together."),
                         {std::to_string(mostDigests)}));
    for (const DigestInput& digest : digests) {
        if (digest.settings.score != digests[0].settings.score ||
            !std::ranges::equal(digest.space->parts(), digests[0].space->parts(), {}, &SpacePart::info,
                                &SpacePart::info))
            throw Error(
                translate("Core", "Digests that are scored together must use the same databases and score."));
        if (makeQuery(digest.peaks, digest.settings).peaks.empty())
            throw Error(digest.spectrum + ": " + translate("Core", "There are no peaks in the mass range."));
    }
}

/// Excludes the peaks that an earlier digest has too, under any calibration, and counts them. Chance would
/// otherwise match them twice. Throws Error for a repeat of a whole digest.
std::vector<std::size_t> leaveOutRepeats(std::vector<DigestInput>& digests) {
    std::vector<std::size_t> repeated(digests.size());
    for (std::size_t later = 1; later < digests.size(); ++later) {
        DigestInput& digest = digests[later];
        const ScoreSettings& scoring = digest.settings.scoring;
        for (const DigestInput& earlier : std::span(digests).first(later)) {
            const std::vector<QueryPeak> known = makeQuery(earlier.peaks, earlier.settings).peaks;
            const std::vector<QueryPeak> own = makeQuery(digest.peaks, digest.settings).peaks;
            std::size_t shared = 0;
            for (const QueryPeak& peak : own) {
                const double nearestDa = known[nearestIndex(known, peak.massDa, &QueryPeak::massDa)].massDa;
                if (std::abs(nearestDa - peak.massDa) <=
                    std::min(0.5, 2 * scoring.driftPpm * ppm * peak.massDa) +
                        scoring.tolerance.daAt(peak.massDa)) {
                    digest.peaks[peak.peak].status = PeakStatus::Excluded;
                    ++shared;
                }
            }
            if (earlier.settings.enzyme.rules == digest.settings.enzyme.rules || 3 * shared > 2 * own.size())
                throw Error(fill(
                    translate(
                        "Core",
                        "%1 and %2 repeat one digest: they have the same enzyme, or mostly the same peaks. "
                        "Scored together, they would count the same evidence twice. Search them one by one."),
                    {earlier.spectrum, digest.spectrum}));
            repeated[later] += shared;
        }
    }
    return repeated;
}

} // namespace

std::vector<Result> searchTogether(std::vector<DigestInput> digests, const Job& job) {
    requireAlike(digests);
    const std::vector<std::size_t> repeated = leaveOutRepeats(digests);
    std::size_t peaks = 0;
    std::vector<Result> results;
    std::vector<JointScorer::Part> parts;
    for (DigestInput& digest : digests) {
        const Result& result = results.emplace_back(startResult(
            {digest.spectrum, std::move(digest.peaks), digest.context}, digest.settings, *digest.space));
        peaks += result.searched.size();
        // What the gel says of the protein counts once.
        ScoreSettings scoring = digest.settings.scoring;
        if (!parts.empty())
            scoring.gelMassKda = scoring.gelIsoelectricPoint = 0;
        parts.push_back(
            {scoreInfo(digest.settings.score).make({digest.space.get(), makeQuery(result), scoring}),
             digest.space.get()});
    }
    const JointScorer joint(std::move(parts));
    const SearchSettings& settings = digests[0].settings;
    const SearchSpace& space = *digests[0].space;
    std::vector<Candidate> candidates =
        rankProteins(joint, space, settings.scoring, candidatesToRank(joint, peaks), job);
    std::erase_if(candidates, [](const Candidate& candidate) { return candidate.matches.empty(); });
    std::vector<Family> families = groupIntoFamilies(candidates, space);
    const Round round = describeRound(joint, space, settings, candidates, families, peaks, job);
    families.resize(std::min(families.size(), static_cast<std::size_t>(settings.top) + 1));

    for (std::size_t digest = 0; digest < digests.size(); ++digest) {
        Result& result = results[digest];
        const auto worker = joint.part(digest).makeWorker();
        std::vector<Candidate> own;
        for (const Candidate& candidate : candidates)
            own.emplace_back(worker->score(candidate.protein)).score = candidate.score;
        const HitMaker maker(*digests[digest].space, result.settings, joint.part(digest), round.null, 0);
        for (const Family& family : families) {
            // What counts is the evidence of all digests, however little of it is this one's.
            Hit& hit = result.hits.emplace_back(maker.make(own, family));
            const Hit whole = maker.make(candidates[family.lead]);
            hit.expect = whole.expect;
            hit.isSignificant = whole.isSignificant;
        }
        if (repeated[digest] > 0)
            result.warnings.push_back(
                fill(translate("Core", "Peaks that an earlier digest has too count only there: %1."),
                     {std::to_string(repeated[digest])}));
        if (!result.hits.empty() && result.hits[0].isSignificant)
            result.hits[0].component = 1;
        result.rounds.emplace_back(round).peaksSearched = static_cast<std::uint32_t>(result.searched.size());
        for (std::size_t other = 0; other < digests.size(); ++other) {
            if (other != digest)
                result.scoredWith.push_back(digests[other].spectrum);
        }
        finishResult(
            result, *digests[digest].space,
            std::array{families.empty() ? std::vector<ProteinId>() : relativesIn(families[0], candidates)});
        decideVerdict(result);
    }
    return results;
}

} // namespace whorl
