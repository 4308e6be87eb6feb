#pragma once

// Spectra of ions of known elemental composition. Their isotope patterns are worked out atom by atom, from
// tabulated isotopes, and share no code or approximation with the engine.

#include "support/simulator.h"

namespace whorl::test {

struct Composition {
    int carbon = 0;
    int hydrogen = 0;
    int nitrogen = 0;
    int oxygen = 0;
    int sulphur = 0;
    int silicon = 0;
    int sodium = 0;

    [[nodiscard]] Composition plus(const Composition& other, int times = 1) const;
};

/// Neutral, with carbamidomethyl cysteine.
Composition peptideComposition(std::string_view peptide);

struct SimulatedIon {
    Composition neutral;
    /// Of its tallest isotope.
    double height = 1000;
    /// Protons added, or taken away if negative.
    int charge = 1;

    /// One peak for each nominal mass, from the monoisotopic one on.
    [[nodiscard]] PeakList isotopes() const;
    [[nodiscard]] double monoisotopicMz() const { return isotopes().front().mz; }
    [[nodiscard]] double averageMz() const;
};

SimulatedIon ionOf(std::string_view peptide, double height, int charge = 1);

/// Random tryptic peptides, each begun with `inserted`, with heights from 80 to 8,000 and no two closer than
/// `apartDa`.
std::vector<SimulatedIon> digestIons(std::size_t count, Random& random, double apartDa = 0,
                                     std::string_view inserted = "");

/// Monoisotopic MH+, whatever the ions' charges.
PeakList singlyChargedPeaks(const std::vector<SimulatedIon>& ions);

/// The chains `ends` + n `repeat` between two masses, tallest in the middle.
std::vector<SimulatedIon> polymerIons(const Composition& ends, const Composition& repeat, MassRange mz,
                                      double height);

/// Over the instrument's baseline and noise.
Profile simulateIons(const std::vector<SimulatedIon>& ions, const Instrument& instrument, Random& random);

/// What a detector records that counts no higher than `ceiling`.
Profile saturated(Profile profile, double ceiling);

} // namespace whorl::test
