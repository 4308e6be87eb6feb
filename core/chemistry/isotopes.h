#pragma once

#include "chemistry/mass.h"

#include <vector>

namespace whorl {

/// The distance between neighbouring peaks of a peptide's envelope, over all its heavy isotopes.
constexpr double isotopeSpacingDa = 1.00282;

/// The envelope of a typical peptide of this mass (averagine; Senko et al. 1995), from the monoisotopic peak
/// on, with the tallest peak 1. It ends where the peaks fall below half a percent.
std::vector<double> isotopeEnvelope(double monoisotopicDa);

/// The same for a peptide with so many sulphur atoms, or the typical number, down to the height `faintest`.
std::vector<double> isotopeEnvelope(double monoisotopicDa, std::optional<int> sulphurAtoms, double faintest);

/// The same from a peptide's own residues. Its modifications change the envelope too little to see.
std::vector<double> isotopeEnvelope(std::string_view sequence);

/// The standard deviation of a typical peptide's mass over its isotopes.
double isotopeSpreadDa(double monoisotopicDa);

/// A typical peptide's mass of the other type.
double convertMass(double massDa, MassType from, MassType to);

} // namespace whorl
