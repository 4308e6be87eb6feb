#pragma once

// From what people type to the modifications that they mean.

#include "catalogue/bundled_chemistry.h"

#include <span>

namespace whorl {

/// The first `commonCount` of `known` are the common ones, which a name without sites means first.
/// Throws Error, offering the near names, unless the text has one meaning.
Modification modificationMeant(std::string_view text, std::span<const Known<Modification>> known,
                               std::size_t commonCount);

/// Whether each word is in one of its names, or is its change in Da to the digits given, or its record as in
/// "UNIMOD:35".
bool matchesWords(const Known<Modification>& known, std::span<const std::string_view> words);

/// The names in "Oxidation (M), Phospho (S,T)".
std::vector<std::string> splitModificationNames(std::string_view text);

} // namespace whorl
