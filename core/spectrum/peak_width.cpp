#include "spectrum/peak_width.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"
#include "spectrum/unresolved.h"

#include <complex>

namespace whorl {
namespace {

/// One peak is measured in each stretch of this ratio of m/z.
constexpr double stretchRatio = 1.04;
constexpr double strongSignalToNoise = 12;
constexpr std::size_t samplesPerKnot = 5;

struct WidthSample {
    double mz = 0;
    double resolution = 0;
    double signalToNoise = 0;
    bool isSaturated = false;
};

double halfHeightMz(const Profile& profile, std::size_t apex, int direction) {
    const double half = profile.intensity[apex] / 2;
    std::size_t inner = apex;
    for (std::size_t outer = apex + static_cast<std::size_t>(direction); outer < profile.size();
         outer += static_cast<std::size_t>(direction)) {
        if (profile.intensity[outer] < half) {
            const double share =
                (profile.intensity[inner] - half) / (profile.intensity[inner] - profile.intensity[outer]);
            return std::lerp(profile.mz[inner], profile.mz[outer], share);
        }
        inner = outer;
    }
    return profile.mz[inner];
}

/// How much of the signal a Gaussian of this width explains, by least squares.
double gaussianResponse(const Profile& profile, double centreMz, double widthDa) {
    double product = 0;
    double norm = 0;
    for (std::size_t i = lowerIndex(profile.mz, centreMz - 1.5 * widthDa);
         i < profile.size() && profile.mz[i] < centreMz + 1.5 * widthDa; ++i) {
        const double shape = std::exp(-0.5 * square(fwhmPerSigma * (profile.mz[i] - centreMz) / widthDa));
        product += shape * profile.intensity[i];
        norm += shape * shape;
    }
    return norm > 0 ? product / std::sqrt(norm) : 0;
}

double stepAt(const Profile& profile, std::size_t point) {
    const std::size_t next = std::clamp<std::size_t>(point, 1, profile.size() - 1);
    return profile.mz[next] - profile.mz[next - 1];
}

/// The point that is highest together with its neighbours: a lone spike does not count.
std::size_t broadestTop(const Profile& profile, std::size_t begin, std::size_t end) {
    const std::vector<double>& y = profile.intensity;
    const auto strength = [&](std::size_t i) { return y[i] + 2 * std::min(y[i - 1], y[i + 1]); };
    std::size_t top = begin;
    double strongest = strength(top);
    for (std::size_t i = begin; i < end; ++i) {
        if (strength(i) > strongest)
            strongest = strength(top = i);
    }
    return top;
}

/// An envelope's modulation at the spacing of its isotopes, as a share of its area.
struct Ripple {
    double share = 0;
    /// The least that would stand out of the noise.
    double detectable = 1;
};

Ripple measureRipple(const Profile& profile, double centreMz, double noise) {
    constexpr double reachDa = 5;
    constexpr double clearRipple = 4;
    constexpr double coarsestStepDa = 0.34;
    const std::size_t begin = lowerIndex(profile.mz, centreMz - reachDa);
    if (stepAt(profile, begin) > coarsestStepDa)
        return {};
    std::complex<double> ripple;
    double area = 0;
    double noiseGain = 0;
    for (std::size_t i = begin; i < profile.size() && profile.mz[i] < centreMz + reachDa; ++i) {
        const double offsetDa = profile.mz[i] - centreMz;
        const double window =
            stepAt(profile, i) * square(std::cos(0.5 * std::numbers::pi * offsetDa / reachDa));
        ripple += window * profile.intensity[i] *
                  std::polar(1.0, 2 * std::numbers::pi * offsetDa / isotopeSpacingDa);
        area += window * profile.intensity[i];
        noiseGain += square(window);
    }
    if (!(std::abs(ripple) < area))
        return {};
    return {std::abs(ripple) / area, clearRipple * noise * std::sqrt(noiseGain / 2) / area};
}

/// Whatever their heights, Gaussians of one width a dalton apart have a ripple of exp(-2 pi^2 sigma^2).
double widthWithRippleDa(double share) {
    return fwhmPerSigma * isotopeSpacingDa / std::numbers::pi *
           std::sqrt(-std::log(std::min(share, 1.0)) / 2);
}

/// Where the valleys between isotopes are shallow, the peak at `top` is measured with its neighbours.
double isotopeWidthDa(const Profile& profile, std::size_t top, double noise) {
    const double mz = profile.mz[top];
    const double peakDa = fitPeakWidthDa(profile, top);
    if (peakDa < isotopeSpacingDa / 2)
        return peakDa;
    // A ripple of 1%, which this width gives, may be no more than the edge of a neighbour.
    constexpr double widestMeasuredDa = 1.15;
    const Ripple ripple = measureRipple(profile, mz, noise);
    const double rippleDa = widthWithRippleDa(std::max(ripple.share, ripple.detectable));
    if (ripple.share > ripple.detectable && rippleDa < widestMeasuredDa)
        return std::min(peakDa, rippleDa);
    if (peakDa < widestResolvedDa)
        return peakDa;
    // A fainter one still says that the isotopes are at least so wide.
    return std::max({widestMeasuredDa, std::min(rippleDa, peakDa), isotopeWidthWithinDa(mz, peakDa)});
}

std::vector<WidthSample> sampleWidths(const Profile& profile, const Curve& pointNoise,
                                      const std::vector<CutTop>& cutTops) {
    std::vector<WidthSample> samples;
    for (std::size_t begin = 1; begin + 1 < profile.size();) {
        const std::size_t end =
            std::clamp(lowerIndex(profile.mz, std::max(profile.mz[begin], 1.0) * stretchRatio), begin + 1,
                       profile.size() - 1);
        const std::size_t top = broadestTop(profile, begin, end);
        const double mz = profile.mz[top];
        // A top at the edge is the flank of the next stretch's peak.
        if (top > begin && top + 1 < end && profile.intensity[top] > 0 && mz > 0) {
            const double noise = pointNoise.at(mz);
            samples.push_back({mz, mz / isotopeWidthDa(profile, top, noise), profile.intensity[top] / noise,
                               isNearCutTop(cutTops, mz, 0)});
        }
        begin = end;
    }
    return samples;
}

} // namespace

double fitPeakWidthDa(const Profile& profile, std::size_t apex) {
    const double left = halfHeightMz(profile, apex, -1);
    const double right = halfHeightMz(profile, apex, 1);
    const double centreMz = (left + right) / 2;
    // Noise cuts the half-height width short, so widen while that fits better. Stopping at the first optimum
    // keeps the Gaussian on one isotope, not on the whole envelope.
    constexpr double growth = 1.08;
    constexpr int mostSteps = 12;
    double widthDa = std::max(right - left, stepAt(profile, apex));
    for (int step = 0; step < mostSteps; ++step) {
        if (gaussianResponse(profile, centreMz, widthDa * growth) <=
            gaussianResponse(profile, centreMz, widthDa))
            break;
        widthDa *= growth;
    }
    return widthDa;
}

Curve estimateResolution(const Profile& profile, const Curve& pointNoise,
                         const std::vector<CutTop>& cutTops) {
    std::vector<WidthSample> samples = sampleWidths(profile, pointNoise, cutTops);
    if (samples.empty()) {
        constexpr double usualPointsPerPeak = 5;
        const std::size_t middle = profile.size() / 2;
        const double mz = std::max(1.0, profile.mz[middle]);
        return Curve(Profile{{mz}, {mz / (usualPointsPerPeak * stepAt(profile, middle))}});
    }
    const double best = std::ranges::max(samples, {}, &WidthSample::signalToNoise).signalToNoise;
    std::erase_if(samples, [&](const WidthSample& sample) {
        return sample.signalToNoise < std::min(strongSignalToNoise, 0.6 * best);
    });
    // A cut peak looks wider than it is.
    if (std::ranges::count(samples, false, &WidthSample::isSaturated) >= 3)
        std::erase_if(samples, [](const WidthSample& sample) { return sample.isSaturated; });

    Profile knots;
    const std::size_t count = std::min(samplesPerKnot, samples.size());
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const std::size_t first = std::min(i - std::min(i, count / 2), samples.size() - count);
        std::vector<double> nearby;
        for (const WidthSample& sample : std::span(samples).subspan(first, count))
            nearby.push_back(sample.resolution);
        // The ripple sets only a lower bound on the width of merged isotopes, so neighbours that are merged
        // too cannot show this peak to be resolved.
        const auto isMerged = [](const WidthSample& sample) {
            return sample.mz / sample.resolution > widestResolvedDa;
        };
        const bool isSurelyMerged = std::ranges::all_of(std::span(samples).subspan(first, count), isMerged);
        knots.append(samples[i].mz, isSurelyMerged
                                        ? std::min(median(nearby), samples[i].mz / isotopeSpacingDa)
                                        : median(nearby));
    }
    return Curve(std::move(knots));
}

} // namespace whorl
