#pragma once

#include "spectrum/calibration.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace whorl {

/// What one spot showed when it was searched alone.
struct SpotFindings {
    /// Each organism whose protein fits as well as the spot's sure one, by plateOrganismKey().
    std::vector<std::string> organisms;
    /// From a sure protein, contaminant or not.
    std::optional<Calibration> calibration;
    /// The peaks that the sure proteins explain, contaminants aside; ascending.
    std::vector<double> explainedMz;

    bool operator==(const SpotFindings&) const = default;
};

struct PlateOrganism {
    /// The species' name, else the database's text; empty for the entries that name none.
    std::string name;
    /// How many of the other spots it accounts for.
    double spots = 0;
    /// What the odds of its proteins are multiplied by.
    double weight = 1;

    bool operator==(const PlateOrganism&) const = default;
};

/// What the other spots of a plate say of one.
struct PlateLessons {
    std::uint32_t otherSpots = 0;
    std::uint32_t sureSpots = 0;
    /// The most frequent first.
    std::vector<PlateOrganism> organisms;
    /// For all other organisms.
    double strangerWeight = 1;
    std::optional<ExpectedCalibration> calibration;

    bool operator==(const PlateLessons&) const = default;
};

} // namespace whorl
