#pragma once

#include "formats/reading/reading.h"

#include <string_view>

namespace whorl {

/// Reads masses, and intensities if there are any, from narrow text. `blank` gives the spectrum's format and
/// name. Throws NotASpectrum if the text holds no table of numbers.
void readTextTable(std::string_view text, const Spectrum& blank, Reading& reading);

} // namespace whorl
