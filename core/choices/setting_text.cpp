#include "choices/setting_text.h"

#include "base/typed_text.h"
#include "chemistry/modification_sites.h"
#include "scoring/scores.h"
#include "spectrum/calibration.h"
#include "storage/stored_settings.h"

#include <QRegularExpression>

namespace whorl {
namespace {

class ValueReader {
public:
    ValueReader(const Setting& setting, const QStringList& texts, const Catalogue& catalogue)
        : m_setting(setting), m_texts(texts), m_text(texts.value(texts.size() - 1).trimmed()),
          m_catalogue(catalogue) {}

    QStringList notes;

    void read(bool& value) const {
        SearchSettings defaults;
        value = !m_setting.in<bool>(defaults);
    }

    void read(double& value) {
        const bool isMassError = m_setting.numbers.unit == "ppm";
        value = isMassError ? tolerance().ppmAt(Calibration::pivotMz) : number(m_text);
        if (isMassError && tolerance().unit == Tolerance::Unit::Dalton)
            noteReading(m_text, formatFixed(value, 0) + "ppm");
    }

    void read(int& value) const {
        const double whole = number(m_text);
        if (whole != std::floor(whole))
            fail(Text::tr("\"%1\" is not a whole number.").arg(m_text));
        value = static_cast<int>(std::clamp(whole, -1e9, 1e9));
    }

    void read(std::string& value) const {
        value = m_setting.name == "score" ? scoreInfo(m_text.toStdString()).id
                                          : m_texts.join(u"; ").trimmed().toStdString();
    }

    /// Either end may be left out, and keeps its value.
    void read(MassRange& value) const {
        static const QRegularExpression dash(QStringLiteral("-|–|:|\\.\\.| to "));
        const QStringList ends = m_text.split(dash);
        if (ends.size() != 2)
            fail(Text::tr("\"%1\" is not a range such as 750-4000.").arg(m_text));
        value = {ends[0].isEmpty() ? value.low : number(ends[0]),
                 ends[1].isEmpty() ? value.high : number(ends[1])};
    }

    void read(Tolerance& value) const { value = tolerance(); }

    template <class Enum>
        requires std::is_enum_v<Enum>
    void read(Enum& value) const {
        const auto isTyped = [typed = QString(m_text).remove(u' ')](std::string_view name) {
            return typed.compare(toQt(name), Qt::CaseInsensitive) == 0;
        };
        QStringList names;
        for (std::size_t i = 0; i < m_setting.choices.size(); ++i) {
            value = static_cast<Enum>(i);
            if (isTyped(nameOf(value)) || std::ranges::any_of(m_setting.choices[i].otherNames, isTyped))
                return;
            names.append(toQt(nameOf(value)));
        }
        fail(Text::tr("\"%1\" is not one of: %2.").arg(m_text, names.join(u", ")));
    }

    void read(Enzyme& value) {
        std::vector<Enzyme> enzymes;
        for (const QString& text : m_texts)
            noteReading(text, enzymes.emplace_back(m_catalogue.enzyme(text)).name);
        value = Enzyme::together(enzymes);
    }

    void read(std::vector<Modification>& value) {
        value.clear();
        for (const QString& text : m_texts) {
            if (text.trimmed().compare(u"none", Qt::CaseInsensitive) == 0) {
                for (const Modification& dropped : std::exchange(value, {}))
                    notes.append(Text::tr("\"%1\" clears %2, which was given before it.")
                                     .arg(text, toQt(dropped.name)));
                continue;
            }
            for (const QString& name : m_catalogue.modificationNamesIn(text)) {
                const Modification modification = m_catalogue.modification(name);
                noteReading(name, modification.name);
                if (std::ranges::find(value, modification) == value.end())
                    value.push_back(modification);
            }
        }
    }

    void read(std::vector<std::string>& value) const {
        value.clear();
        for (const QString& text : m_texts)
            value.push_back(text.toStdString());
    }

private:
    [[nodiscard]] double number(const QString& text) const {
        QString bare = text.trimmed();
        if (const QString unit = toQt(m_setting.numbers.unit); bare.endsWith(unit, Qt::CaseInsensitive))
            bare.chop(unit.size());
        const auto parsed = parseTypedNumber(bare.toStdString());
        if (!parsed)
            fail(Text::tr("\"%1\" is not a number.").arg(text));
        return *parsed;
    }

    [[nodiscard]] Tolerance tolerance() const {
        const auto parsed = Tolerance::parse(m_text.toStdString());
        if (!parsed)
            fail(Text::tr("\"%1\" is not a tolerance such as 50ppm or 0.1Da.").arg(m_text));
        return *parsed;
    }

    void noteReading(const QString& typed, const std::string& name) {
        if (comparableName(typed.toStdString()) != comparableName(name))
            notes.append(Text::tr("\"%1\" is taken as %2.").arg(typed, toQt(name)));
    }

