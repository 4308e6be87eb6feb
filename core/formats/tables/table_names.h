#pragma once

// What the words of a table say: the names of its columns, and the titles above them.

#include "formats/tables/table_grid.h"

#include <string>

namespace whorl {

struct ColumnName {
    enum class Role : std::uint8_t {
        Unnamed,
        /// Perhaps the name of a spot.
        Unknown,
        Mass,
        Intensity,
        SignalToNoise,
        Charge,
        Polarity,
        /// Names each row's spectrum.
        Spectrum,
        /// The same, if its values repeat.
        PerhapsSpectrum,
        /// Something else that is known of a peak, such as its width or sequence.
        Attribute
    };

    std::string text;
    Role role = Role::Unnamed;
    /// Of several columns in one role, the lowest is preferred.
    int rank = 0;
    /// The word that gave the role, and the rest: "intensity" and "A1" for "Intensity (A1)".
    QString keyword;
    QString rest;
    /// For masses that are no m/z as measured, and so need no charge applied: "Mr", "1+" or "1-".
    std::string ion;
};

ColumnName readColumnName(std::string_view cell);

/// Whether some cell of a line of text names the masses.
bool namesMasses(const TableGrid& grid, std::size_t row);

/// The ways to read a line of text as names, of which those with spaces can be cut in several. Best first.
std::vector<Cells> waysToSplitNames(const TableGrid& grid, std::size_t row);

/// As "Total" and "Mean".
bool namesTotal(std::string_view cell);
/// A rule, or the number of a page.
bool isPageFurniture(std::string_view line);
/// The line that best names what follows it, without "Name:" or a page number; empty if none does.
std::string titleAmong(const TableGrid& grid, const RowList& rows);
/// As "Spot 1" and "Spot 12", or "A1" and "B7".
bool haveSameForm(std::string_view first, std::string_view second);
/// As "A1", "0_B12" and "Spot 3".
bool looksLikeSpot(std::string_view name);

} // namespace whorl
