#include "spectrum/double_charge.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"
#include "spectrum/artefacts.h"
#include "spectrum/charge_partners.h"
#include "spectrum/envelope_fit.h"

#include <array>

namespace whorl {
namespace {

constexpr double halfStepDa = isotopeSpacingDa / 2;
/// The rungs that are fitted around a pair of peaks half a dalton apart.
constexpr std::size_t rungsBefore = 8;
constexpr std::size_t rungCount = 22;
constexpr double clearSignalToNoise = 2.5;
/// A peak belongs to the envelopes that give this share of its height.
constexpr double owningShare = 0.7;

/// A singly charged envelope has a peak on every other rung.
std::vector<double> onEveryOtherRung(const std::vector<double>& shape) {
    std::vector<double> spread(2 * shape.size() - 1);
    for (std::size_t i = 0; i < shape.size(); ++i)
        spread[2 * i] = shape[i];
    return spread;
}

/// MALDI seldom gives a doubly charged ion without the singly charged one. But neither do peptides lie half a
/// dalton apart, so that is still the likelier reading, unless a matrix cluster or the mass speaks against
/// it.
double costWithoutPartner(double mz) {
    constexpr double marginOfChiSquared = 3;
    constexpr double farFromPeptidesDa = 0.3;
    const bool isDoubtful = findMatrixCluster(mz) || findMatrixCluster(mz + halfStepDa) ||
                            std::abs(std::remainder(2 * mz - protonDa, clusterSpacingDa)) > farFromPeptidesDa;
    return 2 * envelopeCost + (isDoubtful ? marginOfChiSquared : -marginOfChiSquared);
}

class ChargeSplitter {
public:
    ChargeSplitter(const PeakList& peaks, Ion ion)
        : m_peaks(peaks), m_ion(ion), m_rest(peaks), m_isTaken(peaks.size()), m_wasFitted(peaks.size()) {}

    ChargeSplit split() && {
        std::vector<std::size_t> seeds;
        for (std::size_t i = 0; i < m_peaks.size(); ++i) {
            if (isSeed(m_peaks[i]))
                seeds.push_back(i);
        }
        std::ranges::stable_sort(seeds, std::greater{}, [&](std::size_t i) { return m_peaks[i].intensity; });
        for (const std::size_t seed : seeds) {
            if (!m_wasFitted[seed])
                fitAround(m_peaks[seed]);
        }
        ChargeSplit result{.doubly = std::move(m_doubly)};
        for (std::size_t i = 0; i < m_rest.size(); ++i) {
            if (!m_isTaken[i])
                result.singly.push_back(m_rest[i]);
        }
        return result;
    }

private:
    /// The index of the peak on each rung.
    using Grid = std::array<std::optional<std::size_t>, rungCount>;

    static double stepsTo(std::size_t rung) { return toDouble(rung) - toDouble(rungsBefore); }
    static bool isListed(const Peak& peak) { return peak.kind == Peak::Kind::AsListed; }
    static bool isClear(const Peak& peak) {
        return isListed(peak) ? peak.intensity > 0 : peak.signalToNoise >= clearSignalToNoise;
    }

    [[nodiscard]] std::optional<std::size_t> peakAt(const Peak& seed, double steps) const {
        const double mz = seed.mz + steps * halfStepDa;
        const double toleranceDa =
            seed.widthDa > 0 ? std::clamp(0.4 * seed.widthDa, 0.025, 0.12) : 0.02 + 15 * ppm * mz;
        const std::size_t i = nearestIndex(m_peaks, mz, &Peak::mz);
        const bool fits =
            std::abs(m_peaks[i].mz - mz) <= toleranceDa && m_peaks[i].intensity > 0 && !m_isTaken[i];
        return fits ? std::optional(i) : std::nullopt;
    }

    [[nodiscard]] bool isSeed(const Peak& peak) const {
        if (!isClear(peak) || peak.kind == Peak::Kind::Average || peak.widthDa > halfStepDa)
            return false;
        const auto next = peakAt(peak, 1);
        return next && isClear(m_peaks[*next]) && (peakAt(peak, 2) || peakAt(peak, 3) || peakAt(peak, -1));
    }

