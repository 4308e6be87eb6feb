#include "choices/stated_settings.h"

#include "choices/setting_text.h"
#include "system/qt_text.h"

#include <QRegularExpression>

namespace whorl {
namespace {

using Outcome = Statement::Outcome;

/// A longer value is cut short in the notes.
constexpr qsizetype longestQuote = 80;

/// Mascot's keys, and the settings that they stand for. SEG bounds the mass of the protein without excluding
/// heavier entries, which is what the gel mass does.
constexpr auto mascotKeys = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"CLE", "enzyme"},
    {"PFA", "missed"},
    {"MODS", "fixed"},
    {"IT_MODS", "variable"},
    {"TOL", "tolerance"},
    {"CHARGE", "ion"},
    {"MASS", "mass"},
    {"SEG", "gel-mass"},
    {"TAXONOMY", "organism"},
    {"REPORT", "top"},
});

/// These change Mascot's search and have no counterpart. The other keys describe the sample, or MS/MS.
constexpr auto foreignKeys = std::to_array<std::string_view>(
    {"DB", "ACCESSION", "FRAMES", "DECOY", "ERRORTOLERANT", "QUANTITATION", "ICAT", "PEP_ISOTOPE_ERROR"});

/// How Mascot says that a filter or a feature is off.
bool meansUnset(const QString& value) {
    static const QRegularExpression unset(QStringLiteral(R"(^[. ]*(|0|none|auto|all entries)$)"),
                                          QRegularExpression::CaseInsensitiveOption);
    return unset.match(value).hasMatch();
}

/// "Homo sapiens" from ". . . Homo sapiens (human)". "Other mammalia" is refused: it is a clade less some of
/// its parts.
QString taxonIn(const QString& taxonomy) {
    static const QRegularExpression name(QStringLiteral(R"(^[. ]*(?!Other )(\w[\w -]*?)\.? *(\(.*\))?$)"),
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = name.match(taxonomy);
    if (!match.hasMatch())
        fail(taxonomy);
    return match.captured(1);
}

/// Between fixed and variable, the user's list wins over the file's, and that over the default.
void settleStated(const Setting& setting, const SearchSettings& users, SearchSettings& stated) {
    if (!setting.holds<std::vector<Modification>>())
        return;
    const bool isFixed = setting.name == "fixed";
    const bool otherIsUsers = isSetByUser(settingNamed(isFixed ? "variable" : "fixed"), users);
    settleModifications(stated, isFixed != otherIsUsers ? &SearchSettings::fixed : &SearchSettings::variable);
}

class StatementReader {
public:
    StatementReader(const SearchSettings& users, const Spectrum& spectrum, const Catalogue& catalogue)
        : m_users(users), m_spectrum(spectrum), m_catalogue(catalogue), m_settings(users) {}

    std::pair<SearchSettings, std::vector<Statement>> read() && {
        for (const auto& [key, name] : mascotKeys)
            readKey(key, settingNamed(name));
        if (m_spectrum.isNegative && !wasApplied(settingNamed("ion")))
            apply(settingNamed("ion"), Text::tr("negative polarity"), [] { return QStringList{"M-H-"}; });
        for (const std::string_view key : foreignKeys) {
            for (const QString& value : valuesOf(key)) {
                if (!meansUnset(value))
                    record({}, quote(key, value), Outcome::Unusable);
            }
        }
        return {std::move(m_settings), std::move(m_statements)};
    }

private:
    static QString quote(std::string_view key, const QString& value) {
        static const QRegularExpression indent(QStringLiteral(R"(^(\. *)+(?=\D))"));
        return toQt(key) + u'=' + QString(value).remove(indent).left(longestQuote);
    }

    [[nodiscard]] QStringList valuesOf(std::string_view key) const {
        QStringList values;
        for (const StatedParameter& parameter : m_spectrum.stated) {
            if (parameter.key == key)
                values.append(toQt(parameter.value).simplified());
        }
        return values;
    }

    [[nodiscard]] bool wasApplied(const Setting& setting) const {
        return std::ranges::any_of(m_statements, [&](const Statement& each) {
            return each.setting == setting.name && each.outcome != Outcome::Unusable;
        });
    }

    void record(std::string_view setting, const QString& text, Outcome outcome) {
        m_statements.push_back({std::string(setting), text.toStdString(), outcome});
    }

    void readKey(std::string_view key, const Setting& setting) {
        const QStringList values = valuesOf(key);
        if (values.isEmpty())
            return;
        if (setting.holds<std::vector<Modification>>()) {
            readModifications(key, setting, values);
            return;
        }
        // A spectrum's own value follows the one at the head of its file.
        QString value = values.back();
        if (value.isEmpty() || (key != "PFA" && key != "CLE" && meansUnset(value)))
            return;
        if (const QStringList units = valuesOf("TOLU"); key == "TOL" && !units.isEmpty())
            value = (value + u' ' + units.back()).trimmed();
        apply(setting, quote(key, value),
              [&] { return QStringList{key == "TAXONOMY" ? taxonIn(value) : value}; });
    }

    /// An unknown name does not spoil the others, and an empty list says that there are none.
    void readModifications(std::string_view key, const Setting& setting, const QStringList& values) {
        QStringList known;
        bool anyUnknown = false;
        for (const QString& value : values) {
            for (const QString& name :
                 meansUnset(value) ? QStringList() : m_catalogue.modificationNamesIn(value)) {
                try {
                    static_cast<void>(m_catalogue.modification(name));
                    known.append(name);
                } catch (const Error&) {
                    record(setting.name, quote(key, name), Outcome::Unusable);
                    anyUnknown = true;
                }
            }
        }
        if (!known.isEmpty() || !anyUnknown)
            apply(setting, quote(key, known.isEmpty() ? Text::tr("none") : known.join(u", ")),
                  [&] { return known; });
    }

    void apply(const Setting& setting, const QString& text, const std::function<QStringList()>& values) {
        const bool isUsers = isSetByUser(setting, m_users);
        SearchSettings stated = m_settings;
        try {
            readSetting(setting, values(), m_catalogue, stated);
            if (isUsers) {
                // The order of a list makes no difference.
                const bool agrees =
                    std::ranges::is_permutation(settingText(setting, stated).split(QStringLiteral(", ")),
                                                settingText(setting, m_users).split(QStringLiteral(", ")));
                record(setting.name, text, agrees ? Outcome::Applied : Outcome::Overruled);
                return;
            }
            settleStated(setting, m_users, stated);
            stated.validate();
        } catch (const Error&) {
            record(setting.name, text, isUsers ? Outcome::Overruled : Outcome::Unusable);
            return;
        }
        const bool isUsed = setting.isUsed(stated);
        if (isUsed)
            m_settings = std::move(stated);
        record(setting.name, text, isUsed ? Outcome::Applied : Outcome::Unusable);
    }

    const SearchSettings& m_users;
    const Spectrum& m_spectrum;
    const Catalogue& m_catalogue;
    SearchSettings m_settings;
    std::vector<Statement> m_statements;
};

bool hasOutcome(const SearchContext& context, const Setting& setting, Outcome outcome) {
    return std::ranges::any_of(context.statements, [&](const Statement& each) {
        return each.setting == setting.name && each.outcome == outcome;
    });
}

} // namespace

