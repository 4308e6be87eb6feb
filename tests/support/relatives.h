#pragma once

#include "support/simulator.h"

#include <QString>

namespace whorl::test {

// Made-up proteins under the names of real animals, related as those are.

/// Changes so many residues, but no glycine and no cleavage site.
std::string mutated(std::string sequence, int substitutions, Random& random);

struct Animal {
    std::string name;
    /// Precursors.
    std::vector<std::string> chains;
};

/// Cattle, bison, sheep, goat, two horses that do not differ, rhinoceros, dog and mouse, each with two
/// collagen chains.
std::vector<Animal> collagenAnimals();
const Animal& animalNamed(const std::vector<Animal>& animals, std::string_view name);
/// Leaves out those whose names start with `without`.
QString writeAnimals(const std::vector<Animal>& animals, const QString& fileName,
                     std::string_view without = "-");
/// Most of the helices' peptides, with hydroxyproline before every glycine, among foreign peaks.
PeakList simulateBone(const Animal& animal, Random& random);

} // namespace whorl::test
