#pragma once

#include "export/sheet.h"
#include "workspace/workspace.h"

#include <QString>

namespace whorl {

/// How a new search differs from the saved one, for one spot.
struct SpotChange {
    enum class Kind : std::uint8_t { Gained, Lost, Changed };

    Kind kind = Kind::Changed;
    int id = 0;
    QString well;
    QString name;
    /// The proteins, with the verdict.
    QString before;
    QString after;
};

/// The two lists hold the same samples in the same order.
std::vector<SpotChange> changesBetween(std::span<const Sample> before, std::span<const Sample> after);
Sheet changesSheet(std::span<const SpotChange> changes);
/// Such as "3 gained, 1 lost, 2 changed; 186 as before."
QString summariseChanges(std::span<const SpotChange> changes, std::size_t spots);

} // namespace whorl
