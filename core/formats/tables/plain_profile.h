#pragma once

#include "base/job.h"
#include "spectrum/profile.h"

#include <optional>
#include <string_view>

namespace whorl {

/// A long table that, after its head, is nothing but a rising mass and an intensity on each line. Only the
/// head then needs the reader of layouts, which is several times slower.
struct PlainProfile {
    std::string_view head;
    /// From the last line of the head on.
    Profile points;
};

/// Empty if the text is short, or has anything else after its head.
std::optional<PlainProfile> findPlainProfile(std::string_view text, const Job& job);

} // namespace whorl
