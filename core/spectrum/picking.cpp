#include "spectrum/picking.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"
#include "spectrum/baseline.h"
#include "spectrum/peak_width.h"
#include "spectrum/smoothing.h"
#include "spectrum/unresolved.h"

namespace whorl {
namespace {

/// Low enough that the small isotopes of a weak envelope are there to be fitted.
constexpr double faintestSignalToNoise = 0.8;
/// Isotopes wider than this run into each other, so they are smoothed no further, and are sharpened.
constexpr double crowdedWidthDa = 0.5;

/// The top of the Gaussian through three points; exact for a Gaussian peak however it is sampled.
std::pair<double, double> interpolateTop(const Profile& profile, std::size_t apex) {
    const std::vector<double>& y = profile.intensity;
    const bool positive = y[apex - 1] > 0 && y[apex + 1] > 0;
    const auto level = [&](std::size_t i) { return positive ? std::log(y[i]) : y[i]; };
    const double leftDa = profile.mz[apex - 1] - profile.mz[apex];
    const double rightDa = profile.mz[apex + 1] - profile.mz[apex];
    const double leftSlope = (level(apex - 1) - level(apex)) / leftDa;
    const double rightSlope = (level(apex + 1) - level(apex)) / rightDa;
    const double curvature = (rightSlope - leftSlope) / (rightDa - leftDa);
    if (!(curvature < 0))
        return {profile.mz[apex], y[apex]};
    const double shiftDa = (curvature * leftDa - leftSlope) / (2 * curvature);
    const double top = level(apex) - curvature * square(shiftDa);
    return {profile.mz[apex] + shiftDa, std::min(positive ? std::exp(top) : top, 1.5 * y[apex])};
}

/// Whether the signal falls by `depth` on this side before it climbs above the apex. A ripple on the flank of
/// a taller peak does not.
bool fallsAway(const Profile& profile, std::size_t apex, int direction, double depth, double reachDa) {
    const double top = profile.intensity[apex];
    for (std::size_t i = apex + static_cast<std::size_t>(direction); i < profile.size();
         i += static_cast<std::size_t>(direction)) {
        if (profile.intensity[i] > top || (direction < 0 && profile.intensity[i] == top))
            return false;
        if (top - profile.intensity[i] >= depth || std::abs(profile.mz[i] - profile.mz[apex]) > reachDa)
            return true;
    }
    return false;
}

/// The noise that a peak must stand out of: the larger of the two kinds.
Curve combineNoise(const Curve& pointNoise, const Curve& bumpNoise) {
    Profile knots = pointNoise.knots();
    for (std::size_t i = 0; i < knots.size(); ++i)
        knots.intensity[i] = std::max(knots.intensity[i], bumpNoise.at(knots.mz[i]));
    return Curve(std::move(knots));
}

/// Baseline and peak width each need the other, so the width is learned over a provisional, stiff baseline.
Curve learnResolution(const Profile& profile, const std::vector<CutTop>& cutTops) {
    const WindowDa wide = [](double mz) { return std::max(100.0, 0.05 * mz); };
    const Profile level = subtract(profile, estimateBaseline(profile, wide));
    return estimateResolution(level, estimatePointNoise(level, wide), cutTops);
}

bool isMerged(double widthDa) {
    return widthDa > widestResolvedDa;
}

/// The full width at half height of the smoothing kernel.
double kernelDa(double widthDa, double smoothing) {
    return smoothing * (isMerged(widthDa) ? widthDa : std::min(widthDa, crowdedWidthDa));
}

/// Smoothed so that peaks keep their height.
Profile smoothPeaks(const Profile& level, const std::vector<double>& widthsDa, double smoothing) {
    std::vector<double> sigmaDa(widthsDa.size());
    for (std::size_t i = 0; i < level.size(); ++i)
        sigmaDa[i] = kernelDa(widthsDa[i], smoothing) / fwhmPerSigma;
    Profile smoothed = smooth(level, sigmaDa);
    for (std::size_t i = 0; i < level.size(); ++i)
        smoothed.intensity[i] *=
            widthsDa[i] > 0 ? std::sqrt(1 + square(fwhmPerSigma * sigmaDa[i] / widthsDa[i])) : 1;
    return smoothed;
}

/// How much of its own ripple is added to the profile.
double sharpening(double widthDa) {
    return isMerged(widthDa) ? 0 : 10 * std::max(0.0, widthDa - crowdedWidthDa);
}

/// Unsharp masking, which gives a top of its own to an isotope that is only a shoulder of its neighbour.
/// Empty if no isotopes are that crowded.
std::optional<Profile> sharpen(const Profile& smoothed, const std::vector<double>& widthsDa) {
    if (std::ranges::none_of(widthsDa, [](double widthDa) { return sharpening(widthDa) > 0; }))
        return std::nullopt;
    constexpr double maskSigmaDa = 0.3;
    Profile sharp = smooth(smoothed, std::vector(smoothed.size(), maskSigmaDa));
    for (std::size_t i = 0; i < sharp.size(); ++i)
        sharp.intensity[i] =
            smoothed.intensity[i] + sharpening(widthsDa[i]) * (smoothed.intensity[i] - sharp.intensity[i]);
    return sharp;
}

PeakList findMaxima(const Profile& level, const Profile& smoothed, const std::vector<double>& widthsDa,
                    const Curve& noiseCurve) {
    PeakList peaks;
    const std::optional<Profile> sharpened = sharpen(smoothed, widthsDa);
    const Profile& sharp = sharpened ? *sharpened : smoothed;
    const std::vector<double>& y = sharp.intensity;
    const std::vector<double> noise = noiseCurve.at(smoothed.mz);
    for (std::size_t i = 1; i + 1 < y.size(); ++i) {
        if (std::min(y[i], smoothed.intensity[i]) < faintestSignalToNoise * noise[i] || y[i] <= y[i - 1] ||
            y[i] < y[i + 1])
            continue;
        const double widthDa = widthsDa[i];
        const double depth = std::max(0.4 * noise[i], 0.03 * y[i]);
        if (!fallsAway(sharp, i, -1, depth, 3 * widthDa) || !fallsAway(sharp, i, 1, depth, 3 * widthDa))
            continue;
        Peak peak;
        std::tie(peak.mz, peak.intensity) = interpolateTop(sharp, i);
        peak.intensity *= smoothed.intensity[i] / y[i];
        peak.signalToNoise = peak.intensity / noise[i];
        peak.widthDa = widthDa;
        peak.kind = isMerged(widthDa) ? Peak::Kind::Average : Peak::Kind::Monoisotopic;
        // A single ion or an electronic spike is far narrower than any real peak, and so far taller
        // unsmoothed.
        const double rawTop = std::max({level.intensity[i - 1], level.intensity[i], level.intensity[i + 1]});
        if (rawTop < 2.2 * peak.intensity + 3 * noise[i])
            peaks.push_back(peak);
    }
    return peaks;
}

/// A flat top has no maximum worth the name, so its peak is placed by the flanks. One that is longer than a
/// dalton covers several isotopes.
void placeCutPeaks(const std::vector<CutTop>& tops, const Profile& level, const std::vector<double>& widthsDa,
                   Centroids& picked) {
    std::erase_if(picked.peaks,
                  [&](const Peak& peak) { return isNearCutTop(tops, peak.mz, peak.widthDa / 2); });
    for (const CutTop& top : tops) {
        Peak peak{.intensity = top.ceiling - picked.baseline.at(top.centreMz),
                  .widthDa = widthsDa[nearestIndex(level.mz, top.centreMz)],
                  .isSaturated = true};
        peak.signalToNoise = peak.intensity / picked.noise.at(top.centreMz);
        peak.kind = isMerged(peak.widthDa) ? Peak::Kind::Average : Peak::Kind::Monoisotopic;
        constexpr std::size_t mostIsotopes = 8;
        const std::size_t further =
            isMerged(peak.widthDa)
                ? 0
                : clampedIndex((top.mz.high - top.mz.low) / isotopeSpacingDa, mostIsotopes);
        for (std::size_t isotope = 0; isotope <= further && peak.signalToNoise >= faintestSignalToNoise;
             ++isotope) {
            peak.mz = top.centreMz + (toDouble(isotope) - toDouble(further) / 2) * isotopeSpacingDa;
            picked.peaks.push_back(peak);
        }
    }
}

} // namespace

double centroidWithin(const Profile& profile, MassRange mz) {
    const std::size_t begin = std::max<std::size_t>(1, lowerIndex(profile.mz, mz.low));
    const std::size_t end = lowerIndex(profile.mz, mz.high);
    if (begin >= end || end >= profile.size())
        return std::midpoint(mz.low, mz.high);
    const auto heights = std::span(profile.intensity).subspan(begin, end - begin);
    const std::size_t apex =
        begin + static_cast<std::size_t>(std::ranges::max_element(heights) - heights.begin());
    return std::clamp(interpolateTop(profile, apex).first, profile.mz[apex - 1], profile.mz[apex + 1]);
}

Centroids pickCentroids(const Profile& profile, const PickingSettings& settings, const Job& job) {
    Centroids result;
    Profile level = restoreZeros(profile);
    if (level.size() < 5)
        return result;
    const std::vector<CutTop> cutTops = findCutTops(level);
    result.resolution = settings.resolution > 0 ? Curve(Profile{{0}, {settings.resolution}})
                                                : learnResolution(level, cutTops);
    job.throwIfStopped();

    const auto atLeastWidths = [&](double windowDa, double widths) -> WindowDa {
        return [&result, windowDa, widths](double mz) {
            const double isotopeDa = mz / result.resolution.at(mz);
            return std::max(windowDa,
                            widths * (isMerged(isotopeDa) ? mergedWidthDa(mz, isotopeDa) : isotopeDa));
        };
    };
    result.baseline = estimateBaseline(level, atLeastWidths(settings.baselineWindowDa, 25));
    level = subtract(std::move(level), result.baseline);

    const std::vector<double> widthsDa = peakWidthsDa(level, result.resolution);
    const Profile smoothed = smoothPeaks(level, widthsDa, settings.smoothing);
    job.throwIfStopped();

    const WindowDa noiseWindow = atLeastWidths(settings.noiseWindowDa, 80);
    result.noise = combineNoise(estimatePointNoise(level, noiseWindow),
                                estimateBumpNoise(smoothed, noiseWindow, atLeastWidths(1, 2)));
    result.peaks = findMaxima(level, smoothed, widthsDa, result.noise);
    for (Peak& peak : result.peaks) {
        if (peak.kind == Peak::Kind::Average)
            peak.mz = averageMz(level, {peak.mz, peak.widthDa, kernelDa(peak.widthDa, settings.smoothing),
                                        peak.signalToNoise});
    }
    placeCutPeaks(cutTops, level, widthsDa, result);
    std::ranges::stable_sort(result.peaks, {}, &Peak::mz);
    return result;
}

} // namespace whorl
