#include "spectrum/picking.h"

#include "base/numeric.h"
#include "spectrum/baseline.h"
#include "spectrum/peak_width.h"
#include "spectrum/smoothing.h"

namespace whorl {
namespace {

/// Low enough that the small isotopes of a weak envelope are there to be fitted.
constexpr double faintestSignalToNoise = 0.8;
/// Peaks wider than this are whole envelopes, so their top is the average mass.
constexpr double unresolvedWidthDa = 1.0;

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
Curve learnResolution(const Profile& profile) {
    const WindowDa wide = [](double mz) { return std::max(100.0, 0.05 * mz); };
    const Profile level = subtract(profile, estimateBaseline(profile, wide));
    return estimateResolution(level, estimatePointNoise(level, wide));
}

PeakList findMaxima(const Profile& level, const Profile& smoothed, const Centroids& model) {
    PeakList peaks;
    const std::vector<double>& y = smoothed.intensity;
    const std::vector<double> noise = model.noise.at(smoothed.mz);
    for (std::size_t i = 1; i + 1 < y.size(); ++i) {
        if (y[i] < faintestSignalToNoise * noise[i] || y[i] <= y[i - 1] || y[i] < y[i + 1])
            continue;
        const double widthDa = smoothed.mz[i] / model.resolution.at(smoothed.mz[i]);
        const double depth = std::max(0.4 * noise[i], 0.03 * y[i]);
        if (!fallsAway(smoothed, i, -1, depth, 3 * widthDa) || !fallsAway(smoothed, i, 1, depth, 3 * widthDa))
            continue;
        Peak peak;
        std::tie(peak.mz, peak.intensity) = interpolateTop(smoothed, i);
        peak.signalToNoise = peak.intensity / noise[i];
        peak.widthDa = widthDa;
        peak.kind = widthDa > unresolvedWidthDa ? Peak::Kind::Average : Peak::Kind::Monoisotopic;
        // A single ion or an electronic spike is far narrower than any real peak, and so far taller
        // unsmoothed.
        const double rawTop = std::max({level.intensity[i - 1], level.intensity[i], level.intensity[i + 1]});
        if (rawTop < 2.2 * peak.intensity + 3 * noise[i])
            peaks.push_back(peak);
    }
    return peaks;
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
    result.resolution =
        settings.resolution > 0 ? Curve(Profile{{0}, {settings.resolution}}) : learnResolution(level);
    job.throwIfStopped();

    const auto atLeastWidths = [&](double windowDa, double widths) -> WindowDa {
        return [&result, windowDa, widths](double mz) {
            return std::max(windowDa, widths * mz / result.resolution.at(mz));
        };
    };
    result.baseline = estimateBaseline(level, atLeastWidths(settings.baselineWindowDa, 25));
    level = subtract(std::move(level), result.baseline);

    std::vector<double> sigmaDa = result.resolution.at(level.mz);
    for (std::size_t i = 0; i < level.size(); ++i)
        sigmaDa[i] = settings.smoothing * level.mz[i] / sigmaDa[i] / fwhmPerSigma;
    Profile smoothed = smooth(level, sigmaDa);
    job.throwIfStopped();
    const double heightLost = std::sqrt(1 + square(settings.smoothing));
    for (double& intensity : smoothed.intensity)
        intensity *= heightLost;

    const WindowDa noiseWindow = atLeastWidths(settings.noiseWindowDa, 80);
    result.noise = combineNoise(estimatePointNoise(level, noiseWindow),
                                estimateBumpNoise(smoothed, noiseWindow, atLeastWidths(1, 2)));
    result.peaks = findMaxima(level, smoothed, result);
    return result;
}

} // namespace whorl
