#pragma once

#include "formats/reading/reading.h"

namespace whorl {

/// A table of Whorl's results. Its masses are predicted or chosen, so a search of them would prove nothing.
class OwnTable : public NotASpectrum {
public:
    using NotASpectrum::NotASpectrum;
};

/// Which of Whorl's tables it is, by its titles and whatever parts them: the option that writes it, or
/// "output" for what a command prints. Empty for any other text, and for Whorl's peak lists and profiles.
std::string_view ownTableKind(std::string_view text);
/// Throws OwnTable if it is one.
void refuseOwnTable(std::string_view text);

} // namespace whorl
