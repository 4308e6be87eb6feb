#include "spectrum/precursors.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"

namespace whorl {
namespace {

/// Instruments state the mass that they were set to, which can be rounded or uncalibrated.
double precursorReachDa(double mz) {
    return 0.3 + 100 * ppm * mz;
}

constexpr std::size_t mostFragmentPeaks = 100;
constexpr double leastFragmentSignalToNoise = 3;
/// Above this lie the precursor's own losses of water and ammonia, and its metastable decay.
constexpr double precursorZoneDa = 50;

/// No fragment below m/z 300 lies near half a dalton, but electronic noise does.
bool liesBetweenMasses(double mz) {
    return mz < 300 && std::abs(std::remainder(mz, clusterSpacingDa)) > 0.3;
}

bool isIsotopeOfEarlier(const PeakList& peaks, std::size_t index) {
    constexpr double spacingReachDa = 0.15;
    const Peak& peak = peaks[index];
    const Peak& before = peaks[nearestIndex(peaks, peak.mz - isotopeSpacingDa, &Peak::mz)];
    // Generously above the ratio of the second isotope to the first.
    return std::abs(peak.mz - before.mz - isotopeSpacingDa) < spacingReachDa &&
           peak.intensity < before.intensity * (0.25 + peak.mz / 1200);
}

} // namespace

std::optional<std::size_t> precursorPeak(const PeakList& peaks, double precursorMz) {
    const double reachDa = precursorReachDa(precursorMz);
    const auto distanceOf = [&](std::size_t i) {
        return std::pair(peaks[i].status != PeakStatus::Used, std::abs(peaks[i].mz - precursorMz));
    };
    std::optional<std::size_t> best;
    for (std::size_t i = lowerIndex(peaks, precursorMz - reachDa, &Peak::mz);
         i < peaks.size() && peaks[i].mz <= precursorMz + reachDa; ++i)
        best = !best || distanceOf(i) < distanceOf(*best) ? i : best;
    return best;
}

bool holdsPrecursor(const PeakList& peaks, double precursorMz) {
    constexpr double leastSignalToNoise = 3;
    const std::optional<std::size_t> peak = precursorPeak(peaks, precursorMz);
    return peak &&
           (peaks[*peak].status != PeakStatus::Weak || peaks[*peak].signalToNoise >= leastSignalToNoise);
}

void keepPrecursorPeaks(const Spectrum& spectrum, PeakList& peaks) {
    for (const FragmentSpectrum& fragments : spectrum.fragments) {
        if (!holdsPrecursor(peaks, fragments.precursorMz))
            continue;
        PeakStatus& status = peaks[*precursorPeak(peaks, fragments.precursorMz)].status;
        if (status == PeakStatus::Weak || status == PeakStatus::Isotope)
            status = PeakStatus::Used;
    }
}

Profile pickFragments(const FragmentSpectrum& spectrum, const Job& job) {
    PeakList all;
    if (spectrum.kind == PointKind::Profile) {
        all = pickCentroids(spectrum.points, {}, job).peaks;
        std::erase_if(all, [](const Peak& peak) { return peak.signalToNoise < leastFragmentSignalToNoise; });
    } else {
        for (std::size_t i = 0; i < spectrum.points.size(); ++i)
            all.push_back({spectrum.points.mz[i], spectrum.points.intensity[i]});
    }
    PeakList kept;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (all[i].intensity > 0 && all[i].mz < spectrum.precursorMz - precursorZoneDa &&
            !liesBetweenMasses(all[i].mz) && !isIsotopeOfEarlier(all, i))
            kept.push_back(all[i]);
    }
    std::ranges::stable_sort(kept, std::greater{}, &Peak::intensity);
    kept.resize(std::min(kept.size(), mostFragmentPeaks));
    std::ranges::sort(kept, {}, &Peak::mz);
    Profile peaks;
    for (const Peak& peak : kept)
        peaks.append(peak.mz, peak.intensity);
    return peaks;
}

} // namespace whorl
