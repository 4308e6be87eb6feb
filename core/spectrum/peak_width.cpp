#include "spectrum/peak_width.h"

#include "base/numeric.h"

namespace whorl {
namespace {

/// One peak is measured in each stretch of this ratio of m/z.
constexpr double stretchRatio = 1.04;
constexpr double clearSignalToNoise = 12;
constexpr std::size_t samplesPerKnot = 5;

struct WidthSample {
    double mz = 0;
    double resolution = 0;
    double signalToNoise = 0;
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
    for (std::size_t i = begin; i < end; ++i)
        top = strength(i) > strength(top) ? i : top;
    return top;
}

std::vector<WidthSample> sampleWidths(const Profile& profile, const Curve& pointNoise) {
    std::vector<WidthSample> samples;
    for (std::size_t begin = 1; begin + 1 < profile.size();) {
        const std::size_t end =
            std::clamp(lowerIndex(profile.mz, std::max(profile.mz[begin], 1.0) * stretchRatio), begin + 1,
                       profile.size() - 1);
        const std::size_t top = broadestTop(profile, begin, end);
        const double mz = profile.mz[top];
        // A top at the edge is the flank of the next stretch's peak.
        if (top > begin && top + 1 < end && profile.intensity[top] > 0 && mz > 0)
            samples.push_back(
                {mz, mz / fitPeakWidthDa(profile, top), profile.intensity[top] / pointNoise.at(mz)});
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

Curve estimateResolution(const Profile& profile, const Curve& pointNoise) {
    std::vector<WidthSample> samples = sampleWidths(profile, pointNoise);
    if (samples.empty()) {
        constexpr double usualPointsPerPeak = 5;
        const std::size_t middle = profile.size() / 2;
        const double mz = std::max(1.0, profile.mz[middle]);
        return Curve(Profile{{mz}, {mz / (usualPointsPerPeak * stepAt(profile, middle))}});
    }
    const double best = std::ranges::max(samples, {}, &WidthSample::signalToNoise).signalToNoise;
    std::erase_if(samples, [&](const WidthSample& sample) {
        return sample.signalToNoise < std::min(clearSignalToNoise, 0.6 * best);
    });

    Profile knots;
    const std::size_t count = std::min(samplesPerKnot, samples.size());
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const std::size_t first = std::min(i - std::min(i, count / 2), samples.size() - count);
        std::vector<double> nearby;
        for (const WidthSample& sample : std::span(samples).subspan(first, count))
            nearby.push_back(sample.resolution);
        knots.append(samples[i].mz, median(nearby));
    }
    return Curve(std::move(knots));
}

} // namespace whorl