    /// A list ends at an unknown threshold, no higher than its lowest peak here.
    [[nodiscard]] double noiseOf(const Peak& seed, const Grid& grid) const {
        if (!isListed(seed))
            return seed.intensity / seed.signalToNoise;
        double lowest = seed.intensity;
        for (const auto& peak : grid)
            lowest = peak ? std::min(lowest, m_peaks[*peak].intensity) : lowest;
        return 0.4 * lowest;
    }

    /// The height of another peptide's peak that would hide one at this m/z, or pull it off its place.
    [[nodiscard]] double coveringHeight(double mz) const {
        const Peak& nearest = m_peaks[nearestIndex(m_peaks, mz, &Peak::mz)];
        return std::abs(nearest.mz - mz) < std::min(1.5 * nearest.widthDa, blurringWidthDa)
                   ? nearest.intensity
                   : 0;
    }

    [[nodiscard]] std::vector<Rung> rungsOf(const Peak& seed, const Grid& grid) const {
        const double noise = noiseOf(seed, grid);
        const auto heightAt = [&](std::size_t rung) {
            const auto peak = rung < rungCount ? grid[rung] : std::nullopt;
            return peak ? m_rest[*peak].intensity : 0;
        };
        // A peak of half its neighbour's height can be a mere shoulder of it.
        const double hiddenShare = seed.widthDa > blurringWidthDa ? 0.25 : 0;
        std::vector<Rung> rungs;
        for (std::size_t rung = 0; rung < rungCount; ++rung) {
            const double previous = heightAt(rung - 1);
            Rung next = grid[rung] ? seenRung(heightAt(rung), previous, noise) : unseenRung(0, noise);
            if (!grid[rung]) {
                next.sd = std::hypot(next.sd, hiddenShare * std::max(previous, heightAt(rung + 1)),
                                     coveringHeight(seed.mz + stepsTo(rung) * halfStepDa));
            }
            rungs.push_back(next);
        }
        return rungs;
    }

    /// Whether the envelope that would begin on this rung has a taller, singly charged twin.
    [[nodiscard]] bool hasPartner(const Peak& seed, const Grid& grid, std::size_t rung) const {
        const Peak* partner = findPartner(m_peaks, seed.mz + stepsTo(rung) * halfStepDa, m_ion);
        const auto first = grid[rung];
        return partner && partner->intensity > (first ? m_peaks[*first].intensity : 0.3 * seed.intensity);
    }

    /// Both charges compete for the heights, so that overlapping envelopes are told apart.
    void fitAround(const Peak& seed) {
        Grid grid;
        for (std::size_t rung = 0; rung < rungCount; ++rung)
            grid[rung] = peakAt(seed, stepsTo(rung));
        const std::vector<double> singleShape = onEveryOtherRung(isotopeEnvelope(seed.mz));
        const std::vector<double> doubleShape = isotopeEnvelope(2 * seed.mz);
        std::vector<Envelope> candidates;
        for (std::size_t rung = 0; rung < rungCount; ++rung) {
            if (grid[rung])
                candidates.push_back({rung, singleShape});
        }
        const std::size_t singles = candidates.size();
        // One that began later would be judged by too few of its peaks; it has a seed of its own.
        for (std::size_t rung = 0; rung <= rungsBefore + 4; ++rung) {
            const auto peak = grid[rung];
            if (peak)
                m_wasFitted[*peak] = true;
            if ((peak || (grid[rung + 1] && !isListed(seed))) && hasPartner(seed, grid, rung))
                candidates.push_back({rung, doubleShape});
            else if (peak)
                candidates.push_back({rung, doubleShape, costWithoutPartner(m_peaks[*peak].mz)});
        }
        const std::vector<Rung> rungs = rungsOf(seed, grid);
        std::vector<Envelope> fitted = fitEnvelopes(rungs, candidates);
        for (const auto oneCharge :
             {std::span(candidates).first(singles), std::span(candidates).subspan(singles)})
            fitted = betterFit(rungs, fitted, fitEnvelopes(rungs, oneCharge));
        std::vector<Envelope> doubly;
        for (const Envelope& envelope : fitted) {
            if (envelope.shape.data() == doubleShape.data())
                doubly.push_back(envelope);
        }
        take(doubly, fitted, seed, grid);
    }

