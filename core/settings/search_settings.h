#pragma once

#include "chemistry/digest_settings.h"
#include "scoring/score_settings.h"
#include "settings/plate_lessons.h"

#include <optional>
#include <string>
#include <vector>

namespace whorl {

constexpr int maxComponents = 6;
constexpr int maxHits = 500;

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

/// Everything that a search depends on, beside the peaks. A member's initial value is its default, and
/// setting_rows.cpp declares all else about it.
struct SearchSettings {
    /// Files, or names in the library. Empty for the starter database.
    std::vector<std::string> databases;
    /// Only proteins whose organism contains this text, whatever its case.
    std::string organism;
    /// Only proteins of this mass; 0 for no bound.
    MassRange proteinMassKda;
    /// Search shuffled sequences, where every hit is false.
    bool decoy = false;

    /// Search the mature collagen chains of each species as one protein.
    bool isCollagen = false;

    Enzyme enzyme;
    int missedCleavages = 1;
    std::vector<Modification> fixed;
    std::vector<Modification> variable;
    MassType massType = MassType::Monoisotopic;
    Ion ion = Ion::Protonated;
    MassRange rangeMz{750, 4000};
    double deuteration = 0;

    std::string score = "bayes";
    ScoreSettings scoring;
    double alpha = 0.05;
    int top = 20;
    int components = maxComponents;
    /// Let the spectra that are searched together share what they show.
    bool learnsPlate = false;
    /// Only in a result's settings.
    std::optional<PlateLessons> lessons;
    /// Peaks that a plate's spots have in common; they count for little.
    std::vector<double> backgroundMz;

    /// The names of the settings that the user set, sorted. No file overrides them, even at their defaults.
    std::vector<std::string> chosen;
    /// Only in a result's settings.
    std::vector<Statement> statements;

    [[nodiscard]] DigestSettings digest() const;

    /// The same on the starter database, without filters: for work that needs only the contaminants and
    /// chance.
    [[nodiscard]] SearchSettings withoutDatabases() const;

    /// Throws Error, naming the setting, if one is out of range.
    void validate() const;

    bool operator==(const SearchSettings&) const = default;
};

} // namespace whorl
