#pragma once

#include "spectrum/spectrum.h"

namespace whorl {

/// One spectrum of precursors for each set of MS/MS spectra that their file says were measured together.
std::vector<Spectrum> groupBySpot(std::vector<FragmentSpectrum> fragments);

/// Of MS/MS spectra that share a source, of which there is at least one.
Spectrum precursorsOf(std::vector<FragmentSpectrum> fragments);

/// A list that states no precursor, as the fragments of this one. None unless it looks like them: it ends at
/// the precursor, and starts far below any fingerprint.
std::optional<FragmentSpectrum> asFragmentsOf(double precursorMz, const Spectrum& list);

} // namespace whorl
