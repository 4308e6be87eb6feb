#pragma once

#include <cstddef>
#include <cstdint>

/// The default score's innermost loops, compiled for several instruction sets and chosen at run time. Each
/// gives the same result on all of them.
namespace whorl::kernels {

/// One protein's votes for calibration offsets fill a cache line.
constexpr std::size_t rowLanes = 32;
constexpr std::size_t voteLanes = 8;
/// A vote's centre is placed to a quarter of a lane.
constexpr std::size_t phases = 4;
constexpr std::size_t positions = rowLanes * phases;
constexpr int fixedPointBits = 16;

/// The index entries near one peak.
struct VoteRun {
    /// IndexEntry's bits.
    const std::uint32_t* entries = nullptr;
    std::size_t count = 0;
    /// An entry's position is (top - perFraction * fraction) in fixed point.
    std::int64_t top = 0;
    std::int64_t perFraction = 0;
    /// For each position, the vote of an entry with share code 0. Each further code is `phases` votes lower.
    const std::uint16_t* voteAt = nullptr;
    const std::int16_t* votes = nullptr;
};

/// Adds each entry's vote to its protein's row, starting at lane position / phases.
void castVotes(const VoteRun* runs, std::size_t count, std::int16_t* rows);

struct BestLane {
    std::uint32_t row = 0;
    std::int32_t votes = 0;
};

/// Lists the rows whose highest sum of lane and prior reaches `floor`, and returns how many. Sets all rows to
/// 0.
std::size_t takeBestLanes(std::int16_t* rows, std::size_t count, const std::int16_t* prior,
                          std::int16_t floor, BestLane* found);

/// The first of the largest values.
std::size_t indexOfLargest(const float* values, std::size_t count);

} // namespace whorl::kernels
