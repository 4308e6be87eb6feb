#pragma once

#include "workspace/workspace.h"

#include <QStringList>

namespace whorl {

enum class Measure : std::uint8_t { ErrorPpm, ScatterPpm, Resolution, SignalToNoise, ContaminantPercent };

struct MeasureInfo {
    /// The title of its column in files.
    const char* key = "";
    QString title;
    QString help;
    bool isBetterHigh = false;
};

constexpr std::size_t measureCount = 5;
/// In the order of Measure.
std::array<MeasureInfo, measureCount> measureInfos();

/// How well one spot was measured.
struct Quality {
    /// By Measure; none where the spectrum cannot tell.
    std::array<std::optional<double>, measureCount> values;
    /// A protein or a calibration mixture was recognised.
    bool isRecognised = false;
};

Quality qualityOf(const Sample& sample);

/// By Measure: the worst that a standard may have; 0 for no limit.
using QualityLimits = std::array<double, measureCount>;
constexpr QualityLimits usualQualityLimits{100, 30, 0, 0, 0};

/// What a standard fails in; empty if it passes.
QStringList failuresOf(const Quality& quality, const QualityLimits& limits);

} // namespace whorl
