#pragma once

#include "spectrum/profile.h"

#include <QPolygonF>

namespace whorl::ui {

struct Frame;

/// The lowest and highest intensity of any stretch of a profile, found without visiting every point. A trace
/// drawn from these is fast at any zoom and keeps its spikes.
class TraceEnvelope {
public:
    struct Extremes {
        double lowest = std::numeric_limits<double>::infinity();
        double highest = -std::numeric_limits<double>::infinity();
    };

    TraceEnvelope() = default;
    /// The profile must outlive it.
    explicit TraceEnvelope(const Profile& profile);

    /// Of points [begin, end).
    [[nodiscard]] Extremes extremes(std::size_t begin, std::size_t end) const;

    /// The trace in pixels, with at most two points for each of `columns` columns.
    [[nodiscard]] QPolygonF outline(const Frame& frame, int columns) const;

private:
    static constexpr std::size_t pointsPerBlock = 64;

    const Profile* m_profile = nullptr;
    std::vector<Extremes> m_blocks;
};

} // namespace whorl::ui
