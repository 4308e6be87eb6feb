#pragma once

#include <cstdint>

namespace whorl::ui {

enum class Appearance : std::uint8_t { System, Light, Dark };

/// Sets the application's style and palette.
void applyAppearance(Appearance appearance);

} // namespace whorl::ui
