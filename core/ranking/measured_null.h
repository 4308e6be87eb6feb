#pragma once

#include "scoring/scorer.h"

namespace whorl {

/// Shifts by whole clusters that no modification, adduct or isotope of a true peptide comes near.
std::vector<double> decoyShiftsDa(const DigestSettings& digest, std::size_t count);

/// Measures what chance gives this spectrum in this space, by searching again with all its peaks moved by
/// whole clusters. That keeps their number, precision, mass defects and differences, and loses every true
/// match. Families of homologues count once, as they do among the hits.
NullCurve measureNull(const Scorer& scorer, const SearchSpace& space, const ScoreSettings& settings,
                      const Job& job);

/// The score's own model if it has one, drawn or computed; else the measured distribution.
NullCurve nullOf(const Scorer& scorer, const SearchSpace& space, const ScoreSettings& settings,
                 const Job& job);

} // namespace whorl
