#include "cli/search_options.h"

#include "base/text.h"
#include "choices/setting_text.h"
#include "cli/console.h"
#include "cli/option_values.h"
#include "scoring/scores.h"
#include "support/preferences.h"
#include "wording/database_notes.h"

namespace whorl::cli {
namespace {

QString helpOf(const Setting& setting) {
    SearchSettings defaults = defaultSearchSettings();
    QStringList scores;
    for (const std::string_view score : setting.scores)
        scores.append(toQt(score));
    QStringList parts{scores.isEmpty() ? QString() : scores.join(u", ") + u':'};
    if (setting.holds<bool>() && setting.in<bool>(defaults))
        parts.append(Text::tr("Turns off \"%1\".").arg(toQt(setting.fullTitle())));
    parts << toQt(setting.help.text()) << toQt(setting.typingHelp.text());
    if (setting.name == "score") {
        for (const ScoreInfo& info : allScores())
            scores.append(toQt(info.id));
        parts.append(Text::tr("One of %1.").arg(scores.join(u", ")));
    }
    if (takesSeveral(setting))
        parts.append(Text::tr("Repeatable."));
    if (const QString value = settingText(setting, defaults); !value.isEmpty() && value != u"0")
        parts.append(Text::tr("Default: %1.").arg(value));
    parts.removeAll(QString());
    return parts.join(u' ');
}

void tellAll(const QStringList& notes) {
    for (const QString& note : notes)
        printMessage(note);
}

} // namespace

SearchOptions::SearchOptions() : m_provider(SpaceProvider::standard()) {}

Options SearchOptions::optionsFor(bool digestOnly) {
    Options options{
        {"preset", "NAME",
         Text::tr("Start from one of the window's presets: reflector, calibrated, linear, unalkylated, "
                  "incomplete, collagen, or one of your own. Other options override it."),
         [this](const QString& name) {
             m_base = withPreset({}, presetNamed(name, ui::Preferences::load().presets).settings);
         }}};
    for (const Setting& setting : allSettings()) {
        if (digestOnly && (setting.shapes == Setting::Shapes::Nothing || setting.name == "decoy"))
            continue;
        options.push_back({toQt(setting.name), toQt(setting.valueName), helpOf(setting),
                           [this, &setting](const QString& text) { m_given[setting.name].append(text); },
                           takesSeveral(setting)});
    }
    options.push_back({"threads", "N", Text::tr("Default: one for each core. Results do not depend on it."),
                       intoNumber(m_threads, 1, 1024)});
    return options;
}

Options SearchOptions::digestOptions() {
    m_isForDigestsOnly = m_keepsEnzymesApart = true;
    return optionsFor(true);
}

Options SearchOptions::allOptions() {
    return optionsFor(false);
}

SearchSettings SearchOptions::settings() {
    SettingSources sources{m_base, m_given};
    const bool namesChemistry = std::ranges::any_of(m_given, [](const auto& option) {
        const Setting& setting = settingNamed(option.first);
        return setting.template holds<Enzyme>() || setting.template holds<std::vector<Modification>>();
    });
    ResolvedSettings resolved;
    QStringList notes;
    try {
        const Catalogue catalogue = namesChemistry ? Catalogue::load() : Catalogue();
        m_enzymes.clear();
        for (const QString& enzyme :
             m_keepsEnzymesApart&& m_given.contains("enzyme") ? m_given["enzyme"] : QStringList()) {
            sources.options["enzyme"] = QStringList{enzyme};
            resolved = resolveSettings(sources, catalogue);
            notes += resolved.notes;
            m_enzymes.push_back(resolved.settings.enzyme);
        }
        resolved = resolveSettings(sources, catalogue);
        notes += resolved.notes;
    } catch (const Error& error) {
        throw UsageError(toQt(error.what()));
    }
    notes.removeDuplicates();
    tellAll(notes);
    // Kaltenbach's model of a digest knows neither.
    if (m_isForDigestsOnly)
        tellUnusedAmong({"missed", "variable"}, "digest-stats");
    return resolved.settings;
}

void SearchOptions::tellUnusedByScore(const SearchSettings& settings) const {
    for (const auto& [name, texts] : m_given) {
        if (!settingNamed(name).isUsed(settings))
            tellUnused(name, "--score " + toQt(settings.score));
    }
}

void SearchOptions::tellUnusedAmong(std::initializer_list<std::string_view> names,
                                    const QString& cause) const {
    for (const std::string_view name : names) {
        if (m_given.contains(settingNamed(name).name))
            tellUnused(name, cause);
    }
}

Job SearchOptions::job() const {
    return consoleJob(m_threads);
}

std::shared_ptr<const SearchSpace> SearchOptions::openSpace(const SearchSettings& settings) const {
    auto space = m_provider->open(settings, job());
    tellOf(*space);
    return space;
}

void tellUnused(std::string_view option, const QString& cause) {
    printMessage(Text::tr("--%1 has no effect with %2.").arg(toQt(option), cause));
}

void tellOf(const SearchSpace& space) {
    for (const SpacePart& part : space.parts())
        tellAll(databaseNotes(part.info));
}

void tellOf(Results results) {
    // Warnings that differ only in their numbers are one.
    const auto kindOf = [](std::string warning) {
        std::erase_if(warning, isDigit);
        return warning;
    };
    std::vector<DatabaseInfo> told;
    std::map<std::string, std::size_t> ofText;
    std::map<std::string, std::size_t> ofKind;
    for (const Result* result : results) {
        for (const DatabaseInfo& info : result->databases) {
            if (std::ranges::find(told, info) == told.end())
                tellAll(databaseNotes(told.emplace_back(info)));
        }
        for (const std::string& warning : result->warnings) {
            ++ofText[warning];
            ++ofKind[kindOf(warning)];
        }
    }
    constexpr std::size_t mostToldSingly = 3;
    for (const Result* result : results) {
        for (const std::string& warning : result->warnings) {
            std::size_t& count = ofKind[kindOf(warning)];
            const QString own = toQt(result->spectrum + ": " + warning);
            if (count > 1 && ofText[warning] >= results.size())
                printMessage(Text::tr("All %1 spectra: %2").arg(std::exchange(count, 0)).arg(toQt(warning)));
            else if (count > mostToldSingly)
                printMessage(
                    own + u' ' +
                    Text::tr("The like holds for %1 more spectra.").arg(std::exchange(count, 0) - 1));
            else if (count > 0)
                printMessage(own);
        }
    }
}

} // namespace whorl::cli
