#pragma once

// Names and numbers as people type them.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace whorl {

/// "Lys-C", "LysC" and "lys c" give the same.
std::string comparableName(std::string_view name);

/// A few of `names` that hold the typed text or differ from it by a slip, nearest first.
std::vector<std::string> nearNames(std::string_view typed, const std::vector<std::string>& names);

/// A sentence that offers the names, after a space; empty if there are none.
std::string offerNames(const std::vector<std::string>& names);

std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// With a decimal point or comma. Empty for "1,000", which could be either of two numbers.
std::optional<double> parseTypedNumber(std::string_view text);

} // namespace whorl
