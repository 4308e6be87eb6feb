#include "scoring/bayes/vector_kernels.h"

#include "index/index_entry.h"

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "scoring/bayes/vector_kernels.cpp"

#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace whorl::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

void castVotes(const VoteRun* runs, std::size_t count, std::int16_t* HWY_RESTRICT rows) {
    const hn::CappedTag<std::int16_t, voteLanes> tag;
    for (std::size_t number = 0; number < count; ++number) {
        const VoteRun run = runs[number];
        for (std::size_t i = 0; i < run.count; ++i) {
            const IndexEntry entry(run.entries[i]);
            const auto position =
                static_cast<std::size_t>((run.top - run.perFraction * entry.fraction()) >> fixedPointBits) %
                positions;
            const std::int16_t* vote =
                run.votes + (run.voteAt[position] - entry.shareCode() * phases) * voteLanes;
            std::int16_t* lanes = rows + entry.protein() * rowLanes + position / phases;
            for (std::size_t lane = 0; lane < voteLanes; lane += hn::Lanes(tag))
                hn::StoreU(hn::SaturatedAdd(hn::LoadU(tag, lanes + lane), hn::LoadU(tag, vote + lane)), tag,
                           lanes + lane);
        }
    }
}

std::size_t takeBestLanes(std::int16_t* HWY_RESTRICT rows, const std::uint8_t* HWY_RESTRICT isWanted,
                          std::size_t count, const std::int16_t* HWY_RESTRICT prior, std::int16_t floor,
                          BestLane* HWY_RESTRICT found) {
    const hn::CappedTag<std::int16_t, rowLanes / 2> tag;
    const auto floors = hn::Set(tag, floor);
    std::size_t listed = 0;
    for (std::size_t row = 0; row < count; ++row) {
        auto best = hn::Set(tag, hwy::LimitsMin<std::int16_t>());
        for (std::size_t lane = 0; lane < rowLanes; lane += hn::Lanes(tag)) {
            std::int16_t* lanes = rows + row * rowLanes + lane;
            best = hn::Max(best, hn::SaturatedAdd(hn::LoadU(tag, lanes), hn::LoadU(tag, prior + lane)));
            hn::StoreU(hn::Zero(tag), tag, lanes);
        }
        // One branch that is seldom taken: either test alone is hard to predict under a filter.
        if ((hn::Lanes(tag) - hn::CountTrue(tag, hn::Lt(best, floors))) * isWanted[row] != 0)
            found[listed++] = {static_cast<std::uint32_t>(row), hn::GetLane(hn::MaxOfLanes(tag, best))};
    }
    return listed;
}

std::size_t indexOfLargest(const float* values, std::size_t count) {
    const hn::ScalableTag<float> tag;
    const std::size_t lanes = hn::Lanes(tag);
    auto largest = hn::Set(tag, values[0]);
    std::size_t i = 0;
    for (; i + lanes <= count; i += lanes)
        largest = hn::Max(largest, hn::LoadU(tag, values + i));
    for (; i < count; ++i)
        largest = hn::Max(largest, hn::Set(tag, values[i]));
    largest = hn::MaxOfLanes(tag, largest);
    for (i = 0; i + lanes <= count && hn::AllFalse(tag, hn::Eq(largest, hn::LoadU(tag, values + i)));)
        i += lanes;
    while (i + 1 < count && values[i] != hn::GetLane(largest))
        ++i;
    return i < count ? i : 0;
}

double sumOf(const float* values, std::size_t count) {
    // So many separate sums fill any processor's vectors, and are the same on all.
    constexpr std::size_t sumCount = 64;
    std::array<float, sumCount> sums{};
    std::size_t i = 0;
    for (; i + sumCount <= count; i += sumCount) {
        for (std::size_t lane = 0; lane < sumCount; ++lane)
            sums[lane] += values[i + lane];
    }
    for (std::size_t lane = 0; i + lane < count; ++lane)
        sums[lane] += values[i + lane];
    std::array<double, sumCount / 8> parts{};
    for (std::size_t first = 0; first < sumCount; first += parts.size()) {
        for (std::size_t lane = 0; lane < parts.size(); ++lane)
            parts[lane] += sums[first + lane];
    }
    double total = 0;
    for (const double part : parts)
        total += part;
    return total;
}

void placeFootprints(const GridRows& rows, float errorPpm, float lever, float gainPpm, Footprints& prints) {
    const hn::CappedTag<float, 16> real;
    const hn::RebindToSigned<decltype(real)> whole;
    const auto one = hn::Set(real, 1);
    for (std::size_t row = 0; row < rows.count; row += hn::Lanes(real)) {
        const auto perPpm = hn::LoadU(real, &rows.stepsPerPpm[row]);
        const auto tiltPpm = hn::Mul(hn::LoadU(real, &rows.slopePpmPerKda[row]), hn::Set(real, lever));
        const auto offsetPpm =
            hn::Sub(hn::Sub(hn::Set(real, errorPpm), tiltPpm), hn::LoadU(real, &rows.firstOffsetPpm[row]));
        const auto start = hn::Add(hn::Mul(offsetPpm, perPpm), hn::Set(real, densityLanes / 2.0F + 1));
        const auto isInside = hn::And(hn::Ge(start, one), hn::Lt(start, hn::LoadU(real, &rows.end[row])));
        const auto position =
            hn::ConvertTo(whole, hn::Mul(hn::IfThenElse(isInside, start, one), hn::Set(real, densityPhases)));
        static_assert(densityPhases == 1U << 4U);
        hn::StoreU(hn::Add(hn::LoadU(whole, &rows.firstCell[row]), hn::ShiftRight<4>(position)), whole,
                   &prints.firstCell[row]);
        hn::StoreU(
            hn::Mul(hn::And(position, hn::Set(whole, densityPhases - 1)), hn::Set(whole, densityLanes)),
            whole, &prints.firstDensity[row]);
        hn::StoreU(hn::IfThenElseZero(isInside, hn::Mul(hn::Set(real, gainPpm), perPpm)), real,
                   &prints.gain[row]);
    }
}

