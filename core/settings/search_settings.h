#pragma once

#include "chemistry/digest_settings.h"
#include "scoring/score_settings.h"
#include "spectrum/calibration.h"

#include <string>
#include <vector>

namespace whorl {

constexpr int maxComponents = 6;
constexpr int maxHits = 500;

/// What can be asked of a spectrum. Each has its file in core/questions.
enum class QuestionKind : std::uint8_t { Protein, Construct, Animal };

/// An error of the masses, measured minus true, that is known before the search: a parabola about m/z 1500.
struct ErrorCurve {
    double offsetPpm = 0;
    double slopePpmPerKda = 0;
    double bowPpmPerSquareKda = 0;

    [[nodiscard]] double ppmAt(double mz) const {
        const double lever = Calibration::lever(mz);
        return offsetPpm + (slopePpmPerKda + bowPpmPerSquareKda * lever) * lever;
    }
    bool operator==(const ErrorCurve&) const = default;
};

/// What the user chooses of a search. A member's initial value is its default, and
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

    /// The sample is of one of these taxa, with semicolons between. It filters no protein.
    std::string candidates;
    /// Published tables of collagen markers: files, or names in the library.
    std::vector<std::string> markerTables;

    Enzyme enzyme;
    int missedCleavages = 1;
    std::vector<Modification> fixed;
    std::vector<Modification> variable;
    MassType massType = MassType::Monoisotopic;
    Ion ion = Ion::Protonated;
    MassRange rangeMz{750, 4000};
    double deuteration = 0;
    bool hasHeavyNitrogen = false;
    /// The second pass also tries peptides that the enzyme cut at one end only.
    bool isSemiSpecific = false;
    ErrorCurve knownError;

    std::string score = "bayes";
    ScoreSettings scoring;
    double alpha = 0.05;
    int top = 20;
    int components = maxComponents;
    /// Let the spectra that are searched together share what they show.
    bool learnsPlate = false;
    /// The names of the settings that the user set, sorted. No file overrides them, even at their defaults.
    std::vector<std::string> chosen;

    /// That of every sample which has none of its own.
    [[nodiscard]] QuestionKind question() const {
        return isCollagen ? QuestionKind::Animal : QuestionKind::Protein;
    }

    [[nodiscard]] DigestSettings digest() const;

    /// The same on the starter database, without filters: for work that needs only the contaminants and
    /// chance.
    [[nodiscard]] SearchSettings withoutDatabases() const;

    /// Throws Error, naming the setting, if one is out of range.
    void validate() const;

    bool operator==(const SearchSettings&) const = default;
};

} // namespace whorl
