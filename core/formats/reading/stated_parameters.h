#pragma once

#include "spectrum/spectrum.h"

#include <string_view>

namespace whorl {

/// One of Mascot's KEY=value lines, with the key in any case.
std::optional<StatedParameter> parseParameter(std::string_view line);

/// Takes what a line beside a list says of it: a parameter, or the polarity, as in "Ion mode: negative".
void takeStatement(std::string_view line, Spectrum& spectrum);

/// Adds what the head of a file says of all its spectra, but for the keys that `spectrum` states itself.
void inheritStatements(const Spectrum& head, Spectrum& spectrum);

/// Whether the line gives the precursor of a fragment spectrum.
std::optional<double> statedPrecursorMz(std::string_view line);

/// "2", "+2", "2+" or "2-".
std::optional<int> parseCharge(std::string_view text);

} // namespace whorl
