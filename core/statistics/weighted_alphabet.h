#pragma once

// Random weighted strings and cleavage schemes (Kaltenbach 2007, chapters 4 and 5).

#include "chemistry/digest_settings.h"

#include <vector>

namespace whorl {

struct Letter {
    struct Weight {
        /// In units of the alphabet's precision.
        std::size_t mass = 0;
        double probability = 1;
    };

    double probability = 0;
    /// The string is cut after a cleavage letter, unless a prohibition letter follows. A letter can be both.
    bool cleaves = false;
    bool prohibits = false;
    /// More than one for a letter with isotopes or a variable modification.
    std::vector<Weight> weights;
};

/// Letters are drawn independently.
struct WeightedAlphabet {
    std::vector<Letter> letters;

    /// The joint distribution of a letter's class and mass: r(class, m).
    [[nodiscard]] std::vector<Letter::Weight> weightsOf(bool cleaves, bool prohibits) const;
    [[nodiscard]] double probabilityOf(bool cleaves, bool prohibits) const;
    [[nodiscard]] double notProhibiting() const {
        return probabilityOf(false, false) + probabilityOf(true, false);
    }
    [[nodiscard]] std::size_t lightest() const;
};

/// An enzyme as a set of cleavage letters and a set of prohibition letters. An enzyme that cuts before a
/// residue has every letter cleave and all others prohibit.
struct CleavageScheme {
    ResidueSet cleaving;
    ResidueSet prohibiting;
    /// False where the enzyme's rules do not take that form, and this is the nearest that does.
    bool isExact = true;
};

CleavageScheme schemeOf(const Enzyme& enzyme);

/// The standard amino acids with their fixed modifications, without the termini.
WeightedAlphabet proteinAlphabet(const DigestSettings& digest, const PerResidue<double>& frequencies,
                                 double precisionDa);

/// Those of Kaltenbach's Table 1.1.
PerResidue<double> swissProtFrequencies();

} // namespace whorl
