#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

namespace whorl {

struct SampleDetail {
    std::string title;
    std::string value;

    bool operator==(const SampleDetail&) const = default;
};

/// A calibrant spot holds a calibration mixture, and lends its calibration to its neighbours. A standard is
/// measured to check the instrument.
enum class SampleType : std::uint8_t { Sample, Calibrant, Standard };

/// What the user says of one sample. Each value that is given takes the place of the general setting.
struct SampleFacts {
    std::string name;
    /// Both 0 where unknown.
    double gelMassKda = 0;
    double gelIsoelectricPoint = 0;
    std::string organism;
    /// The sample sheet's other columns, in its order.
    std::vector<SampleDetail> details;
    SampleType type = SampleType::Sample;

    /// Empty if it has none of this title.
    [[nodiscard]] std::string detail(const std::string& title) const {
        const auto found = std::ranges::find(details, title, &SampleDetail::title);
        return found == details.end() ? std::string() : found->value;
    }
    /// Whether they give the same search.
    [[nodiscard]] bool searchesLike(const SampleFacts& other) const {
        return gelMassKda == other.gelMassKda && gelIsoelectricPoint == other.gelIsoelectricPoint &&
               organism == other.organism;
    }
    bool operator==(const SampleFacts&) const = default;
};

} // namespace whorl
