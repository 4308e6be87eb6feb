#pragma once

#include <array>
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

/// Lists the wanted rows whose highest sum of lane and prior reaches `floor`, and returns how many. Sets all
/// rows to 0.
std::size_t takeBestLanes(std::int16_t* rows, const std::uint8_t* isWanted, std::size_t count,
                          const std::int16_t* prior, std::int16_t floor, BestLane* found);

/// The first of the largest values.
std::size_t indexOfLargest(const float* values, std::size_t count);

double sumOf(const float* values, std::size_t count);

/// An error's density covers this many cells of a row, and is placed to a fraction of a cell.
constexpr std::size_t densityLanes = 12;
constexpr std::size_t densityPhases = 16;
constexpr std::size_t mostGridRows = 48;

/// CalibrationGrid's rows as columns. Those beyond `count` are 0.
struct GridRows {
    std::size_t count = 0;
    std::array<float, mostGridRows> slopePpmPerKda{};
    std::array<float, mostGridRows> firstOffsetPpm{};
    std::array<float, mostGridRows> stepsPerPpm{};
    /// Both count from the start of the padding before the row.
    std::array<float, mostGridRows> end{};
    std::array<std::int32_t, mostGridRows> firstCell{};
};

/// Where one error's density lies in each row. Its gain is 0 in a row that it misses.
struct Footprints {
    std::array<std::int32_t, mostGridRows> firstCell;
    /// Where its phase starts in a table of densities.
    std::array<std::int32_t, mostGridRows> firstDensity;
    std::array<float, mostGridRows> gain;
};

void placeFootprints(const GridRows& rows, float errorPpm, float lever, float gainPpm, Footprints& prints);

/// Multiplies the cells under the first `count` footprints by 1 + odds * gain * density.
void multiplyByFootprints(const Footprints& prints, std::size_t count, const float* densities, float odds,
                          float* cells);

/// Adds gain * density to the same cells.
void addFootprints(const Footprints& prints, std::size_t count, const float* densities, float* cells);

/// Moves what lies under the footprints into `densities`, row after row, and makes that their shape.
void takeFootprints(Footprints& prints, std::size_t count, float* cells, float* densities);

} // namespace whorl::kernels
