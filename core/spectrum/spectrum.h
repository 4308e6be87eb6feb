#pragma once

#include "spectrum/calibration.h"
#include "spectrum/peak.h"
#include "spectrum/profile.h"
#include "target/acquisition.h"
#include "target/well.h"

#include <optional>
#include <string>

namespace whorl {

enum class PointKind : std::uint8_t { Profile, Peaks };

/// A search parameter that a file carries, in Mascot's terms, such as CLE=Asp-N.
struct StatedParameter {
    /// In upper case.
    std::string key;
    std::string value;

    bool operator==(const StatedParameter&) const = default;
};

/// One MS/MS spectrum of a singly protonated precursor, as its file holds it.
struct FragmentSpectrum {
    std::string source;
    std::string id;
    std::string spot;
    std::string format;
    /// How flight times became masses, or why the vendor's list stands in for them.
    std::string calibration;
    double precursorMz = 0;
    /// 0 where unknown.
    double precursorIntensity = 0;
    Profile points;
    PointKind kind = PointKind::Peaks;
    Acquisition acquisition;
    Provenance provenance;

    [[nodiscard]] std::string label() const { return id.empty() ? source : source + '#' + id; }
    bool operator==(const FragmentSpectrum&) const = default;
};

/// One of the spectra that an average was made from.
struct Replicate {
    std::string spectrum;
    /// The error that was taken out of its masses to align it.
    Calibration shift;

    bool operator==(const Replicate&) const = default;
};

/// One MS1 spectrum as its file holds it.
struct Spectrum {
    /// The file or folder that it was read from.
    std::string source;
    /// Tells the spectra of one source apart; empty where there is only one.
    std::string id;
    /// The position on the target, such as "A20" or "59", where the file gives it.
    std::string spot;
    std::string format;
    /// How flight times became masses, for formats that store times.
    std::string calibration;
    bool isNegative = false;
    /// In the file's order; a key can repeat.
    std::vector<StatedParameter> stated;

    Profile points;
    PointKind kind = PointKind::Peaks;
    /// The list that the vendor's software stored beside a profile.
    std::optional<PeakList> vendorPeaks;
    /// The MS/MS spectra of the same spot.
    std::vector<FragmentSpectrum> fragments;
    /// No MS1 spectrum was read: the points are the fragment spectra's precursors.
    bool isPrecursorsOnly = false;
    /// Empty unless it is an average.
    std::vector<Replicate> averagedFrom;
    Acquisition acquisition;
    Provenance provenance;

    [[nodiscard]] std::string label() const { return id.empty() ? source : source + '#' + id; }
    bool operator==(const Spectrum&) const = default;
};

/// From the spot that the file states, else from the spectrum's id or its file's name.
std::optional<Well> wellOf(const Spectrum& spectrum);
/// The well's name, else the spot as the file states it; empty if unknown.
std::string spotOf(const Spectrum& spectrum);

/// Goes by the spacing of the points. Files often declare the wrong kind, so `declared` only settles doubt.
PointKind decidePointKind(const Profile& points, std::optional<PointKind> declared);

} // namespace whorl
