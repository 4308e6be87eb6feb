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

std::size_t takeBestLanes(std::int16_t* HWY_RESTRICT rows, std::size_t count,
                          const std::int16_t* HWY_RESTRICT prior, std::int16_t floor,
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
        if (!hn::AllTrue(tag, hn::Lt(best, floors)))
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

} // namespace whorl::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace whorl::kernels {

HWY_EXPORT(castVotes);
HWY_EXPORT(takeBestLanes);
HWY_EXPORT(indexOfLargest);

void castVotes(const VoteRun* runs, std::size_t count, std::int16_t* rows) {
    HWY_DYNAMIC_DISPATCH(castVotes)(runs, count, rows);
}

std::size_t takeBestLanes(std::int16_t* rows, std::size_t count, const std::int16_t* prior,
                          std::int16_t floor, BestLane* found) {
    return HWY_DYNAMIC_DISPATCH(takeBestLanes)(rows, count, prior, floor, found);
}

std::size_t indexOfLargest(const float* values, std::size_t count) {
    return HWY_DYNAMIC_DISPATCH(indexOfLargest)(values, count);
}

} // namespace whorl::kernels
#endif
