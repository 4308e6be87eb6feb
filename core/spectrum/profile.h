#pragma once

#include <cstddef>
#include <vector>

namespace whorl {

/// Points by ascending m/z; both vectors have the same length.
struct Profile {
    std::vector<double> mz;
    std::vector<double> intensity;

    [[nodiscard]] std::size_t size() const { return mz.size(); }
    [[nodiscard]] bool empty() const { return mz.empty(); }
    void append(double pointMz, double pointIntensity) {
        mz.push_back(pointMz);
        intensity.push_back(pointIntensity);
    }
    bool operator==(const Profile&) const = default;
};

Profile sortedByMz(Profile profile);

/// Puts back the points of intensity 0 that many exports drop, so that windows see the empty stretches too.
Profile restoreZeros(const Profile& profile);

/// A slowly changing quantity such as a baseline: straight lines between knots, level beyond them.
class Curve {
public:
    Curve() = default;
    explicit Curve(Profile knots) : m_knots(std::move(knots)) {}

    [[nodiscard]] double at(double mz) const;
    /// The same for many ascending positions, in linear time.
    [[nodiscard]] std::vector<double> at(const std::vector<double>& ascendingMz) const;
    [[nodiscard]] const Profile& knots() const { return m_knots; }

    bool operator==(const Curve&) const = default;

private:
    [[nodiscard]] double before(std::size_t knot, double mz) const;

    Profile m_knots;
};

} // namespace whorl
