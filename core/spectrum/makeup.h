#pragma once

#include "spectrum/polymers.h"

#include <string>

namespace whorl {

enum class SpectrumKind : std::uint8_t { Digest, Polymer, Matrix, Glycans, Calibrants, Intact };

struct SeenCalibrant {
    std::string name;
    double mz = 0;
    double errorPpm = 0;

    bool operator==(const SeenCalibrant&) const = default;
};

/// What a spectrum holds, before any protein is looked at.
struct Makeup {
    /// What it mostly is. When in doubt, a digest.
    SpectrumKind kind = SpectrumKind::Digest;
    /// Also beside a digest.
    std::optional<Polymer> polymer;
    /// Only of a spectrum of calibrants; the strongest first.
    std::vector<SeenCalibrant> calibrants;

    bool operator==(const Makeup&) const = default;
};

/// Of peaks whose artefacts are flagged. Those below `lowestMz` are in any spectrum, and do not count.
Makeup makeupOf(const PeakList& peaks, double lowestMz);
/// Among intact proteins, a peak at half the mass of another is that protein again, and no peptide.
/// Those above `highestMz` are not searched anyway.
void setAsideDoublyCharged(PeakList& peaks, double highestMz);

} // namespace whorl
