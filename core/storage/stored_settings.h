#pragma once

#include "search/settings.h"
#include "storage/json_archive.h"

namespace whorl {

// clang-format off
constexpr auto namesOf(MassType) { return enumNames("mono", "average"); }
constexpr auto namesOf(Ion) { return enumNames("MH+", "M", "M-H-"); }
constexpr auto namesOf(Tolerance::Unit) { return enumNames("ppm", "Da"); }
constexpr auto namesOf(AlignmentScheme) { return enumNames("counting", "A", "B"); }
constexpr auto namesOf(Enzyme::Caution) {
    return enumNames("none", "incomplete", "side-reactions", "few-fragments", "small-proteins");
}

void fields(auto& a, MassRange& v) { a("low", v.low)("high", v.high); }
void fields(auto& a, Tolerance& v) { a("value", v.value)("unit", v.unit); }

void fields(auto& a, Modification& v) {
    a("name", v.name)("change", v.change)("unimod", v.unimodRecord);
    if (a.isReading)
        v = Modification::define(v.name, v.change, v.unimodRecord);
}

void fields(auto& a, Enzyme& v) {
    a("name", v.name)("rules", v.ruleText)("fixed", v.fixed)("variable", v.variable)("proteins", v.proteins)
     ("caution", v.caution);
    if (a.isReading)
        v.rules = Enzyme::define(v.name, v.ruleText).rules;
}

void fields(auto& a, ScoreSettings& v) {
    a("tolerance", v.tolerance)("drift_ppm", v.driftPpm)("min_coverage", v.minCoveragePercent)
     ("gel_kda", v.gelMassKda)("gel_pi", v.gelIsoelectricPoint)("mass_regions", v.massRegions)
     ("largest_only", v.largestProteinsOnly)("exact_probability", v.exactProbability)
     ("use_intensities", v.useIntensities)("scheme", v.scheme)("many_to_one", v.manyToOne);
}

void fields(auto& a, SearchSettings& v) {
    a("databases", v.databases)("organism", v.organism)("protein_kda", v.proteinMassKda)("decoy", v.decoy)
     ("enzyme", v.enzyme)("missed", v.missedCleavages)("fixed", v.fixed)("variable", v.variable)
     ("mass", v.massType)("ion", v.ion)("mass_range", v.rangeMz)("deuteration", v.deuteration)
     ("score", v.score)("scoring", v.scoring)("alpha", v.alpha)("top", v.top)("components", v.components)
     ("background_mz", v.backgroundMz);
}
// clang-format on

} // namespace whorl