    /// Bumps between the isotopes of a strong singly charged envelope fit every other rung too. So without
    /// its partner, an envelope needs neighbouring peaks of its own.
    [[nodiscard]] bool isCredible(const Envelope& envelope, const std::vector<Envelope>& fitted,
                                  const Grid& grid) const {
        const auto owns = [&](std::size_t rung) {
            const auto peak = grid[rung];
            return peak && isClear(m_peaks[*peak]) &&
                   envelope.heightAt(rung) >
                       0.5 * std::max(m_rest[*peak].intensity, totalHeightAt(fitted, rung));
        };
        const std::size_t first = envelope.firstRung;
        if (envelope.cost == envelopeCost)
            return (owns(first) || owns(first + 1)) && grid[first + 1] &&
                   (grid[first + 2] || grid[first + 3]);
        return grid[first + 2] && owns(first + 1) && (owns(first) || owns(first + 2));
    }

    [[nodiscard]] Peak monoisotopicPeak(const Envelope& envelope, const std::vector<Envelope>& fitted,
                                        const Peak& seed, const Grid& grid) const {
        const auto seen = grid[envelope.firstRung];
        Peak first = seen ? m_rest[*seen] : seed;
        if (!isListed(first)) {
            std::vector<RungPeak> peaks;
            for (std::size_t rung = 0; rung < rungCount; ++rung) {
                if (const auto peak = grid[rung])
                    peaks.push_back({rung, m_peaks[*peak].mz});
            }
            first.mz = firstRungMz(envelope, fitted, peaks, halfStepDa);
            first.intensity = envelope.heightAt(envelope.firstRung) *
                              (seen ? first.intensity / totalHeightAt(fitted, envelope.firstRung) : 1);
            first.signalToNoise = envelope.amplitude / noiseOf(seed, grid);
        }
        first.status = PeakStatus::DoublyCharged;
        first.charge = 2;
        return first;
    }

    void take(const std::vector<Envelope>& doubly, const std::vector<Envelope>& fitted, const Peak& seed,
              const Grid& grid) {
        // The others only mend the shape of these, as where sulphur raises the later isotopes.
        std::vector<std::size_t> firstRungs;
        for (const Envelope& envelope : doubly) {
            if (isCredible(envelope, fitted, grid)) {
                m_doubly.push_back(monoisotopicPeak(envelope, fitted, seed, grid));
                firstRungs.push_back(envelope.firstRung);
            }
        }
        for (std::size_t rung = firstRungs.empty() ? rungCount : firstRungs.front(); rung < rungCount;
             ++rung) {
            const auto index = grid[rung];
            const double height = totalHeightAt(doubly, rung);
            if (!index || height <= 0)
                continue;
            Peak& peak = m_rest[*index];
            const double share = height / std::max(totalHeightAt(fitted, rung), peak.intensity / 3);
            m_isTaken[*index] = share >= owningShare;
            if (!m_isTaken[*index] && !isListed(peak)) {
                peak.intensity *= 1 - share;
                peak.signalToNoise *= 1 - share;
            }
            if (m_isTaken[*index] && std::ranges::count(firstRungs, rung) == 0) {
                m_doubly.push_back(peak);
                m_doubly.back().status = PeakStatus::Isotope;
                m_doubly.back().charge = 2;
            }
        }
    }

    const PeakList& m_peaks;
    Ion m_ion;
    PeakList m_rest;
    std::vector<bool> m_isTaken;
    std::vector<bool> m_wasFitted;
    PeakList m_doubly;
};

} // namespace

ChargeSplit splitByCharge(const PeakList& peaks, Ion ion) {
    return ChargeSplitter(peaks, ion).split();
}

} // namespace whorl
