#pragma once

// Plates of peak lists, written in the layouts that people and programs give them.

#include "base/random.h"
#include "spectrum/profile.h"

#include <QStringList>

namespace whorl::test {

enum class PlateLayout : std::uint8_t {
    Single,
    Long,
    Wide,
    SideBySide,
    Stacked,
    Matrix,
    RowPairs,
    MassColumns,
    MassRows,
    Wrapped,
    Printed
};
constexpr std::uint64_t plateLayoutCount = 11;

struct PlateSpot {
    QString name;
    Profile points;
};

struct PlateTable {
    QByteArray text;
    bool hasNames = false;
    /// The text does not show which cells are empty, so that a refusal is right.
    bool hidesEmptyCells = false;
};

/// As many spots as the layout holds, with intensities of 1 where it has none.
std::vector<PlateSpot> randomPlate(PlateLayout layout, Random& random);

/// Draws the separator, decimal mark, digit groups, units, names of the columns, titles and line ends.
PlateTable writePlateTable(const std::vector<PlateSpot>& plate, PlateLayout layout, Random& random);

} // namespace whorl::test
