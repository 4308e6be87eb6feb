#include "settings/search_settings.h"

#include "chemistry/collagen.h"
#include "chemistry/modification_sites.h"
#include "scoring/scores.h"
#include "settings/setting_table.h"

namespace whorl {
namespace {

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
            .hasHeavyNitrogen = hasHeavyNitrogen,
            .naturalForms = info.naturalForms,
            .forms = isCollagen ? &collagenForms() : nullptr};
}

SearchSettings SearchSettings::withoutDatabases() const {
    SearchSettings bare = *this;
    bare.databases.clear();
    bare.organism.clear();
    bare.candidates.clear();
    bare.markerTables.clear();
    bare.proteinMassKda = {};
    bare.decoy = false;
    bare.isCollagen = false;
    return bare;
}

void SearchSettings::validate() const {
    if (enzyme.rules.empty())
        throw Error(translate("Core", "No enzyme is chosen."));
    for (const Setting& setting : allSettings()) {
        try {
            setting.check(*this);
        } catch (const Error& error) {
            throw Error(setting.fullTitle() + ": " + error.what());
        }
    }
    validateModifications(digest());
}

} // namespace whorl
