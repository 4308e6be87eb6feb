#include "spectrum/deisotoping.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"
#include "spectrum/charge_partners.h"
#include "spectrum/double_charge.h"
#include "spectrum/ladder_fit.h"

namespace whorl {
namespace {

constexpr std::size_t longestLadder = 24;
constexpr double faintestEnvelope = 2;
/// A peak this clear is kept though no envelope fits it.
constexpr double loneSignalToNoise = 10;
constexpr std::size_t noPeak = static_cast<std::size_t>(-1);

/// Indices of peaks that follow each other a dalton apart.
using Ladder = std::vector<std::size_t>;

double spacingToleranceDa(const Peak& peak) {
    return peak.widthDa > 0 ? std::clamp(0.6 * peak.widthDa, 0.04, 0.3) : 0.03 + 25 * ppm * peak.mz;
}

/// The tallest peak one isotope above `peak` that is not yet `taken`.
std::size_t nextIsotope(const PeakList& peaks, const Peak& peak, const std::vector<bool>& taken) {
    const double toleranceDa = spacingToleranceDa(peak);
    std::size_t best = noPeak;
    for (std::size_t i = lowerIndex(peaks, peak.mz + isotopeSpacingDa - toleranceDa, &Peak::mz);
         i < peaks.size() && peaks[i].mz <= peak.mz + isotopeSpacingDa + toleranceDa; ++i) {
        if (!taken[i] && peaks[i].kind != Peak::Kind::Average &&
            (best == noPeak || peaks[i].intensity > peaks[best].intensity))
            best = i;
    }
    return best;
}

std::vector<std::size_t> tallestFirst(const PeakList& peaks) {
    std::vector<double> heights;
    for (const Peak& peak : peaks)
        heights.push_back(peak.intensity);
    return descendingOrder(heights);
}

/// Chemical noise can link hundreds of peaks; such ladders are cut at their faintest rungs.
void addLadder(const PeakList& peaks, std::span<const std::size_t> ladder, std::vector<Ladder>& ladders) {
    if (ladder.size() <= longestLadder) {
        ladders.emplace_back(ladder.begin(), ladder.end());
        return;
    }
    const auto middle = ladder.subspan(ladder.size() / 4, ladder.size() / 2);
    const auto faintest =
        std::ranges::min_element(middle, {}, [&](std::size_t i) { return peaks[i].intensity; });
    const std::size_t cut = ladder.size() / 4 + static_cast<std::size_t>(faintest - middle.begin()) + 1;
    addLadder(peaks, ladder.first(cut), ladders);
    addLadder(peaks, ladder.subspan(cut), ladders);
}

std::vector<Ladder> findLadders(const PeakList& peaks) {
    std::vector<std::size_t> next(peaks.size(), noPeak);
    std::vector<bool> hasPrevious(peaks.size());
    for (const std::size_t i : tallestFirst(peaks)) {
        if (peaks[i].kind != Peak::Kind::Average)
            next[i] = nextIsotope(peaks, peaks[i], hasPrevious);
        if (next[i] != noPeak)
            hasPrevious[next[i]] = true;
    }
    std::vector<Ladder> ladders;
    for (std::size_t first = 0; first < peaks.size(); ++first) {
        if (hasPrevious[first])
            continue;
        Ladder ladder;
        for (std::size_t i = first; i != noPeak; i = next[i])
            ladder.push_back(i);
        addLadder(peaks, ladder, ladders);
    }
    return ladders;
}

PeakList peaksOf(const Ladder& ladder, const PeakList& peaks) {
    PeakList members;
    for (const std::size_t i : ladder)
        members.push_back(peaks[i]);
    return members;
}

void addPickedLadder(const PeakList& centroids, const Ladder& ladder, PeakList& result) {
    const Peak& tallest =
        centroids[std::ranges::max(ladder, {}, [&](std::size_t i) { return centroids[i].intensity; })];
    if (tallest.signalToNoise < faintestEnvelope)
        return;
    if (tallest.kind == Peak::Kind::Average) {
        result.push_back(tallest);
        return;
    }
    const double noise = tallest.intensity / tallest.signalToNoise;
    const LadderFit fit(peaksOf(ladder, centroids), noise, true);
    for (const Envelope& envelope : fit.envelopes()) {
        Peak peak = tallest;
        peak.mz = fit.monoisotopicMz(envelope);
        peak.intensity = envelope.heightAt(envelope.firstRung);
        peak.isSaturated = fit.isSaturated(envelope);
        peak.signalToNoise = envelope.amplitude / noise;
        if (envelope.firstRung >= fit.rungOf(0)) {
            const double measured = centroids[ladder[envelope.firstRung - fit.rungOf(0)]].intensity;
            peak.intensity *= measured / fit.explainedAt(envelope.firstRung);
            peak.signalToNoise = std::max(envelope.amplitude, peak.intensity) / noise;
        }
        if (peak.signalToNoise >= faintestEnvelope)
            result.push_back(peak);
    }
    for (std::size_t step = 0; step < ladder.size(); ++step) {
        Peak peak = centroids[ladder[step]];
        const double explained = fit.explainedAt(fit.rungOf(step));
        if (fit.startsEnvelope(fit.rungOf(step)) || peak.signalToNoise < faintestEnvelope)
            continue;
        peak.status = explained > 0.2 * peak.intensity ? PeakStatus::Isotope : PeakStatus::Used;
        if (peak.status == PeakStatus::Isotope || peak.signalToNoise >= loneSignalToNoise)
            result.push_back(peak);
    }
}

/// Takes out all but the tallest few peaks of each dalton. No fit could place more, and without them the work
/// is bounded by the mass range, however long the list.
PeakList takeCrowded(PeakList& list) {
    constexpr int mostInDalton = 8;
    constexpr double reachDa = 0.5;
    PeakList open;
    PeakList crowded;
    for (const Peak& peak : list) {
        int taller = 0;
        for (std::size_t i = lowerIndex(list, peak.mz - reachDa, &Peak::mz);
             taller < mostInDalton && i < list.size() && list[i].mz <= peak.mz + reachDa; ++i)
            taller += list[i].intensity > peak.intensity ? 1 : 0;
        (taller < mostInDalton ? open : crowded).push_back(peak);
    }
    list = std::move(open);
    return crowded;
}

/// A list shows saturation only by neighbouring isotopes that both have exactly its greatest height.
void markSaturatedInList(PeakList& list) {
    const double ceiling = std::ranges::max(list, {}, &Peak::intensity).intensity;
    const std::vector<bool> taken(list.size());
    const bool isCut = std::ranges::any_of(list, [&](const Peak& peak) {
        const std::size_t next = peak.intensity == ceiling ? nextIsotope(list, peak, taken) : noPeak;
        return next != noPeak && list[next].intensity == ceiling;
    });
    for (Peak& peak : list)
        peak.isSaturated = isCut && peak.intensity == ceiling;
}

} // namespace

PeakList deisotopeCentroids(const PeakList& centroids, Ion ion) {
    const ChargeSplit split = splitByCharge(centroids, ion);
    PeakList result;
    for (const Ladder& ladder : findLadders(split.singly))
        addPickedLadder(split.singly, ladder, result);
    std::ranges::stable_sort(result, {}, &Peak::mz);
    return joinCharges(result, split.doubly, ion);
}

PeakList deisotopeList(PeakList list, Ion ion) {
    const bool hasHeights =
        std::ranges::adjacent_find(list, std::not_equal_to{}, &Peak::intensity) != list.end();
    PeakList crowded = takeCrowded(list);
    for (Peak& peak : crowded)
        peak.status = PeakStatus::Weak;
    ChargeSplit split;
    if (hasHeights) {
        markSaturatedInList(list);
        split = splitByCharge(list, ion);
        list = std::move(split.singly);
    }
    const PeakList peaks = list;
    for (const Ladder& ladder : findLadders(peaks)) {
        const double lowest =
            peaks[std::ranges::min(ladder, {}, [&](std::size_t i) { return peaks[i].intensity; })].intensity;
        if (!hasHeights || lowest <= 0) {
            for (const std::size_t i : std::span(ladder).subspan(1))
                list[i].status = PeakStatus::Isotope;
            continue;
        }
        // The list ends at an unknown threshold, no higher than its lowest peak here.
        const LadderFit fit(peaksOf(ladder, peaks), 0.4 * lowest, false);
        for (std::size_t step = 1; step < ladder.size(); ++step) {
            const double height = peaks[ladder[step]].intensity;
            const bool isNew = fit.startsEnvelope(step) ||
                               (fit.explainedAt(step) == 0 && height > 2 * peaks[ladder[step - 1]].intensity);
            if (!isNew)
                list[ladder[step]].status = PeakStatus::Isotope;
        }
    }
    PeakList all;
    std::ranges::merge(joinCharges(list, split.doubly, ion), crowded, std::back_inserter(all), {}, &Peak::mz,
                       &Peak::mz);
    return all;
}

bool holdsIsotopes(const PeakList& list) {
    const std::vector<std::size_t> order = tallestFirst(list);
    const std::size_t judged = std::min(list.size(), std::max<std::size_t>(4, list.size() / 3));
    const std::vector<bool> taken(list.size());
    std::size_t followed = 0;
    for (const std::size_t i : std::span(order).first(judged))
        followed += nextIsotope(list, list[i], taken) != noPeak ? 1 : 0;
    return followed >= 3 && 2 * followed > judged;
}

} // namespace whorl
