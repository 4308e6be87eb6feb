#pragma once

#include "spectrum/calibration.h"
#include "spectrum/picking.h"
#include "spectrum/spectrum.h"

#include <optional>

namespace whorl {

/// A change made by hand. It is kept by position, so that it outlasts a change of the settings.
struct PeakEdit {
    enum class Action : std::uint8_t { Add, Remove, Exclude, Restore };

    Action action = Action::Exclude;
    /// On the file's own mass scale, before internal calibration.
    double mz = 0;

    bool operator==(const PeakEdit&) const = default;
};

/// What a calibrant spot showed of the error of the masses.
struct ExternalCalibration {
    Calibration calibration;
    std::string spot;

    bool operator==(const ExternalCalibration&) const = default;
};

enum class Deisotoping : std::uint8_t { Automatic, Always, Never };

struct ProcessingSettings {
    /// Overrides the kind decided on reading.
    std::optional<PointKind> kind;
    bool useVendorPeaks = false;
    PickingSettings picking;
    double minSignalToNoise = 4;
    Deisotoping deisotoping = Deisotoping::Automatic;
    /// Empty for no internal calibration.
    std::vector<double> calibrantMz;
    double calibrantWindowPpm = 300;
    /// What a hit in this spectrum showed of its calibration. process() takes no notice of it: it corrects
    /// the masses that are shown, and never those that are scored.
    std::optional<Calibration> hitDrift;
    std::vector<PeakEdit> edits;
    /// It is removed before calibrants are looked for.
    std::optional<ExternalCalibration> external;

    bool operator==(const ProcessingSettings&) const = default;
};

struct Processed {
    PointKind kind = PointKind::Peaks;
    /// Calibrated, if calibrants were found.
    PeakList peaks;
    /// On the file's own mass scale; empty unless peaks were picked.
    Curve baseline;
    Curve noise;
    double typicalResolution = 0;
    /// Its calibration includes the external one.
    InternalCalibration internal;

    bool operator==(const Processed&) const = default;
};

/// Picks or lists the peaks. Nothing later needs a profile's points, unless there are edits.
Processed findPeaks(const Spectrum& spectrum, const ProcessingSettings& settings, const Job& job = {});

/// As they were before any calibration.
PeakList uncalibratedPeaks(const Processed& processed);
/// Adds what MS/MS spectra and edits say of them, calibrates, and flags artefacts.
Processed finishPeaks(const Spectrum& spectrum, const ProcessingSettings& settings, Processed result);

/// Both: the whole way from a spectrum to the peaks that are searched.
Processed process(const Spectrum& spectrum, const ProcessingSettings& settings, const Job& job = {});

std::size_t countUsed(const PeakList& peaks);

} // namespace whorl