std::vector<Statement> applyStated(const Spectrum& spectrum, const Catalogue& catalogue,
                                   SearchSettings& settings) {
    auto [stated, statements] = StatementReader(settings, spectrum, catalogue).read();
    // The file's values are off their defaults too, so from here on only this record tells whose they are.
    for (const Statement& statement : statements) {
        if (!statement.setting.empty() && isSetByUser(settingNamed(statement.setting), settings))
            settingNamed(statement.setting).setChosen(stated);
    }
    settings = std::move(stated);
    return std::move(statements);
}

bool cameFromFile(const Setting& setting, const SearchSettings& settings, const SearchContext& context) {
    return hasOutcome(context, setting, Outcome::Applied) && !setting.isChosen(settings);
}

bool overrulesFile(const Setting& setting, const SearchContext& context) {
    return hasOutcome(context, setting, Outcome::Overruled);
}

bool withdrawStated(const Setting& setting, SearchSettings& settings, SearchContext& context) {
    if (!cameFromFile(setting, settings, context))
        return false;
    resetToDefault(setting, settings);
    for (Statement& statement : context.statements) {
        if (statement.setting == setting.name)
            statement.outcome = Outcome::Unusable;
    }
    return true;
}

SearchSettings withStatedOf(const Result& result, const SearchSettings& now) {
    SearchSettings settings = now;
    for (const Setting& setting : allSettings()) {
        if (!hasOutcome(result.context, setting, Outcome::Applied) || isSetByUser(setting, now))
            continue;
        setting.copy(result.settings, settings);
        settleStated(setting, now, settings);
    }
    return settings;
}

std::vector<const Setting*> settingsChangedSince(const Result& result, const SearchSettings& now) {
    const SearchSettings next = withStatedOf(result, now);
    std::vector<const Setting*> changed;
    for (const Setting& setting : allSettings()) {
        // Digests that were scored together each have their own enzyme.
        if (setting.name == "enzyme" && !result.scoredWith.empty())
            continue;
        if (setting.differs(result.settings, next) ||
            (overrulesFile(setting, result.context) && !isSetByUser(setting, now)))
            changed.push_back(&setting);
    }
    return changed;
}

} // namespace whorl
