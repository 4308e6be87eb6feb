#pragma once

#include "settings/search_context.h"
#include "settings/search_settings.h"
#include "storage/json_archive.h"
#include "storage/stored_spectrum.h"

namespace whorl {

// clang-format off
constexpr auto namesOf(MassType) { return enumNames("mono", "average"); }
constexpr auto namesOf(Ion) { return enumNames("MH+", "M", "M-H-", "MNa+"); }
constexpr auto namesOf(Tolerance::Unit) { return enumNames("ppm", "Da"); }
constexpr auto namesOf(AlignmentScheme) { return enumNames("counting", "A", "B"); }
constexpr auto namesOf(Statement::Outcome) { return enumNames("applied", "overruled", "unusable", "unusable-for-sample"); }
constexpr auto namesOf(Enzyme::Caution) {
    return enumNames("none", "incomplete", "side-reactions", "few-fragments", "small-proteins");
}

void fields(auto& a, MassRange& v) { a("low", v.low)("high", v.high); }
void fields(auto& a, Tolerance& v) { a("value", v.value)("unit", v.unit); }

void fields(auto& a, Modification& v) {
    a("name", v.name)("change", v.change)("unimod", v.unimodRecord);
    // The first release stored aminoethyl cysteine with the record of a modified serine.
    if (a.isReading)
        v = Modification::define(v.name, v.change, v.name == "Aminoethyl (C)" && v.unimodRecord == 472 ? 734 : v.unimodRecord);
}

void fields(auto& a, Enzyme& v) {
    a("name", v.name)("rules", v.ruleText)("fixed", v.fixed)("variable", v.variable)("proteins", v.proteins)
     ("caution", v.caution);
    if (a.isReading)
        v.rules = Enzyme::define(v.name, v.ruleText).rules;
}

void fields(auto& a, ExpectedCalibration& v) { a("likeliest", v.likeliest)("spread", v.spread); }
void fields(auto& a, PlateOrganism& v) { a("name", v.name)("spots", v.spots)("weight", v.weight); }
void fields(auto& a, PlateLessons& v) {
    a("other_spots", v.otherSpots)("sure_spots", v.sureSpots)("organisms", v.organisms)("stranger_weight", v.strangerWeight)
     ("calibration", v.calibration);
}

void fields(auto& a, Statement& v) { a("setting", v.setting)("text", v.text)("outcome", v.outcome); }
void fields(auto& a, SearchContext& v) {
    a("background_mz", v.backgroundMz);
    if (a.isReading || v.lessons)
        a("plate_lessons", v.lessons);
    if (a.isReading || !v.statements.empty())
        a("stated", v.statements);
    if (a.isReading || v.tries > 1)
        a("tries", v.tries)("rescued_by", v.rescuedBy);
}
// clang-format on

/// Under the names that settings/setting_rows.cpp gives.
void fields(JsonWriter& archive, const SearchSettings& settings);
void fields(JsonReader& archive, SearchSettings& settings);

/// A result's settings and its context are one object, in workspaces and in the JSON for scripts.
struct SettingsInContext {
    SearchSettings settings;
    SearchContext context;
};
void fields(auto& archive, SettingsInContext& both) {
    fields(archive, both.settings);
    fields(archive, both.context);
}

} // namespace whorl
