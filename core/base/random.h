#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <utility>

namespace whorl {

/// SplitMix64 (Steele et al. 2014). The standard distributions differ between libraries, and a seeded
/// result must be the same on every platform.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_state(seed) { m_state = next(); }

    std::uint64_t next() {
        std::uint64_t z = m_state += 0x9E3779B97F4A7C15ULL;
        z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9ULL;
        z = (z ^ (z >> 27U)) * 0x94D049BB133111EBULL;
        return z ^ (z >> 31U);
    }

    double uniform() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
    double uniform(double low, double high) { return low + (high - low) * uniform(); }
    std::size_t below(std::size_t count) { return static_cast<std::size_t>(next() % count); }

    double normal(double mean = 0, double sd = 1) {
        const double radius = std::sqrt(-2 * std::log(1 - uniform()));
        return mean + sd * radius * std::cos(2 * std::numbers::pi * uniform());
    }

    template <class Range>
    void shuffle(Range& items) {
        for (std::size_t count = items.size(); count > 1; --count)
            std::swap(items[count - 1], items[below(count)]);
    }

private:
    std::uint64_t m_state;
};

} // namespace whorl
