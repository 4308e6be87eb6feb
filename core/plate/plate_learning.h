#pragma once

#include "index/search_space.h"
#include "plate/plate.h"

namespace whorl {

/// What the result's spectrum showed by itself. `taxonomy` may be null.
SpotFindings findingsOf(const Result& result, const Taxonomy* taxonomy);

struct PlateSpot {
    std::optional<Well> well;
    /// Must outlive the learning.
    const PeakList* peaks = nullptr;
    SpotFindings findings;
};

/// What a spot may learn from the others.
enum class Teaching : std::uint8_t { Nothing, Calibration, Everything };

/// What the spots of a plate tell each other. No spot hears anything that it said itself.
class PlateLearning {
public:
    explicit PlateLearning(std::vector<PlateSpot> spots);

    /// `context` with the lessons and the background for one spot. Safe to call from any thread.
    [[nodiscard]] SearchContext teach(std::size_t spot, Teaching teaching, SearchContext context,
                                      const SearchSettings& settings, const SearchSpace& space) const;

private:
    [[nodiscard]] std::optional<ExpectedCalibration> expectCalibration(std::size_t pupil) const;
    /// From the calibrated spots but for two, the nearer counting the more.
    [[nodiscard]] Calibration calibrationNear(std::size_t spot, std::size_t alsoLeftOut) const;

    std::vector<PlateSpot> m_spots;
    std::vector<std::size_t> m_calibrated;
    RecurringMasses m_recurring;
};

/// The organism of most of the sure proteins, if there are enough of them. Learning from such a plate helps.
std::optional<std::string> agreedOrganism(Results results);

} // namespace whorl
