#pragma once

#include "spectrum/peak.h"

#include <optional>

namespace whorl {

/// Flags the peaks of ladders whose step is a polymer's repeat unit, where a ladder is longer than chance
/// would make it among this list's peaks.
PeakList flagPolymers(PeakList peaks);

enum class Polymer : std::uint8_t { Peg, Triton, Ppg, Siloxane, Dextran };

/// That of most flagged peaks; none if no peak is flagged.
std::optional<Polymer> polymerIn(const PeakList& peaks);

} // namespace whorl