    const Setting& m_setting;
    QStringList m_texts;
    /// The last, for a setting that takes one.
    QString m_text;
    const Catalogue& m_catalogue;
};

QString numberText(double value) {
    return QString::number(value, 'g', 7);
}

template <class Value>
QString textOf(const Value& value) {
    if constexpr (std::is_same_v<Value, bool>) {
        return {};
    } else if constexpr (std::is_arithmetic_v<Value>) {
        return numberText(value);
    } else if constexpr (std::is_enum_v<Value>) {
        return toQt(nameOf(value));
    } else if constexpr (std::is_same_v<Value, std::string>) {
        return toQt(value);
    } else if constexpr (std::is_same_v<Value, MassRange>) {
        return value == MassRange()
                   ? QString()
                   : numberText(value.low) + u'-' + (value.high > 0 ? numberText(value.high) : QString());
    } else if constexpr (std::is_same_v<Value, Tolerance>) {
        return toQt(value.toString());
    } else if constexpr (StoredList<Value>) {
        QStringList items;
        for (const auto& item : value)
            items.append(textOf(item));
        return items.join(u", ");
    } else {
        return toQt(value.name);
    }
}

SearchSettings defaultsFor(const SearchSettings& settings) {
    SearchSettings defaults = defaultSearchSettings();
    defaults.scoring.driftPpm = scoreInfo(settings.score).defaultDriftPpm;
    return defaults;
}

/// Whether `wider` makes the same change on all sites of `narrower`, whatever the two are called.
bool isCoveredBy(const Modification& narrower, const Modification& wider) {
    constexpr double sameWithinDa = 0.005;
    return narrower.position == wider.position && (narrower.residues & ~wider.residues).empty() &&
           std::abs(narrower.delta.monoisotopicDa - wider.delta.monoisotopicDa) < sameWithinDa;
}

} // namespace

bool takesSeveral(const Setting& setting) {
    return setting.name == "organism" || setting.name == "candidates" ||
           setting.visit(SearchSettings(), []<class Value>(const Value&) {
               return StoredList<Value> || std::is_same_v<Value, Enzyme>;
           });
}

QStringList readSetting(const Setting& setting, const QStringList& texts, const Catalogue& catalogue,
                        SearchSettings& settings) {
    ValueReader reader(setting, texts, catalogue);
    SearchSettings changed = settings;
    setting.visit(changed, [&](auto& value) { reader.read(value); });
    setting.check(changed);
    settings = std::move(changed);
    return reader.notes;
}

QString settingText(const Setting& setting, const SearchSettings& settings) {
    const QString text = setting.visit(settings, [](const auto& value) { return textOf(value); });
    return setting.numbers.unit == "ppm" ? text + QStringLiteral("ppm") : text;
}

bool isAtDefault(const Setting& setting, const SearchSettings& settings) {
    return !setting.differs(settings, defaultsFor(settings));
}

void resetToDefault(const Setting& setting, SearchSettings& settings) {
    setting.copy(defaultsFor(settings), settings);
    setting.setChosen(settings, false);
}

bool isSetByUser(const Setting& setting, const SearchSettings& settings) {
    return setting.isChosen(settings) || !isAtDefault(setting, settings);
}

QStringList settleModifications(SearchSettings& settings,
                                std::vector<Modification> SearchSettings::* winning) {
    const bool fixedWins = winning == &SearchSettings::fixed;
    QStringList notes;
    std::erase_if(fixedWins ? settings.variable : settings.fixed, [&](const Modification& loser) {
        const bool loses = std::ranges::any_of(
            settings.*winning, [&](const Modification& winner) { return isCoveredBy(loser, winner); });
        if (loses)
            notes.append((fixedWins ? Text::tr("%1 is fixed now, and no longer variable.")
                                    : Text::tr("%1 is variable now, and no longer fixed."))
                             .arg(toQt(loser.name)));
        return loses;
    });
    return notes;
}

QStringList modificationConflicts(const SearchSettings& settings) {
    const std::vector<Modification> allFixed = settings.digest().allFixed();
    QStringList conflicts;
    for (const Modification& fixed : settings.fixed) {
        if (std::ranges::find(allFixed, fixed.name, &Modification::name) == allFixed.end())
            conflicts.append(Text::tr("%1 is left out, because %2 modifies the same site.")
                                 .arg(toQt(fixed.name), toQt(settings.enzyme.name)));
    }
    for (const Modification& variable : settings.variable) {
        const auto blocker = std::ranges::find_if(allFixed, [&](const Modification& fixed) {
            // A variable one that takes a fixed one's place still counts, unless it weighs the same.
            return replaces(variable, fixed)
                       ? isCoveredBy(variable, fixed)
                       : excludeEachOther(fixed, variable) && (variable.residues & ~fixed.residues).empty() &&
                             fixed.position != Position::ProteinN && fixed.position != Position::ProteinC &&
                             (fixed.position == Position::Anywhere ||
                              variable.position != Position::Anywhere);
        });
        if (blocker != allFixed.end())
            conflicts.append(
                Text::tr("The variable %1 has no effect, because all its sites carry the fixed %2.")
                    .arg(toQt(variable.name), toQt(blocker->name)));
    }
    return conflicts;
}

} // namespace whorl
