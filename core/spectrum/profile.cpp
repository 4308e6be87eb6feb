#include "spectrum/profile.h"

#include "base/numeric.h"
#include "chemistry/mass.h"

#include <limits>

namespace whorl {
namespace {

constexpr std::size_t stepsPerBlock = 256;
constexpr double narrowestGapInSteps = 2.5;
/// Gaps are filled at a coarser step where the true one would need more points than this.
constexpr double maxRestoredPoints = 2e6;

/// Most steps of a stripped profile may be gaps, so the step is taken from the small ones.
double samplingStep(std::span<const double> mz) {
    std::vector<double> steps;
    for (std::size_t i = 1; i < mz.size(); ++i) {
        if (mz[i] > mz[i - 1])
            steps.push_back(mz[i] - mz[i - 1]);
    }
    const double smallStep = quantileInPlace(steps, 0.1);
    // Rounded m/z values alternate between two steps; the mean of both is the true one.
    std::erase_if(steps, [&](double step) { return step > 1.5 * smallStep; });
    return steps.empty() ? 0 : sum(steps) / toDouble(steps.size());
}

/// Whether some step is nothing, or wider than a gap needs to be beside any step that could be sampled with
/// it.
bool mayHaveGaps(std::span<const double> mz) {
    const auto stepsIn = [&](std::size_t first) {
        MassRange steps{std::numeric_limits<double>::infinity(), 0};
        for (std::size_t i = first + 1; i < std::min(mz.size(), first + 2 * stepsPerBlock + 1); ++i)
            steps = {std::min(steps.low, mz[i] - mz[i - 1]), std::max(steps.high, mz[i] - mz[i - 1])};
        return steps;
    };
    for (std::size_t first = 0; first + 1 < mz.size(); first += stepsPerBlock) {
        if (const MassRange steps = stepsIn(first); !(steps.high < narrowestGapInSteps * steps.low))
            return true;
    }
    return false;
}

} // namespace

Profile sortedByMz(Profile profile) {
    if (std::ranges::is_sorted(profile.mz))
        return profile;
    std::vector<std::pair<double, double>> points;
    points.reserve(profile.size());
    for (std::size_t i = 0; i < profile.size(); ++i)
        points.emplace_back(profile.mz[i], profile.intensity[i]);
    std::ranges::sort(points);
    for (std::size_t i = 0; i < points.size(); ++i)
        std::tie(profile.mz[i], profile.intensity[i]) = points[i];
    return profile;
}

Profile restoreZeros(const Profile& profile) {
    if (profile.size() < 3 || !mayHaveGaps(profile.mz))
        return profile;
    const double finestStep = (profile.mz.back() - profile.mz.front()) / maxRestoredPoints;
    Profile restored;
    restored.mz.reserve(profile.size());
    restored.intensity.reserve(profile.size());
    restored.append(profile.mz[0], profile.intensity[0]);
    double step = 0;
    for (std::size_t i = 1; i < profile.size(); ++i) {
        if (i % stepsPerBlock == 1) {
            const std::size_t count = std::min(stepsPerBlock, profile.size());
            step =
                samplingStep(std::span(profile.mz).subspan(std::min(i - 1, profile.size() - count), count));
        }
        const double gap = profile.mz[i] - profile.mz[i - 1];
        if (gap <= 0)
            continue;
        if (gap > narrowestGapInSteps * step) {
            const auto steps = static_cast<int>(std::round(gap / std::max(step, finestStep)));
            for (int k = 1; k < steps; ++k)
                restored.append(profile.mz[i - 1] + gap * k / steps, 0);
        }
        restored.append(profile.mz[i], profile.intensity[i]);
    }
    return restored;
}

inline double Curve::before(std::size_t knot, double mz) const {
    if (m_knots.empty())
        return 0;
    if (knot == 0)
        return m_knots.intensity.front();
    if (knot == m_knots.size())
        return m_knots.intensity.back();
    const double share = (mz - m_knots.mz[knot - 1]) / (m_knots.mz[knot] - m_knots.mz[knot - 1]);
    return m_knots.intensity[knot - 1] + share * (m_knots.intensity[knot] - m_knots.intensity[knot - 1]);
}

double Curve::at(double mz) const {
    return before(lowerIndex(m_knots.mz, mz), mz);
}

std::vector<double> Curve::at(const std::vector<double>& ascendingMz) const {
    std::vector<double> values(ascendingMz.size());
    std::size_t i = 0;
    for (std::size_t knot = 0; knot <= m_knots.size(); ++knot) {
        const double endMz =
            knot < m_knots.size() ? m_knots.mz[knot] : std::numeric_limits<double>::infinity();
        for (; i < values.size() && !(ascendingMz[i] > endMz); ++i)
            values[i] = before(knot, ascendingMz[i]);
    }
    return values;
}

} // namespace whorl
