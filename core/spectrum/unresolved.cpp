#include "spectrum/unresolved.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"

#include <limits>

namespace whorl {
namespace {

/// How far, by its composition, a peptide's centroid may lie from where its top suggests.
constexpr double compositionSdDa = 0.05;

/// The point soon after `begin` around which the profile is lowest.
std::size_t quietPointAfter(const Profile& level, std::size_t begin) {
    constexpr double cellDa = 4;
    constexpr int cells = 8;
    std::size_t quietest = begin;
    double lowest = std::numeric_limits<double>::infinity();
    for (int cell = 0; cell < cells && begin < level.size(); ++cell) {
        const std::size_t end = std::max(begin + 1, lowerIndex(level.mz, level.mz[begin] + cellDa));
        const double top = std::ranges::max(std::span(level.intensity).subspan(begin, end - begin));
        if (top < lowest) {
            lowest = top;
            quietest = std::midpoint(begin, end);
        }
        begin = end;
    }
    return quietest;
}

/// How far the centroid of a typical envelope lies above its top, if each isotope has this width.
double centroidAboveTopDa(double mz, double isotopeWidthDa) {
    const std::vector<double> shape = isotopeEnvelope(mz);
    const auto meanNear = [&](double centre, double sigma) {
        double moment = 0;
        double total = 0;
        for (std::size_t i = 0; i < shape.size(); ++i) {
            const double weight = shape[i] * std::exp(-0.5 * square((toDouble(i) - centre) / sigma));
            moment += weight * toDouble(i);
            total += weight;
        }
        return moment / total;
    };
    const double centroid = meanNear(0, std::numeric_limits<double>::infinity());
    // Mean shift: a sum of Gaussians has its top where the mean that they weight stays put.
    double top = centroid;
    for (int step = 0; step < 30; ++step)
        top = meanNear(top, isotopeWidthDa / fwhmPerSigma);
    return (centroid - top) * isotopeSpacingDa;
}

} // namespace

double mergedWidthDa(double mz, double isotopeWidthDa) {
    return std::hypot(isotopeWidthDa, fwhmPerSigma * isotopeSpreadDa(mz));
}

double isotopeWidthWithinDa(double mz, double envelopeWidthDa) {
    return std::sqrt(std::max(0.0, square(envelopeWidthDa) - square(mergedWidthDa(mz, 0))));
}

std::vector<double> peakWidthsDa(const Profile& level, const Curve& resolution) {
    std::vector<double> widths = resolution.at(level.mz);
    bool isMerged = false;
    std::size_t settledUntil = 0;
    bool willBeMerged = level.mz.front() / widths.front() > widestResolvedDa;
    for (std::size_t i = 0; i < level.size(); ++i) {
        const double isotopeDa = level.mz[i] / widths[i];
        if (i >= settledUntil) {
            isMerged = willBeMerged;
            willBeMerged = isotopeDa > widestResolvedDa;
            if (willBeMerged != isMerged)
                settledUntil = quietPointAfter(level, i);
        }
        widths[i] = isMerged ? mergedWidthDa(level.mz[i], std::max(isotopeDa, widestResolvedDa))
                             : std::min(isotopeDa, widestResolvedDa);
    }
    return widths;
}

/// The plain centroid needs no model, but noise, tails and neighbours pull at it. So it only corrects, as far
/// as it can be trusted, the centroid that a typical envelope with this top would have.
double averageMz(const Profile& level, const MergedEnvelope& envelope) {
    const double isotopeDa =
        std::max(widestResolvedDa, isotopeWidthWithinDa(envelope.topMz, envelope.widthDa));
    const double typicalMz =
        envelope.topMz + centroidAboveTopDa(envelope.topMz, std::hypot(isotopeDa, envelope.kernelDa));

    const double reachDa = 1.7 * envelope.widthDa;
    double area = 0;
    double moment = 0;
    double leverage = 0;
    double tallest = 0;
    for (std::size_t i = lowerIndex(level.mz, typicalMz - reachDa);
         i < level.size() && level.mz[i] <= typicalMz + reachDa; ++i) {
        area += level.intensity[i];
        moment += level.intensity[i] * (level.mz[i] - typicalMz);
        leverage += square(level.mz[i] - typicalMz);
        tallest = std::max(tallest, level.intensity[i]);
    }
    if (!(area > 0))
        return typicalMz;
    const double shiftDa = moment / area;
    const double noiseVariance = leverage * square(tallest / envelope.signalToNoise / area);
    const double variance = square(compositionSdDa) + noiseVariance;
    return square(shiftDa) < 16 * variance ? typicalMz + shiftDa * square(compositionSdDa) / variance
                                           : typicalMz;
}

} // namespace whorl
