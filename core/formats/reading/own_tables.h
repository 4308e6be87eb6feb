#pragma once

#include "formats/reading/reading.h"

namespace whorl {

/// A table of Whorl's results. Its masses are predicted or chosen, so a search of them would prove nothing.
class OwnTable : public NotASpectrum {
public:
    using NotASpectrum::NotASpectrum;
};

/// By its titles, whatever parts them. Whorl's peak lists and profiles are none.
bool isOwnTable(std::string_view text);

} // namespace whorl
