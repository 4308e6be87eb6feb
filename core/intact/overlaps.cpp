#include "base/numeric.h"
#include "intact/intact_masses.h"

namespace whorl {
namespace {

/// Peaks within this many widths of each other are fitted together.
constexpr double reachInWidths = 2;
constexpr std::size_t mostPointsOfGroup = 4000;

class GaussianGroup {
public:
    GaussianGroup(const Profile& points, const Processed& processed, std::span<const Peak> peaks)
        : m_peaks(peaks.begin(), peaks.end()),
          m_sdDa(std::ranges::max(peaks, {}, &Peak::intensity).widthDa / fwhmPerSigma),
          m_noise(processed.noise.at(peaks.front().mz)) {
        const double reachDa = reachInWidths * fwhmPerSigma * m_sdDa;
        const std::size_t first = lowerIndex(points.mz, peaks.front().mz - reachDa);
        const std::size_t end = lowerIndex(points.mz, peaks.back().mz + reachDa);
        for (std::size_t i = first; i < end; i += 1 + (end - first) / mostPointsOfGroup)
            m_left.append(points.mz[i], points.intensity[i] - processed.baseline.at(points.mz[i]));
        for (const Peak& peak : m_peaks)
            subtract(peak, 1);
    }

    PeakList fit() {
        constexpr int mostShoulders = 3;
        refine();
        for (int added = 0; added < mostShoulders && addShoulder(); ++added)
            refine();
        for (Peak& peak : m_peaks) {
            peak.widthDa = fwhmPerSigma * m_sdDa;
            peak.signalToNoise = m_noise > 0 ? peak.intensity / m_noise : 0;
        }
        std::erase_if(m_peaks, [](const Peak& peak) { return !(peak.intensity > 0); });
        return m_peaks;
    }

private:
    /// Calls `visit(index, z, shape)` for the points under a peak.
    void overPoints(const Peak& peak, const auto& visit) const {
        for (std::size_t i = lowerIndex(m_left.mz, peak.mz - 4 * m_sdDa);
             i < m_left.size() && m_left.mz[i] < peak.mz + 4 * m_sdDa; ++i) {
            const double z = (m_left.mz[i] - peak.mz) / m_sdDa;
            visit(i, z, std::exp(-z * z / 2));
        }
    }

    void subtract(const Peak& peak, double sign) {
        overPoints(peak, [&](std::size_t i, double, double shape) {
            m_left.intensity[i] -= sign * peak.intensity * shape;
        });
    }

    /// The least-squares share of `shape` times z to this power in what is left.
    [[nodiscard]] double projection(const Peak& peak, int power) const {
        double along = 0;
        double norm = 0;
        overPoints(peak, [&](std::size_t i, double z, double shape) {
            const double basis = shape * (power == 0 ? 1 : power == 1 ? z : z * z);
            along += basis * m_left.intensity[i];
            norm += basis * basis;
        });
        return norm > 0 ? along / norm : 0;
    }

    void refine() {
        constexpr int rounds = 60;
        for (int round = 0; round < rounds; ++round) {
            for (Peak& peak : m_peaks) {
                Peak moved = peak;
                moved.intensity = std::max(0.0, peak.intensity + projection(peak, 0));
                moved.mz += peak.intensity > 0
                                ? m_sdDa * std::clamp(projection(peak, 1) / peak.intensity, -0.3, 0.3)
                                : 0;
                subtract(peak, -1);
                subtract(peak = moved, 1);
            }
            const Peak tallest = std::ranges::max(m_peaks, {}, &Peak::intensity);
            const double widening = tallest.intensity > 0
                                        ? std::clamp(projection(tallest, 2) / tallest.intensity, -0.02, 0.02)
                                        : 0;
            for (const Peak& peak : m_peaks)
                subtract(peak, -1);
            m_sdDa *= 1 + widening;
            for (const Peak& peak : m_peaks)
                subtract(peak, 1);
        }
    }

    /// Real peaks are no exact Gaussians, so a shoulder must be a fair share of its neighbour, and stand
    /// apart.
    bool addShoulder() {
        constexpr double leastSignalToNoise = 4;
        constexpr double leastShareOfNeighbour = 0.06;
        constexpr double nearestInSds = 1.8;
        Peak best{.intensity = leastSignalToNoise * m_noise};
        for (const double mz : m_left.mz) {
            const Peak neighbour =
                std::ranges::min(m_peaks, {}, [&](const Peak& peak) { return std::abs(peak.mz - mz); });
            const double height = projection({mz}, 0);
            if (height > best.intensity && height > leastShareOfNeighbour * neighbour.intensity &&
                std::abs(mz - neighbour.mz) > nearestInSds * m_sdDa)
                best = {mz, height};
        }
        if (best.mz > 0)
            subtract(m_peaks.emplace_back(best), 1);
        return best.mz > 0;
    }

    PeakList m_peaks;
    double m_sdDa;
    double m_noise;
    /// What the peaks leave of the points.
    Profile m_left;
};

} // namespace

PeakList fitOverlaps(const Profile& points, const Processed& processed, const PeakList& picked) {
    PeakList fitted;
    for (std::size_t first = 0, end = 1; first < picked.size(); first = end++) {
        while (end < picked.size() && picked[end].mz - picked[end - 1].mz <
                                          reachInWidths * (picked[end].widthDa + picked[end - 1].widthDa))
            ++end;
        const auto group = std::span(picked).subspan(first, end - first);
        const bool canFit = std::ranges::all_of(group, [](const Peak& peak) { return peak.widthDa > 0; });
        std::ranges::copy(canFit ? GaussianGroup(points, processed, group).fit()
                                 : PeakList(group.begin(), group.end()),
                          std::back_inserter(fitted));
    }
    std::ranges::sort(fitted, {}, &Peak::mz);
    return fitted;
}

} // namespace whorl
