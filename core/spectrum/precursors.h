#pragma once

#include "spectrum/processing.h"

namespace whorl {

/// The peak that was fragmented, if the list has one near enough. A searched peak goes before any other.
std::optional<std::size_t> precursorPeak(const PeakList& peaks, double precursorMz);

/// Whether the list has a peak there that stands out of the noise.
bool holdsPrecursor(const PeakList& peaks, double precursorMz);

/// A peak that was fragmented is real, so it is searched even if picking found it weak. None is added.
void keepPrecursorPeaks(const Spectrum& spectrum, PeakList& peaks);

/// The peaks of a fragment spectrum that can tell its peptide: no isotopes, nothing at the precursor, and
/// only the strongest. By ascending m/z.
Profile pickFragments(const FragmentSpectrum& spectrum, const Job& job = {});

} // namespace whorl
