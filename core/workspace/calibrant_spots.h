#pragma once

#include "workspace/workspace.h"

#include <QStringList>

#include <map>

namespace whorl {

struct LentCalibrations {
    /// By id, for the samples whose external calibration is to change.
    std::map<int, std::optional<ExternalCalibration>> changed;
    /// On the calibrant spots, if any calibration changes or one of them is of no use.
    QStringList notes;
};

/// Each spot takes the calibration of the nearest calibrant spot of its run. That is calibrated on the common
/// peptide standards, or on its own list of calibrants if it shows as many of those.
LentCalibrations lendCalibrations(std::span<const Sample> samples);

} // namespace whorl
