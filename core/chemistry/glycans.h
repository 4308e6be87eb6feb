#pragma once

#include "chemistry/mass.h"

#include <string>
#include <vector>

namespace whorl {

/// The composition of an N-glycan.
struct Glycan {
    int hexoses = 0;
    int hexNAcs = 0;
    int fucoses = 0;
    int sialicAcids = 0;

    /// What it adds to a peptide.
    [[nodiscard]] Mass mass() const;
    /// The usual one, such as "G1F" or "Man5"; else such as "H6N5F1S2".
    [[nodiscard]] std::string name() const;

    bool operator==(const Glycan&) const = default;
};

/// Those that mammals, insects and yeasts commonly make: mannose types, hybrids, and up to four antennae.
std::vector<Glycan> commonGlycans();
/// Their sodium adducts once released, ascending. Sialic acids are free, or else ethyl esters and lactones.
std::vector<double> releasedGlycansMz(bool areEsterified);

} // namespace whorl
