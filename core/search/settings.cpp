#include "search/settings.h"

#include "chemistry/modification_sites.h"
#include "scoring/scores.h"

namespace whorl {
namespace {

void requireWithin(const std::string& what, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
        throw Error(fill(translate("Core", "%1 must be between %2 and %3, not %4."),
                         {what, formatShortest(low), formatShortest(high), formatShortest(value)}));
    }
}

void validateModifications(const DigestSettings& digest) {
    if (digest.variable.size() + digest.enzyme.variable.size() > maxVariableModifications) {
        throw Error(fill(translate("Core", "At most %1 variable modifications can be searched at once."),
                         {std::to_string(maxVariableModifications)}));
    }
    const std::vector<Modification> fixed = digest.allFixed();
    for (std::size_t a = 0; a < fixed.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            if (fixed[a].position == fixed[b].position && excludeEachOther(fixed[a], fixed[b])) {
                throw Error(fill(translate("Core", "%1 and %2 cannot both be fixed: they need the same site. "
                                                   "Make one of them variable."),
                                 {fixed[b].name, fixed[a].name}));
            }
        }
    }
}

} // namespace

DigestSettings SearchSettings::digest() const {
    const ScoreInfo info = scoreInfo(score);
    return {.enzyme = enzyme,
            .missedCleavages = missedCleavages,
            .fixed = fixed,
            .variable = variable,
            .massType = massType,
            .rangeDa = {rangeMz.low - ionShiftDa(ion), rangeMz.high - ionShiftDa(ion)},
            .deuteration = deuteration,
            .naturalForms = info.naturalForms};
}

SearchSettings SearchSettings::withoutDatabases() const {
    SearchSettings bare = *this;
    bare.databases.clear();
    bare.organism.clear();
    bare.proteinMassKda = {};
    bare.decoy = false;
    return bare;
}

void SearchSettings::validate() const {
    if (enzyme.rules.empty())
        throw Error(translate("Core", "No enzyme is chosen."));
    requireWithin(translate("Core", "Missed cleavages"), missedCleavages, 0, maxMissedCleavages);
    requireWithin(translate("Core", "The low end of the mass range"), rangeMz.low, 50, maxPeptideMassDa - 10);
    requireWithin(translate("Core", "The high end of the mass range"), rangeMz.high, rangeMz.low + 10,
                  maxPeptideMassDa);
    if (scoring.tolerance.unit == Tolerance::Unit::Ppm)
        requireWithin(translate("Core", "The tolerance in ppm"), scoring.tolerance.value, 0.5, 3000);
    else
        requireWithin(translate("Core", "The tolerance in Da"), scoring.tolerance.value, 0.001, 3);
    requireWithin(translate("Core", "The drift in ppm"), scoring.driftPpm, 0, 2000);
    requireWithin(translate("Core", "The significance level"), alpha, 1e-100, 1);
    requireWithin(translate("Core", "The number of hits"), top, 1, maxHits);
    requireWithin(translate("Core", "The number of components"), components, 1, maxComponents);
    requireWithin(translate("Core", "The deuteration"), deuteration, 0, 1);
    requireWithin(translate("Core", "The minimum coverage"), scoring.minCoveragePercent, 0, 100);
    requireWithin(translate("Core", "The gel mass in kDa"), scoring.gelMassKda, 0, 5000);
    requireWithin(translate("Core", "The gel pI"), scoring.gelIsoelectricPoint, 0, 14);
    requireWithin(translate("Core", "The lowest protein mass in kDa"), proteinMassKda.low, 0, 10000);
    if (proteinMassKda.high != 0)
        requireWithin(translate("Core", "The highest protein mass in kDa"), proteinMassKda.high,
                      proteinMassKda.low, 10000);
    if (scoring.massRegions != 2 && scoring.massRegions != 4 && scoring.massRegions != 8)
        throw Error(translate("Core", "The number of mass regions must be 2, 4 or 8."));
    validateModifications(digest());
}

} // namespace whorl
