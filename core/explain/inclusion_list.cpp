#include "explain/inclusion_list.h"

#include "base/numeric.h"
#include "result/peak_roles.h"

namespace whorl {
namespace {

/// TOF/TOF fragments the peptides of this range best.
constexpr MassRange bestPrecursorsMz{900, 3000};
/// The ion gate passes about this much to either side.
constexpr double gateDa = 4;
constexpr std::size_t enoughConfirmed = 2;

/// Its intensity, less where a neighbour would be fragmented with it.
double promiseOf(const Result& result, std::uint32_t peak) {
    const Peak& own = result.peaks[peak];
    double gated = 0;
    for (const std::uint32_t other : result.searched)
        gated += std::abs(result.peaks[other].mz - own.mz) <= gateDa ? result.peaks[other].intensity : 0;
    return own.intensity * square(gated > 0 ? own.intensity / gated : 0) *
           (bestPrecursorsMz.contains(own.mz) ? 1 : 0.2);
}

/// The best last, to be taken from there.
std::vector<Proposal> byPromise(const Result& result, std::vector<std::uint32_t> peaks,
                                Proposal::Purpose purpose, const Hit* hit, std::size_t most) {
    std::erase_if(peaks, [&](std::uint32_t peak) { return result.fragmentsOf(peak) != nullptr; });
    std::vector<double> promises;
    for (const std::uint32_t peak : peaks)
        promises.push_back(promiseOf(result, peak));
    std::vector<Proposal> proposals;
    for (const std::size_t i : descendingOrder(promises)) {
        if (proposals.size() < most)
            proposals.insert(proposals.begin(), {peaks[i], purpose, hit});
    }
    return proposals;
}

/// The identified proteins, else a best hit that a confirmed peptide could carry over the threshold.
std::vector<const Hit*> worthConfirming(const Result& result) {
    constexpr double hopefulExpect = 3;
    const auto best = std::ranges::find(result.hits, false, &Hit::isContaminant);
    return result.identified().empty() && result.bestExpect() < hopefulExpect ? std::vector{&*best}
                                                                              : result.identified();
}

} // namespace

std::vector<Proposal> proposePrecursors(const Result& result, std::size_t most) {
    // A homologue this far behind is parted already.
    constexpr double partedDecibans = 30;
    std::vector<std::vector<Proposal>> queues;
    for (const Hit* hit : worthConfirming(result)) {
        std::vector<std::uint32_t> matched;
        for (const Match& match : hit->matches) {
            if (match.isProbable())
                matched.push_back(match.peak);
        }
        queues.push_back(
            byPromise(result, matched, Proposal::Purpose::Confirm, hit,
                      enoughConfirmed - std::min(enoughConfirmed, countConfirmed(hit->matches))));
        const auto rival = std::ranges::find_if(
            hit->homologues, [&](const Hit& homologue) { return !separatingPeaks(*hit, homologue).empty(); });
        if (rival != hit->homologues.end() && rival->score > hit->score - partedDecibans)
            queues.push_back(byPromise(result, separatingPeaks(*hit, *rival),
                                       Proposal::Purpose::PartHomologues, hit, enoughConfirmed));
    }
    queues.push_back(
        byPromise(result, peaksWorthFragmenting(result), Proposal::Purpose::Explain, nullptr, most));

    std::vector<Proposal> proposals;
    for (std::size_t turn = 0; turn < most; ++turn) {
        for (std::vector<Proposal>& queue : queues) {
            if (queue.empty() || proposals.size() == most)
                continue;
            if (std::ranges::find(proposals, queue.back().peak, &Proposal::peak) == proposals.end())
                proposals.push_back(queue.back());
            queue.pop_back();
        }
    }
    return proposals;
}

} // namespace whorl
