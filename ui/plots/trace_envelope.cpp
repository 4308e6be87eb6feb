#include "plots/trace_envelope.h"

#include "base/numeric.h"
#include "plots/plot_canvas.h"

namespace whorl::ui {

TraceEnvelope::TraceEnvelope(const Profile& profile) : m_profile(&profile) {
    for (std::size_t begin = 0; begin + pointsPerBlock <= profile.size(); begin += pointsPerBlock) {
        Extremes& block = m_blocks.emplace_back();
        for (const double intensity : std::span(profile.intensity).subspan(begin, pointsPerBlock))
            block = {std::min(block.lowest, intensity), std::max(block.highest, intensity)};
    }
}

TraceEnvelope::Extremes TraceEnvelope::extremes(std::size_t begin, std::size_t end) const {
    Extremes found;
    while (begin < end) {
        const bool wholeBlock = begin % pointsPerBlock == 0 && begin + pointsPerBlock <= end;
        const Extremes next = wholeBlock ? m_blocks[begin / pointsPerBlock]
                                         : Extremes{m_profile->intensity[begin], m_profile->intensity[begin]};
        found = {std::min(found.lowest, next.lowest), std::max(found.highest, next.highest)};
        begin += wholeBlock ? pointsPerBlock : 1;
    }
    return found;
}

QPolygonF TraceEnvelope::outline(const Frame& frame, int columns) const {
    QPolygonF line;
    if (!m_profile)
        return line;
    const std::vector<double>& mz = m_profile->mz;
    // One point beyond each edge carries the line out of the frame.
    std::size_t begin = std::max<std::size_t>(lowerIndex(mz, frame.x.low), 1) - 1;
    const std::size_t last = std::min(lowerIndex(mz, frame.x.high) + 1, mz.size());
    const double columnDa = (frame.x.high - frame.x.low) / columns;
    while (begin < last) {
        const double columnEnd =
            frame.x.low + (std::floor((mz[begin] - frame.x.low) / columnDa) + 1) * columnDa;
        const std::size_t end = std::clamp(lowerIndex(mz, columnEnd), begin + 1, last);
        if (end - begin <= 2) {
            for (; begin < end; ++begin)
                line.append({frame.pixelX(mz[begin]), frame.pixelY(m_profile->intensity[begin])});
            continue;
        }
        const auto [lowest, highest] = extremes(begin, end);
        const bool rises = m_profile->intensity[begin] <= m_profile->intensity[end - 1];
        const double x = frame.pixelX(columnEnd - columnDa / 2);
        line.append({x, frame.pixelY(rises ? lowest : highest)});
        line.append({x, frame.pixelY(rises ? highest : lowest)});
        begin = end;
    }
    return line;
}

} // namespace whorl::ui
