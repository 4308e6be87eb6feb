#pragma once

#include "intake/location.h"
#include "spectrum/peak.h"

#include <map>

namespace whorl {

/// Finds the fingerprints that MS/MS spectra were measured from.
class FragmentJoiner {
public:
    struct Fingerprint {
        const Spectrum* spectrum = nullptr;
        const PeakList* peaks = nullptr;
    };
    struct Outcome {
        /// For each MS/MS spectrum, the index of its fingerprint.
        std::vector<std::optional<std::size_t>> owners;
        /// Why some have none; empty if no fingerprint was in question.
        QString reason;
    };

    /// They must outlive it.
    explicit FragmentJoiner(std::vector<Fingerprint> fingerprints);

    /// It takes two kinds of evidence: the files must point to a fingerprint, and that must hold at least
    /// half of the precursors.
    [[nodiscard]] Outcome ownersOf(const Spectrum& precursors) const;

private:
    using Indices = std::vector<std::size_t>;

    [[nodiscard]] Indices ofSameRun(const Spectrum& precursors, const Location& location) const;
    [[nodiscard]] Indices pointedTo(const Spectrum& precursors, const Location& location) const;
    [[nodiscard]] Outcome oneByOne(const Spectrum& precursors, const Indices& candidates) const;

    std::vector<Fingerprint> m_fingerprints;
    std::vector<Location> m_locations;
    std::vector<std::string> m_spots;
    std::map<QString, Indices> m_byFolder;
};

/// How many of these MS/MS spectra have a peak of the list as their precursor.
std::size_t countHeldPrecursors(const PeakList& peaks, std::span<const FragmentSpectrum> fragments);

} // namespace whorl
