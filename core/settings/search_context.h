#pragma once

#include "settings/plate_lessons.h"

namespace whorl {

/// What became of one thing that a spectrum's file says of how to search it.
struct Statement {
    enum class Outcome : std::uint8_t {
        Applied,
        Overruled,
        Unusable,
        /// Not from the file: the organism that the user gave for this one sample.
        UnusableForSample
    };

    /// The name of the setting that it is about; empty if Whorl has none such.
    std::string setting;
    /// As the file has it, such as "CLE=Asp-N".
    std::string text;
    Outcome outcome = Outcome::Applied;

    bool operator==(const Statement&) const = default;
};

/// What one search depends on that nobody chose.
struct SearchContext {
    std::optional<PlateLessons> lessons;
    /// Peaks that a plate's spots have in common; they count for little.
    std::vector<double> backgroundMz;
    std::vector<Statement> statements;
    /// How many other settings might have been tried in place of these. It multiplies the expect values.
    int tries = 1;
    /// The options that part these settings from those that identified nothing; else empty.
    std::string rescuedBy;

    bool operator==(const SearchContext&) const = default;
};

} // namespace whorl