template <std::size_t Count>
HWY_INLINE void multiplyCells(float gain, const float* HWY_RESTRICT densities, float* HWY_RESTRICT cells) {
    const hn::CappedTag<float, Count> tag;
    for (std::size_t lane = 0; lane < Count; lane += hn::Lanes(tag)) {
        const auto factor =
            hn::Add(hn::Set(tag, 1), hn::Mul(hn::Set(tag, gain), hn::LoadU(tag, densities + lane)));
        hn::StoreU(hn::Mul(hn::LoadU(tag, cells + lane), factor), tag, cells + lane);
    }
}

void multiplyByFootprints(const Footprints& prints, std::size_t count, const float* densities, float odds,
                          float* cells) {
    static_assert(densityLanes == 8 + 4);
    for (std::size_t row = 0; row < count; ++row) {
        const float gain = prints.gain[row] * odds;
        const float* density = densities + prints.firstDensity[row];
        float* first = cells + prints.firstCell[row];
        multiplyCells<8>(gain, density, first);
        multiplyCells<4>(gain, density + 8, first + 8);
    }
}

void addFootprints(const Footprints& prints, std::size_t count, const float* HWY_RESTRICT densities,
                   float* HWY_RESTRICT cells) {
    const hn::CappedTag<float, 4> tag;
    for (std::size_t row = 0; row < count; ++row) {
        const auto gain = hn::Set(tag, prints.gain[row]);
        const float* density = densities + prints.firstDensity[row];
        float* first = cells + prints.firstCell[row];
        for (std::size_t lane = 0; lane < densityLanes; lane += hn::Lanes(tag))
            hn::StoreU(hn::Add(hn::LoadU(tag, first + lane), hn::Mul(gain, hn::LoadU(tag, density + lane))),
                       tag, first + lane);
    }
}

void takeFootprints(Footprints& prints, std::size_t count, float* HWY_RESTRICT cells,
                    float* HWY_RESTRICT densities) {
    const hn::CappedTag<float, 4> tag;
    for (std::size_t row = 0; row < count; ++row) {
        float* first = cells + prints.firstCell[row];
        for (std::size_t lane = 0; lane < densityLanes; lane += hn::Lanes(tag)) {
            hn::StoreU(hn::LoadU(tag, first + lane), tag, densities + row * densityLanes + lane);
            hn::StoreU(hn::Zero(tag), tag, first + lane);
        }
        prints.firstDensity[row] = static_cast<std::int32_t>(row * densityLanes);
        prints.gain[row] = 1;
    }
}

} // namespace whorl::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace whorl::kernels {

HWY_EXPORT(castVotes);
HWY_EXPORT(takeBestLanes);
HWY_EXPORT(indexOfLargest);
HWY_EXPORT(sumOf);
HWY_EXPORT(placeFootprints);
HWY_EXPORT(multiplyByFootprints);
HWY_EXPORT(addFootprints);
HWY_EXPORT(takeFootprints);

void castVotes(const VoteRun* runs, std::size_t count, std::int16_t* rows) {
    HWY_DYNAMIC_DISPATCH(castVotes)(runs, count, rows);
}

std::size_t takeBestLanes(std::int16_t* rows, const std::uint8_t* isWanted, std::size_t count,
                          const std::int16_t* prior, std::int16_t floor, BestLane* found) {
    return HWY_DYNAMIC_DISPATCH(takeBestLanes)(rows, isWanted, count, prior, floor, found);
}

std::size_t indexOfLargest(const float* values, std::size_t count) {
    return HWY_DYNAMIC_DISPATCH(indexOfLargest)(values, count);
}

double sumOf(const float* values, std::size_t count) {
    return HWY_DYNAMIC_DISPATCH(sumOf)(values, count);
}

void placeFootprints(const GridRows& rows, float errorPpm, float lever, float gainPpm, Footprints& prints) {
    HWY_DYNAMIC_DISPATCH(placeFootprints)(rows, errorPpm, lever, gainPpm, prints);
}

void multiplyByFootprints(const Footprints& prints, std::size_t count, const float* densities, float odds,
                          float* cells) {
    HWY_DYNAMIC_DISPATCH(multiplyByFootprints)(prints, count, densities, odds, cells);
}

void addFootprints(const Footprints& prints, std::size_t count, const float* densities, float* cells) {
    HWY_DYNAMIC_DISPATCH(addFootprints)(prints, count, densities, cells);
}

void takeFootprints(Footprints& prints, std::size_t count, float* cells, float* densities) {
    HWY_DYNAMIC_DISPATCH(takeFootprints)(prints, count, cells, densities);
}

} // namespace whorl::kernels
#endif
