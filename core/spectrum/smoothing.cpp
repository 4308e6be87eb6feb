#include "spectrum/smoothing.h"

#include <algorithm>

namespace whorl {
namespace {

/// The area under a profile up to a moving position, with each point a bar that reaches halfway to the next.
class AreaCursor {
public:
    AreaCursor(const std::vector<double>& edges, const std::vector<double>& heights,
               const std::vector<double>& areas)
        : m_edges(edges), m_heights(heights), m_areas(areas) {}

    double upTo(double mz) {
        while (m_bar + 1 < m_heights.size() && m_edges[m_bar + 1] < mz)
            ++m_bar;
        while (m_bar > 0 && m_edges[m_bar] > mz)
            --m_bar;
        return m_areas[m_bar] + m_heights[m_bar] * (mz - m_edges[m_bar]);
    }

private:
    const std::vector<double>& m_edges;
    const std::vector<double>& m_heights;
    const std::vector<double>& m_areas;
    std::size_t m_bar = 0;
};

} // namespace

Profile smooth(Profile profile, const std::vector<double>& sigmaDa) {
    const std::size_t count = profile.size();
    if (count < 3)
        return profile;
    std::vector<double> edges(count, profile.mz[0]);
    for (std::size_t i = 1; i < count; ++i)
        edges[i] = (profile.mz[i - 1] + profile.mz[i]) / 2;

    // Three running means of half-width sigma have the variance of that Gaussian, and nearly its shape.
    std::vector<double> areas(count);
    std::vector<double> means(count);
    for (int pass = 0; pass < 3; ++pass) {
        for (std::size_t i = 1; i < count; ++i)
            areas[i] = areas[i - 1] + profile.intensity[i - 1] * (edges[i] - edges[i - 1]);
        AreaCursor left(edges, profile.intensity, areas);
        AreaCursor right = left;
        for (std::size_t i = 0; i < count; ++i) {
            const double half = sigmaDa[i];
            means[i] = half > 0
                           ? (right.upTo(profile.mz[i] + half) - left.upTo(profile.mz[i] - half)) / (2 * half)
                           : profile.intensity[i];
        }
        profile.intensity.swap(means);
    }
    return profile;
}

} // namespace whorl
