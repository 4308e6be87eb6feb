#include "choices/resolution.h"

#include "choices/setting_text.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

QStringList applyOptions(const std::map<std::string_view, QStringList>& options, const Catalogue& catalogue,
                         SearchSettings& settings) {
    const Setting& drift = settingNamed("drift");
    const bool driftFollowsScore = isAtDefault(drift, settings) && !options.contains(drift.name);
    QStringList notes;
    for (const auto& [name, texts] : options) {
        try {
            notes += readSetting(settingNamed(name), texts, catalogue, settings);
        } catch (const Error& error) {
            fail(QStringLiteral("--%1: %2").arg(toQt(name), toQt(error.what())));
        }
        settingNamed(name).setChosen(settings);
    }
    if (driftFollowsScore)
        resetToDefault(drift, settings);
    notes += settleModifications(settings, options.contains("variable") ? &SearchSettings::variable
                                                                        : &SearchSettings::fixed);
    settings.validate();
    return notes;
}

void applySheet(const SampleFacts& facts, SearchSettings& settings) {
    const auto take = [&]<class Value>(std::string_view name, const Value& value) {
        if (value != Value{}) {
            settingNamed(name).in<Value>(settings) = value;
            settingNamed(name).setChosen(settings);
        }
    };
    take("gel-mass", facts.gelMassKda);
    take("gel-pi", facts.gelIsoelectricPoint);
    take("organism", facts.organism);
}

} // namespace

ResolvedSettings resolveSettings(const SettingSources& sources, const Catalogue& catalogue) {
    ResolvedSettings resolved{sources.base};
    if (!sources.options.empty())
        resolved.notes = applyOptions(sources.options, catalogue, resolved.settings);
    applySheet(sources.sheet, resolved.settings);
    if (sources.file)
        resolved.context.statements = applyStated(*sources.file, catalogue, resolved.settings);
    return resolved;
}

} // namespace whorl
