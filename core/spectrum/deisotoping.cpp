#include "spectrum/deisotoping.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"
#include "spectrum/envelope_fit.h"

namespace whorl {
namespace {

/// How far real envelopes depart from averagine's: a share of the peak, and of the one before it.
constexpr double shapeError = 0.12;
constexpr double shapeErrorFromPrevious = 0.04;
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

/// One ladder's envelopes. Rungs before and after the ladder stand for peaks too faint to have been picked.
class LadderFit {
public:
    LadderFit(const PeakList& peaks, const Ladder& ladder, double noise, bool allowUnseenStart)
        : m_peaks(peaks), m_ladder(ladder), m_shape(isotopeEnvelope(peaks[ladder.front()].mz)) {
        // Only where the first isotope is not the tallest can it hide in the noise.
        m_lead = allowUnseenStart
                     ? static_cast<std::size_t>(std::ranges::max_element(m_shape) - m_shape.begin())
                     : 0;
        const Rung unseen{0.3 * noise, noise};
        std::vector<Rung> rungs(m_lead, unseen);
        double previous = 0;
        for (const std::size_t i : ladder) {
            const double height = peaks[i].intensity;
            rungs.push_back(
                {height, std::hypot(0.7 * noise, shapeError * height, shapeErrorFromPrevious * previous)});
            previous = height;
        }
        const std::size_t startLimit = rungs.size();
        rungs.insert(rungs.end(), 2, {unseen.height, std::hypot(noise, shapeError * previous)});
        m_envelopes = fitEnvelopes(rungs, m_shape, startLimit);
    }

    [[nodiscard]] const std::vector<Envelope>& envelopes() const { return m_envelopes; }
    [[nodiscard]] std::size_t rungOf(std::size_t step) const { return m_lead + step; }

    [[nodiscard]] double heightOf(const Envelope& envelope, std::size_t rung) const {
        const std::size_t isotope = rung - envelope.firstRung;
        return isotope < m_shape.size() ? envelope.amplitude * m_shape[isotope] : 0;
    }

    [[nodiscard]] double explainedAt(std::size_t rung) const {
        double total = 0;
        for (const Envelope& envelope : m_envelopes)
            total += heightOf(envelope, rung);
        return total;
    }

    [[nodiscard]] bool startsEnvelope(std::size_t rung) const {
        return std::ranges::find(m_envelopes, rung, &Envelope::firstRung) != m_envelopes.end();
    }

    /// Every isotope measures the mass again, each as well as it is tall and free of other envelopes.
    [[nodiscard]] double monoisotopicMz(const Envelope& envelope) const {
        double weighted = 0;
        double total = 0;
        for (std::size_t step = 0; step < m_ladder.size(); ++step) {
            const std::size_t rung = rungOf(step);
            const double height = heightOf(envelope, rung);
            if (height <= 0)
                continue;
            const double weight = square(height) * std::pow(height / explainedAt(rung), 8);
            weighted += weight *
                        (m_peaks[m_ladder[step]].mz - toDouble(rung - envelope.firstRung) * isotopeSpacingDa);
            total += weight;
        }
        return weighted / total;
    }

private:
    const PeakList& m_peaks;
    const Ladder& m_ladder;
    std::vector<double> m_shape;
    std::size_t m_lead = 0;
    std::vector<Envelope> m_envelopes;
};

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
    const LadderFit fit(centroids, ladder, noise, true);
    for (const Envelope& envelope : fit.envelopes()) {
        Peak peak = tallest;
        peak.mz = fit.monoisotopicMz(envelope);
        peak.intensity = fit.heightOf(envelope, envelope.firstRung);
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

} // namespace

PeakList deisotopeCentroids(const PeakList& centroids) {
    PeakList result;
    for (const Ladder& ladder : findLadders(centroids))
        addPickedLadder(centroids, ladder, result);
    std::ranges::stable_sort(result, {}, &Peak::mz);
    return result;
}

PeakList deisotopeList(PeakList list) {
    const PeakList peaks = list;
    const bool hasHeights =
        std::ranges::adjacent_find(peaks, std::not_equal_to{}, &Peak::intensity) != peaks.end();
    for (const Ladder& ladder : findLadders(peaks)) {
        const double lowest =
            peaks[std::ranges::min(ladder, {}, [&](std::size_t i) { return peaks[i].intensity; })].intensity;
        if (!hasHeights || lowest <= 0) {
            for (const std::size_t i : std::span(ladder).subspan(1))
                list[i].status = PeakStatus::Isotope;
            continue;
        }
        // The list ends at an unknown threshold, no higher than its lowest peak here.
        const LadderFit fit(peaks, ladder, 0.4 * lowest, false);
        for (std::size_t step = 1; step < ladder.size(); ++step) {
            const double height = peaks[ladder[step]].intensity;
            const bool isNew = fit.startsEnvelope(step) ||
                               (fit.explainedAt(step) == 0 && height > 2 * peaks[ladder[step - 1]].intensity);
            if (!isNew)
                list[ladder[step]].status = PeakStatus::Isotope;
        }
    }
    return list;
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
