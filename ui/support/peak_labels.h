#pragma once

#include <cstdint>

namespace whorl::ui {

/// What is written over a matched peak. The others always show their m/z.
enum class PeakLabels : std::uint8_t { Mz, Residues, Sequence };

} // namespace whorl::ui
