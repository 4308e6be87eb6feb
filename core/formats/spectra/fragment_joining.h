#pragma once

#include "spectrum/spectrum.h"

#include <QStringList>

#include <span>

namespace whorl {

/// One spectrum of precursors for each spot of each file.
std::vector<Spectrum> groupBySpot(std::vector<FragmentSpectrum> fragments);

/// The fingerprint that a spectrum of precursors belongs to: that of its well, that of its file's name, or
/// the only one if it has the precursors. None where that is in doubt.
std::optional<std::size_t> findFingerprint(const Spectrum& precursors,
                                           std::span<const Spectrum* const> spectra);

/// Moves the fragments of each spectrum of precursors to its fingerprint. Returns the indices of those that
/// gave theirs away, ascending; they are left for the caller to remove.
std::vector<std::size_t> joinFragments(std::span<Spectrum* const> spectra, QStringList& notes);
/// The same, and removes them.
void joinFragments(std::vector<Spectrum>& spectra, QStringList& notes);

/// A list that states no precursor, as the fragments of this one. None unless it looks like them: it ends at
/// the precursor, and starts far below any fingerprint.
std::optional<FragmentSpectrum> asFragmentsOf(double precursorMz, const Spectrum& list);

QString describeJoining(const Spectrum& precursors, const Spectrum& fingerprint);

} // namespace whorl
