#pragma once

#include "chemistry/peptide.h"

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace whorl {

struct Match {
    /// The peak's index in the spectrum's whole list.
    std::uint32_t peak = 0;
    Peptide peptide;
    /// That the peak is this protein's, if the protein is there. 1 from scores that cannot tell.
    float probability = 1;
    /// Where the peak was fragmented: how probably chance alone fits the fragments as well as this peptide
    /// does.
    std::optional<double> fragmentChance;

    /// A match within the tolerance, but far outside the scatter of the others, is probably chance.
    [[nodiscard]] bool isProbable() const { return probability >= 0.5F; }
    /// Chance does that for one named peptide in 10,000.
    [[nodiscard]] bool isConfirmed() const { return isProbable() && fragmentChance.value_or(1) < 1e-4; }
    bool operator==(const Match&) const = default;
};

/// A number that a score reports beside itself, such as its paper's own p-value.
struct Figure {
    std::string key;
    double value = 0;

    bool operator==(const Figure&) const = default;
};

/// Those that probably match. Several forms of one stretch count once.
std::size_t countPeptides(std::span<const Match> matches);

/// The same for those that MS/MS confirms.
std::size_t countConfirmed(std::span<const Match> matches);

/// One peak can be anything, and so can two forms of one peptide, unless its fragments tell.
inline bool restsOnOnePeptide(std::span<const Match> matches) {
    const auto first = std::ranges::find_if(matches, &Match::isProbable);
    return std::none_of(first, matches.end(), [&](const Match& match) {
        return match.isConfirmed() || (match.isProbable() && match.peptide.stretch != first->peptide.stretch);
    });
}

/// By the probable matches.
double coveragePercent(std::span<const Match> matches, std::size_t proteinLength);

struct MatchedProtein {
    std::string_view sequence;
    /// By ascending peak.
    std::span<const Match> matches;
};

/// Whether `member` matches mostly by the very peptides that `lead` matches by, as a homologue does.
bool sharesPeptides(MatchedProtein member, MatchedProtein lead);

} // namespace whorl
