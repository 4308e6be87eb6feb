#pragma once

#include "index/search_space.h"
#include "scoring/scorer.h"
#include "settings/plate_lessons.h"
#include "taxonomy/taxonomy.h"

namespace whorl {

/// What a plate counts as one organism: the species, else the database's text.
std::string plateOrganismKey(const std::optional<Taxon>& taxon, const std::string& name);

/// For each such organism, its share of the searched proteins.
std::shared_ptr<const std::map<std::string, double>> organismSharesOf(const SearchSpace& space);

/// A likelihood ratio with each protein's odds multiplied by its organism's weight. `space` must outlive it.
std::unique_ptr<Scorer> weighedByOrganism(std::unique_ptr<Scorer> scorer, const SearchSpace& space,
                                          const PlateLessons& lessons);

/// Turns the null distribution of the plain score into that of the weighed one. A protein's expect value is
/// then at least its plain one divided by its weight (Genovese et al. 2006). Returns the share of the curve's
/// hits that chance really gives.
double weighNull(NullCurve& null, const SearchSpace& space, const PlateLessons& lessons);

} // namespace whorl
